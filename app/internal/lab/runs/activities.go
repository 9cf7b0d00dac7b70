package runs

import (
	"slices"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/task"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// A Selection holds the operation that is marked in the charts.
type Selection interface {
	Marked() *instances.Op
	Mark(*instances.Op)
}

// Activities is the table of a project's result. It is made in the background.
type Activities struct {
	core      *core.Core
	runs      *Runs
	selection Selection
	step      func() (int, bool)

	slot    task.Slot
	of      *solver.Result
	network *solver.Network
	rows    experiment.Rows
	// known is the table as it stands after the step knownAt of the replay, or nil.
	known   experiment.Rows
	knownAt int
}

// NewActivities follows the result from now on. step returns that of the replay, if one is on screen.
func NewActivities(c *core.Core, runs *Runs, selection Selection, step func() (int, bool)) *Activities {
	a := &Activities{core: c, runs: runs, selection: selection, step: step}
	c.WhenChanged(a.follow)
	return a
}

func (a *Activities) follow() {
	result := a.runs.Result()
	if !a.core.Shop.IsProject() {
		result = nil
	}
	if result == a.of || a.core.Tasks.Closed() {
		return
	}
	a.of, a.network, a.rows, a.known = result, nil, nil, nil
	a.slot.Drop()
	if result == nil {
		return
	}
	a.core.Tasks.Start(&a.slot, func(*task.Task) func() {
		network, err := solver.NewNetwork(result.Instance, result.Settings.Objective)
		if err != nil {
			return func() { a.core.Fail("The table of activities cannot be made", err) }
		}
		rows := experiment.ActivityRows(network)
		return func() { a.network, a.rows = network, rows }
	})
}

// Rows is nil until the table is there. During the replay, it has only what is worked out so far.
func (a *Activities) Rows() experiment.Rows {
	step, replaying := a.passStep()
	if !replaying {
		return a.rows
	}
	if a.known == nil || a.knownAt != step {
		a.known, a.knownAt = a.rowsAfter(step), step
	}
	return a.known
}

// passStep returns the step of the two passes that is on screen, if there is one.
func (a *Activities) passStep() (int, bool) {
	step, replaying := a.step()
	return step, replaying && a.network != nil && a.of.Settings.Method == solver.CPM
}

// rowsAfter blanks what the forward pass, and then the backward pass, has yet to reach.
func (a *Activities) rowsAfter(step int) experiment.Rows {
	const earliestStart, latestStart = 2, 4 // columns
	rows, count := slices.Clone(a.rows), len(a.network.Order)
	for turn, activity := range a.network.Order {
		row := slices.Clone(rows[activity+1])
		unknown := row[len(row):]
		switch {
		case step <= turn:
			unknown = row[earliestStart:]
		case step < 2*count-turn:
			unknown = row[latestStart:]
		}
		for i := range unknown {
			unknown[i].Text = ""
		}
		rows[activity+1] = row
	}
	return rows
}

// Pick selects a row's activity in the charts.
func (a *Activities) Pick(row int) {
	if a.network != nil && row >= 0 && row < len(a.network.Activities) {
		a.selection.Mark(new(a.network.Activities[row].Op))
	}
}

// Linked returns the row of the selected activity, or else that of the replay's step, or -1.
func (a *Activities) Linked() int {
	marked := a.selection.Marked()
	if step, replaying := a.passStep(); marked == nil && replaying && step > 0 {
		order := a.network.Order
		return order[min(step-1, 2*len(order)-step)]
	}
	if marked == nil || a.network == nil {
		return -1
	}
	return slices.IndexFunc(a.network.Activities, func(activity solver.Activity) bool { return activity.Op == *marked })
}
