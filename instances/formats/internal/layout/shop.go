package layout

import (
	"cmp"
	"slices"
	"strconv"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// matchedShop holds the numbers of one instance by their roles.
type matchedShop struct {
	jobCount, machineCount, count int
	// routed says that the layout names the machines.
	routed  bool
	start   int // among the numbers
	jobs    []*job
	skipped []*Number
	setups  []draft.Value
}

// A job points at its numbers, since a search fills thousands of jobs in vain.
type job struct {
	place                                     sheet.Place
	start                                     int // among the numbers
	label                                     string
	name                                      draft.Value
	count                                     int
	choices                                   []int
	terms                                     []draft.Term
	machines, times, byMachine, places, steps []*Number
	extras                                    []*Number
}

var termRoles = map[Role]words.Role{Release: words.Release, Due: words.Due, Weight: words.Weight}

func (j *job) add(role Role, number *Number) {
	switch role {
	case Job:
		j.name = number.Value
	case Machine:
		j.machines = append(j.machines, number)
	case Time:
		j.times = append(j.times, number)
	case TimeByMachine:
		j.byMachine = append(j.byMachine, number)
	case Place:
		j.places = append(j.places, number)
	case extra:
		j.extras = append(j.extras, number)
	case Step:
		j.steps = append(j.steps, number)
	default:
		j.terms = append(j.terms, draft.Term{Role: termRoles[role], Value: number.Value})
	}
}

func (j *job) merge(more *job) {
	j.machines = append(j.machines, more.machines...)
	j.times = append(j.times, more.times...)
	j.steps = append(j.steps, more.steps...)
	j.terms = append(j.terms, more.terms...)
}

// Read reads every instance in the numbers.
func (l Layout) Read(c *draft.Context, numbers []Number) ([]draft.Result, error) {
	return l.read(c, numbers, l.Match(numbers))
}

func (l Layout) read(c *draft.Context, numbers []Number, m Match) (results []draft.Result, err error) {
	if m.Err != nil {
		return nil, m.Err
	}
	for i, shop := range m.shops {
		result, err := shop.build(c)
		if err != nil {
			return nil, err
		}
		end := len(m.Roles)
		if i+1 < len(m.shops) {
			end = m.shops[i+1].start
		}
		result.Use(usedCells(numbers[shop.start:end], m.Roles[shop.start:end])...)
		result.Layout = l.String()
		if m.straddles {
			result.Note("Some jobs end in the middle of a line; check that no number is missing.")
		}
		results = append(results, result)
	}
	return results, nil
}

// usedCells returns the numbers that have a role or only hold a place, and their captions.
func usedCells(numbers []Number, roles []Role) (cells sheet.Cells) {
	for i, number := range numbers {
		if roles[i] != Skip || number.Text == "-1" {
			cells = append(append(cells, number.captions...), number.Cell)
		}
	}
	return cells
}

func (f *matchedShop) build(c *draft.Context) (draft.Result, error) {
	shop := draft.Shop{MachineCount: f.machineCount, Base: f.base(), Uniform: true}
	routed := false
	for j, job := range f.jobs {
		ops, err := job.operations(j, shop.Base)
		if err != nil {
			return draft.Result{}, err
		}
		routed = routed || job.machines != nil || job.places != nil
		place := cmp.Or(job.name.Place, job.place)
		shop.Jobs = append(shop.Jobs, draft.Job{Name: job.name.Cell, Place: place, Ops: ops, Terms: job.terms})
	}
	f.nameJobs(shop.Jobs)
	shop.SetupsBetweenJobs(f.setups)
	build := c.Unrouted
	equal := f.onEqualMachines()
	if equal {
		shop.OnEqualMachines(draft.Value{Cell: sheet.Made(strconv.Itoa(f.machineCount))})
	}
	if routed && !f.mayBeOneStage() || equal {
		build = c.Build
	}
	result, err := build(shop)
	if err != nil {
		return result, err
	}
	if equal {
		result.NoteUnnamedMachines("There are only single times")
	}
	for _, spare := range f.spareSizes() {
		if spare.Text == strconv.Itoa(result.OperationCount()) || spare.Text == "1" && f.mayBeOneStage() {
			result.Use(spare.Cell)
		}
	}
	return result, nil
}

// spareSizes returns the skipped numbers of the header, which may count operations or stages.
func (f *matchedShop) spareSizes() []*Number {
	inJobs := func(n *Number) bool { return n.Place.Line >= f.jobs[0].place.Line }
	return slices.DeleteFunc(slices.Clone(f.skipped), inJobs)
}

// mayBeOneStage recognises pairs that only count the machines off, under a header with a
// spare 1: files of flow shops and of parallel machines give their number of stages so.
func (f *matchedShop) mayBeOneStage() bool {
	base := f.base()
	hasOwnRoute := func(j *job) bool {
		for step, machine := range j.machines {
			if decimal.Value(machine.Text) != float64(step+base) {
				return true
			}
		}
		return len(j.machines) != f.machineCount || j.choices != nil
	}
	hasSpareOne := slices.ContainsFunc(f.spareSizes(), func(n *Number) bool { return n.Text == "1" })
	return f.machineCount > 1 && hasSpareOne && !slices.ContainsFunc(f.jobs, hasOwnRoute)
}

// onEqualMachines reports whether there are several machines, but one time for each job.
func (f *matchedShop) onEqualMachines() bool {
	hasStages := func(j *job) bool { return len(j.times) != 1 || j.byMachine != nil || j.places != nil }
	return !f.routed && f.machineCount > 1 && !slices.ContainsFunc(f.jobs, hasStages)
}

// nameJobs takes the words that start the jobs' lines for their names, if each has its own.
func (f *matchedShop) nameJobs(jobs []draft.Job) {
	seen := map[string]bool{"": true}
	for _, job := range f.jobs {
		if seen[job.label] || job.name.Text != "" {
			return
		}
		seen[job.label] = true
	}
	for j, job := range f.jobs {
		jobs[j].Name = sheet.Made(job.label)
	}
}

// base returns the number of the first machine.
func (f *matchedShop) base() int {
	isZero := func(n *Number) bool {
		machine, whole := decimal.Whole(n.Text)
		return whole && machine == 0
	}
	for _, job := range f.jobs {
		if slices.ContainsFunc(job.machines, isZero) {
			return 0
		}
	}
	return 1
}

func (j *job) operations(index, base int) (ops []draft.Op, err error) {
	times := slices.Concat(j.times, j.byMachine)
	others := slices.Concat(j.machines, j.places)
	if j.byMachine != nil && j.machines != nil {
		return j.lookUp(base)
	}
	if others != nil && len(others) != len(times) || j.steps != nil && len(j.steps) != len(times) {
		return nil, draft.Faultf(j.place, "job %d has %s, but %s",
			index+1, draft.Plural(len(times), "time"), draft.Plural(cmp.Or(len(others), len(j.steps)), "step"))
	}
	for k, time := range times {
		op := draft.Op{Place: time.Place, Duration: time.Cell, Machine: sheet.Made(strconv.Itoa(k + base))}
		if j.steps != nil {
			op.Step = j.steps[k].Cell
		}
		if j.places != nil {
			op.Step = j.places[k].Cell
		} else if j.machines != nil {
			op.Machine = j.machines[k].Cell
		}
		if op.Machine.Text != "-1" || op.Duration.Text != "-1" && op.Duration.Text != "0" {
			ops = append(ops, op)
		}
	}
	return j.withChoices(ops)
}

// lookUp finds the time of each machine on the route.
func (j *job) lookUp(base int) (ops []draft.Op, err error) {
	for _, number := range j.machines {
		machine, _ := decimal.Whole(number.Text)
		if machine < base || machine-base >= len(j.byMachine) {
			return nil, draft.Faultf(number.Place, "there is no time for machine %s", sheet.Quote(number.Text))
		}
		time := j.byMachine[machine-base]
		ops = append(ops, draft.Op{Place: time.Place, Duration: time.Cell, Machine: number.Cell})
	}
	return ops, nil
}

func (j *job) withChoices(pairs []draft.Op) (ops []draft.Op, err error) {
	for _, choices := range j.choices {
		if choices > len(pairs) {
			return nil, draft.Faultf(j.place, "an operation has a choice of %d machines, but fewer pairs", choices)
		}
		ops = append(ops, draft.Either(pairs[:choices:choices]))
		pairs = pairs[choices:]
	}
	return append(ops, pairs...), nil
}
