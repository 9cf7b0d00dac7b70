package draft

import (
	"slices"
	"strconv"

	"shoplab/internal/sheet"
)

// Relations are what a file says of an operation or a job, besides its work.
type Relations struct {
	Place sheet.Place
	// ID is a further name by which links may call it.
	ID sheet.Cell
	// After lists its predecessors and Before its successors, as in "Frame | Wheels.1".
	After, Before sheet.Cell
	// The waits hold up whatever follows. A Delivery only puts off the job's end.
	WaitBefore, WaitAfter, Delivery sheet.Cell
}

// A Link is an item in a list of them. Each end is a list of jobs or operations.
type Link struct {
	Place         sheet.Place
	First, Second sheet.Cell
	// Kind, such as "FS", and Lag may be empty.
	Kind, Lag sheet.Cell
}

// A Network is what a file says about the order of work, beside its jobs.
type Network struct {
	Links []Link
	// Travel has the times from machine to machine.
	Travel []Setup
	// Doubtful says that a heading such as "Previous" may be about something else.
	Doubtful bool
	// JobsFirst takes a name for a job's, even where it would do for a step's.
	JobsFirst bool
	// Unordered says that nothing but links orders the operations of a job.
	Unordered bool
	// Activities and OneMachine are what the file says of jobs that name no machine.
	Activities, OneMachine bool
}

// eachRelations visits those of the jobs and their operations.
func (s Shop) eachRelations(visit func(owner end, relations *Relations)) {
	for j, job := range s.Jobs {
		if job.Relations != nil {
			visit(end{j, wholeJob}, job.Relations)
		}
		for step, op := range job.Ops {
			if op.Relations != nil {
				visit(end{j, step}, op.Relations)
			}
			for _, other := range op.Others {
				if other.Relations != nil && other.Relations != op.Relations {
					visit(end{j, step}, other.Relations)
				}
			}
		}
	}
}

func (s Shop) hasLinks() bool {
	found := len(s.Links) > 0 || s.Unordered
	s.eachRelations(func(_ end, relations *Relations) {
		found = found || relations.After.Text != "" || relations.Before.Text != ""
	})
	return found
}

func (s Shop) hasTerms() bool {
	return slices.ContainsFunc(s.Jobs, func(job Job) bool {
		return len(job.Terms) > 0 || job.Relations != nil && job.Relations.Delivery.Text != ""
	})
}

// projectReading names the reading in which jobs that name no machine need none.
const projectReading = "project"

// buildLinked settles whether linked jobs that name no machine are a project, or
// share machines as in a textbook's table of due dates and weights.
func (c *Context) buildLinked(shop Shop) (Result, error) {
	project := Option{
		Name: projectReading, Description: "It is a project, in which any number of activities can run at once.",
		Read: func() (Result, error) { return c.build(shop, true) },
	}
	oneMachine := Option{
		Name: OneMachine, Description: "All jobs run on one machine.",
		Read: func() (Result, error) { return c.build(shop, false) },
	}
	switch {
	case c.Wants(projectReading):
		return project.Read()
	case c.Wants(OneMachine) || shop.OneMachine || c.TitleMachines == 1:
		return oneMachine.Read()
	case c.TitleMachines > 1:
		shop.Jobs = slices.Clone(shop.Jobs)
		shop.OnEqualMachines(Value{Cell: sheet.Made(strconv.Itoa(c.TitleMachines))})
		return c.build(shop, false)
	case shop.Activities && !shop.hasTerms():
		return project.Read()
	case shop.Activities || !shop.hasTerms():
		return c.Choose(First, project, oneMachine)
	}
	return c.Choose(First, oneMachine, project)
}
