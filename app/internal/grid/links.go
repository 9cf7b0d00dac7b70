package grid

import (
	"errors"
	"slices"

	"shoplab/instances"
	"shoplab/internal/after"
	"shoplab/internal/sheet"
)

// HasPrecedence reports whether the column After is shown.
func (g Grid) HasPrecedence() bool { return g.links }

// WithPrecedence shows the column After, or takes it away.
func (g Grid) WithPrecedence(shown bool) Grid {
	g.open, g.links = Operations, shown
	if !shown {
		return g.emptied(After, After)
	}
	return g
}

// noMachine is the word for an operation without a machine. It gives way to a
// machine of that name in the shop that was opened.
func (g Grid) noMachine() string {
	if slices.ContainsFunc(g.machines, func(name string) bool { return sheet.Key(name) == "none" }) {
		return "(none)"
	}
	return "none"
}

// unnamedMachine is what an empty Machine means: nothing if another row names one,
// or else no machine in a project, and the only one in any other shop.
func (r *reading) unnamedMachine() string {
	var linked, waits bool
	for _, cells := range r.rows[Operations] {
		machine := sheet.Key(cells[Machine])
		if machine != "" && machine != r.none {
			return ""
		}
		linked = linked || !after.IsNothing(cells[After])
		waits = waits || machine == r.none
	}
	switch {
	case linked:
		return r.none
	case waits:
		return ""
	}
	return onlyMachine
}

// addLinks fills the column After from the instance whose operations the rows are.
func (g Grid) addLinks(in *instances.Instance) {
	firstRows := make([]int, len(in.Jobs)+1)
	for j, job := range in.Jobs {
		firstRows[j+1] = firstRows[j] + len(job.Operations)
	}
	o := g.outline()
	index := o.index(0)
	for j, job := range in.Jobs {
		for step, predecessors := range job.After {
			var ops []instances.Op
			for _, op := range predecessors {
				ops = append(ops, o.opIn[firstRows[op.Job]+op.Step])
			}
			g.rows[Operations][firstRows[j]+step][After] = index.Spell(ops)
		}
	}
}

// readLinks returns the jobs with nothing but their names, steps and predecessors,
// so that a cycle shows while other cells are still unfinished.
func (r *reading) readLinks(o outline) *instances.Instance {
	network := &instances.Instance{}
	for j, rows := range o.rows {
		steps := slices.Repeat([]instances.Operation{{Machine: instances.NoMachine}}, len(rows))
		network.Jobs = append(network.Jobs, instances.Job{Name: o.names[j], Operations: steps})
	}
	if !r.links {
		return network
	}
	index := o.index(0)
	for row, cells := range r.rows[Operations] {
		predecessors, err := index.Parse(sheet.Clean(cells[After]))
		if err != nil {
			r.fault(Cell{Operations, row, After}, "%v", err)
		}
		for _, other := range predecessors {
			if op := o.opIn[row]; other.Job == op.Job && other.Step < op.Step {
				r.fault(Cell{Operations, row, After}, "a step comes after its job's earlier steps anyway")
			} else {
				network.AddAfter(op, other)
			}
		}
	}
	if cycle, ok := errors.AsType[*instances.CycleError](network.Validate()); ok {
		r.markCycle(cycle, network, o)
	}
	return network
}

// markCycle marks the cells that hold its links; its other arcs are those of routes.
func (r *reading) markCycle(cycle *instances.CycleError, network *instances.Instance, o outline) {
	var rows []int
	for i, op := range cycle.Ops {
		if next := cycle.Ops[(i+1)%len(cycle.Ops)]; slices.Contains(network.After(next), op) {
			rows = append(rows, o.rows[next.Job][next.Step])
		}
	}
	slices.Sort(rows)
	message := cycle.Error()
	for _, row := range rows {
		r.fault(Cell{Operations, row, After}, "%s", message)
	}
}
