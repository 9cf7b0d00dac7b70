package tree

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

// isDeep reports whether a matrix has lists for cells.
func isDeep(matrix *Node) bool {
	return slices.ContainsFunc(matrix.Items, func(row *Node) bool {
		return slices.ContainsFunc(row.Items, func(cell *Node) bool { return cell.List && len(cell.Items) != 1 })
	})
}

// ofDeepArrays reads matrices whose cells list machines and perhaps durations. The
// labelled matrix gives the jobs their names.
func (r *reader) ofDeepArrays(n, times, routes *Node, labelled draft.Matrix) (draft.Result, error) {
	if routes != nil && len(routes.Items) != len(times.Items) {
		return draft.Result{}, draft.Faultf(routes.Place(), "it has times for %d jobs and machines for %d",
			len(times.Items), len(routes.Items))
	}
	var jobs []draft.Job
	for j, row := range times.Items {
		job := labelled.Job(j)
		if routes != nil && len(routes.Items[j].Items) != len(row.Items) {
			return draft.Result{}, draft.Faultf(row.Place(), "job %d has %d durations, but machines for %d steps",
				j+1, len(row.Items), len(routes.Items[j].Items))
		}
		for step, duration := range row.Items {
			var ops []draft.Op
			var err error
			if routes == nil {
				ops, err = r.onEveryMachine(duration)
			} else {
				ops, err = choices(row.Place(), routes.Items[j].Items[step], duration)
				r.checkIsChoice(routes.Key, routes.Items[j].Items[step])
			}
			if err != nil {
				return draft.Result{}, err
			}
			job.Ops = append(job.Ops, draft.Either(ops))
		}
		jobs = append(jobs, job)
	}
	if len(jobs[0].Ops) == 0 {
		return draft.Result{}, draft.Faultf(jobs[0].Place, "job 1 has no operations")
	}
	first := jobs[0].Ops[0].Machine.Text
	if routes != nil {
		first = firstMachine(routes)
	}
	shop := r.declared(n, first)
	shop.Jobs = jobs
	if routes == nil {
		shop.MachineCount = cmp.Or(shop.MachineCount, len(times.Items[0].Items[0].Items))
	}
	return r.Build(shop)
}

// onEveryMachine reads a duration for each machine, which is 0, null or 9999 where it cannot run.
func (r *reader) onEveryMachine(durations *Node) (ops []draft.Op, err error) {
	for m, duration := range durations.Items {
		ops = append(ops, onMachine(m, duration))
	}
	if !slices.ContainsFunc(ops, draft.Op.CanRun) {
		return nil, draft.Faultf(durations.Place(), "an operation has no machine")
	}
	r.use(durations)
	return r.Runnable(ops), nil
}

// onMachine returns an operation whose machine is known only by its position.
func onMachine(m int, duration *Node) draft.Op {
	machine := sheet.Made(strconv.Itoa(m))
	return draft.Op{Place: duration.Place(), Machine: machine, Implied: true, Duration: duration.cell()}
}

// ofOptionalTasks reads the data of MiniZinc's flexible job shop, which numbers
// each job's tasks and each task's options.
func (r *reader) ofOptionalTasks(n *Node) (draft.Result, error) {
	options, machines, durations := n.Named("optts"), n.Named("optt_mach"), n.Named("optt_dur")
	jobs, optionCount := n.Named("tasks").Items, min(len(machines.Items), len(durations.Items))
	if err := countOptions(jobs, options.Items, optionCount); err != nil {
		return draft.Result{}, err
	}
	var shop draft.Shop
	for _, tasks := range jobs {
		job := draft.Job{Place: tasks.Place()}
		for _, task := range members(tasks, len(options.Items)) {
			var ops []draft.Op
			for _, i := range members(options.Items[task], optionCount) {
				time := durations.Items[i]
				ops = append(ops, draft.Op{Place: time.Place(), Machine: machines.Items[i].Cell, Duration: time.Cell})
			}
			r.use(options.Items[task])
			job.Ops = append(job.Ops, draft.Either(ops))
		}
		r.use(tasks)
		shop.Jobs = append(shop.Jobs, job)
	}
	for key, count := range map[string]int{"no_task": len(options.Items), "no_optt": len(durations.Items)} {
		if size := n.Named(key); wholeOf(size.Text) == count {
			r.use(size)
		}
	}
	return r.Build(shop)
}

// countOptions holds the ranges of tasks and of options against the limits, before any becomes an operation.
func countOptions(jobs, options []*Node, optionCount int) error {
	operations, alternatives := 0, 0
	for _, job := range jobs {
		tasks := members(job, len(options))
		operations += len(tasks)
		if operations > instances.MaxOperations {
			return draft.ErrTooMany
		}
		for _, task := range tasks {
			count := len(members(options[task], optionCount))
			if count == 0 {
				return draft.Faultf(options[task].Place(), "task %d has no machine among the options", task+1)
			}
			alternatives += count - 1
			if alternatives > instances.MaxChoices {
				return draft.ErrTooManyChoices
			}
		}
	}
	return nil
}

// members returns a set such as 1..3 or {1, 2} from 0, or nil if it goes beyond count.
// It stops once the set is past every limit.
func members(set *Node, count int) (all []int) {
	for _, text := range append(set.cells().Texts(), set.Text) {
		low, high, isRange := strings.Cut(text, "..")
		if !isRange {
			high = low
		}
		first, last := wholeOf(low), wholeOf(high)
		switch {
		case text == "" || first > last:
			continue
		case first < 1 || last > count:
			return nil
		case len(all) > instances.MaxChoices+1:
			return all
		}
		all = slices.Grow(all, last-first+1)
		for number := first; number <= last; number++ {
			all = append(all, number-1)
		}
	}
	return all
}
