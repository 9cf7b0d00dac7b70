package grid

import (
	"cmp"

	"shoplab/instances"
	"shoplab/internal/after"
	"shoplab/internal/sheet"
)

// An outline says which row of Operations is which step of which job.
type outline struct {
	names []string
	rows  [][]int // of each job's steps
	// opIn lacks the empty rows, and jobOf goes by the key of a name.
	opIn  map[int]instances.Op
	jobOf map[string]int
}

func (g Grid) outline() outline {
	o, name := outline{opIn: map[int]instances.Op{}, jobOf: map[string]int{}}, ""
	for row, cells := range g.rows[Operations] {
		cells = cells.cleaned()
		if cells == (Row{}) {
			continue
		}
		name = cmp.Or(cells[Job], name)
		key := sheet.Key(name)
		j, known := o.jobOf[key]
		if !known {
			j = len(o.names)
			o.jobOf[key] = j
			o.names = append(o.names, name)
			o.rows = append(o.rows, nil)
		}
		o.opIn[row] = instances.Op{Job: j, Step: len(o.rows[j])}
		o.rows[j] = append(o.rows[j], row)
	}
	return o
}

// index gives each job so many steps more than it has. With one, a job's bare name
// finds that step, and so can be told from its last step's number.
func (o outline) index(extraSteps int) *after.Index {
	jobs := make([]after.Job, len(o.names))
	for j, name := range o.names {
		jobs[j] = after.Job{Name: name, Steps: len(o.rows[j]) + extraSteps}
	}
	return after.NewIndex(jobs)
}

// whole is the job's bare name in index(1).
func (o outline) whole(job int) instances.Op { return instances.Op{Job: job, Step: len(o.rows[job])} }
