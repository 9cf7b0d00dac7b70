package tree

import (
	"strconv"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// pyDefaults has the values with which PyJobShop's fields demand nothing.
var pyDefaults = map[string]string{
	"deadline": pyNoLimit, "latest_start": pyNoLimit, "latest_end": pyNoLimit,
	"earliest_start": "0", "earliest_end": "0",
	"no_idle": "false", "allow_idle": "false", "allow_breaks": "false", "optional": "false", "fixed_duration": "true",
	"weight_makespan": "1", "weight_tardy_jobs": "0", "weight_total_flow_time": "0", "weight_total_tardiness": "0",
	"weight_total_earliness": "0", "weight_max_tardiness": "0", "weight_total_setup_time": "0",
}

const pyNoLimit = "4398046511104" // 2^42

// isPyJobShop recognises what ProblemData.to_json writes: lists that point into each other.
func isPyJobShop(n *Node) bool {
	modes := n.Named("modes")
	namesTasks := isList(modes) && modes.Items[0].Named("task").Key != ""
	return namesTasks && isList(n.Named("tasks")) && isList(n.Named("resources"))
}

// A pyTask is a task with its modes.
type pyTask struct {
	*Node
	modes  []draft.Op
	number int
	job    int // from 1
}

func (r *reader) ofPyJobShop(n *Node) (draft.Result, error) {
	resources := n.Named("resources").Items
	shop := draft.Shop{MachineCount: len(resources)}
	for _, resource := range resources {
		shop.MachineNames = append(shop.MachineNames, resource.Named("name").Cell)
	}
	tasks, err := r.pyTasks(n, resources)
	if err != nil {
		return draft.Result{}, err
	}
	jobs, members := n.Named("jobs").Items, map[int][]draft.Op{}
	for j, job := range jobs {
		for _, number := range job.Named("tasks").Items {
			i, ok := indexIn(number, len(tasks))
			if !ok || tasks[i].job != 0 {
				return draft.Result{}, draft.Faultf(number.Place(),
					"job %d lists the task %s, which is missing or listed twice", j+1, sheet.Quote(number.Text))
			}
			tasks[i].job = j + 1
			members[j] = append(members[j], tasks[i].operation())
			if own := tasks[i].Named("job"); own.Text == strconv.Itoa(j) {
				r.use(own)
			}
			r.use(number)
		}
	}
	shop.Links, shop.Unordered = r.pyLinks(n.Named("constraints")), true
	for j, item := range jobs {
		job := draft.Job{Place: item.Place(), Name: item.Named("name").Cell, Ops: members[j]}
		r.give(&job, words.Release, item.Named("release_date"))
		r.give(&job, words.Due, item.Named("due_date"))
		r.give(&job, words.Weight, item.Named("weight"))
		shop.Jobs = append(shop.Jobs, job)
	}
	for _, task := range tasks {
		if task.job == 0 {
			ops := []draft.Op{task.operation()}
			shop.Jobs = append(shop.Jobs, draft.Job{Place: task.Place(), Name: task.Named("name").Cell, Ops: ops})
		}
	}
	for _, field := range n.leaves() {
		if field.Text == pyDefaults[field.Key] {
			r.use(field)
		}
	}
	result, err := r.Build(shop)
	if err == nil {
		r.pyKind(&result, n.Named("constraints"), tasks)
	}
	return result, err
}

func indexIn(n *Node, length int) (int, bool) {
	i, whole := decimal.Whole(n.Text)
	return i, whole && 0 <= i && i < length
}

// pyTasks puts each mode on the first of its resources that is a machine.
func (r *reader) pyTasks(n *Node, resources []*Node) (tasks []*pyTask, err error) {
	for i, task := range n.Named("tasks").Items {
		tasks = append(tasks, &pyTask{Node: task, number: i})
	}
	for _, mode := range n.Named("modes").Items {
		op := draft.Op{Place: mode.Place(), Duration: mode.Named("duration").Cell}
		for _, number := range mode.Named("resources").Items {
			m, exists := indexIn(number, len(resources))
			if exists && op.Machine.Text == "" && resources[m].Named("capacity").Key == "" {
				op.Machine = number.Cell
			} else {
				r.leaveOut("further resources of operations", number)
			}
		}
		i, exists := indexIn(mode.Named("task"), len(tasks))
		if !exists || op.Machine.Text == "" {
			return nil, draft.Faultf(mode.Place(), "the mode needs a task of the file, and a machine")
		}
		r.use(mode.Named("task"))
		for _, demand := range mode.Named("demands").Items {
			if demand.Text == "0" {
				r.use(demand)
			}
		}
		tasks[i].modes = append(tasks[i].modes, op)
	}
	for i, task := range tasks {
		if task.modes == nil {
			return nil, draft.Faultf(task.Place(), "task %d has no mode", i)
		}
	}
	return tasks, nil
}

// pyLinks takes the constraints that put a task after another.
func (r *reader) pyLinks(constraints *Node) (links []draft.Link) {
	for _, kind := range []string{"end_before_start", "end_at_start"} {
		for _, link := range constraints.Named(kind).Items {
			first, second := link.Named("task1"), link.Named("task2")
			links = append(links, draft.Link{
				Place: link.Place(), First: first.As(pyID(first.Text)), Second: second.As(pyID(second.Text)),
				Lag: link.Named("delay").Cell,
			})
			r.use(first, second)
		}
	}
	return links
}

func pyID(number string) string { return "task " + number }

func (task *pyTask) operation() draft.Op {
	op := draft.Either(task.modes)
	op.Relations = &draft.Relations{Place: task.Place(), ID: sheet.Made(pyID(strconv.Itoa(task.number)))}
	return op
}
