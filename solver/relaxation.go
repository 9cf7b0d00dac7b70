package solver

import (
	"context"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/branch"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/phrase"
)

// A Relaxation is the schedule of one machine that may interrupt its work, and that no
// other machine holds up. No schedule of the shop can beat its Value.
type Relaxation struct {
	// Machines, if there are several, are taken for one that is so many times as fast.
	Machines []int
	Tasks    []RelaxedTask
	// Value is the highest Cost of the tasks. Under a sum, it is all their Costs and Rest,
	// which is what the jobs without a turn cost alone.
	Value, Rest int64
	// Bound is that of the whole shop, or of the node. Strongest marks the one relaxation
	// whose machines do most for it.
	Bound     int64
	Strongest bool
	// Rule says how the schedule gives Value, and Remark how Bound stands to that.
	Rule, Remark string
}

// A RelaxedTask is an operation in a [Relaxation]. Under a sum, it may stand for all of its job's work there.
type RelaxedTask struct {
	Op instances.Op
	// It cannot start before Head, and Tail must follow it. Under the maximum lateness, the
	// due date is taken off the tail.
	Head, Duration, Tail int64
	// Pieces are starts and ends, in ticks times the number of machines.
	Pieces [][2]int64
	// Turn is when the bound takes it to end, and Cost what its job then costs. Under a sum,
	// that may be another task's end, or -1 if the task does not count.
	Turn, Cost int64
}

// Relaxations returns the schedules behind [BoundsOf], one for each machine or group of machines.
func Relaxations(in *instances.Instance, objective instances.Objective) []Relaxation {
	shop := general.NewShop(in, objective)
	c := shownBound{shop: shop, name: "the computed lower bound", bound: bounds.Best(shop), otherwise: "from the jobs alone"}
	return c.relaxations(bounds.Schedules(shop))
}

// Relaxations returns the schedules of the work that a node has left. A whole schedule and a dead end have none.
func (t *Tree) Relaxations(ctx context.Context, node int) []Relaxation {
	if node < 0 || node >= len(t.Nodes) || t.Nodes[node].Fate == DeadEnd {
		return nil
	}
	n := t.Nodes[node]
	c := shownBound{
		shop: t.shop, name: "the node's bound", bound: n.Bound,
		otherwise: "from the jobs alone", unused: t.bound < branch.Preemptive,
	}
	if n.Parent >= 0 && t.Nodes[n.Parent].Bound == n.Bound {
		c.otherwise = "which it keeps from its parent"
	}
	return c.relaxations(branch.Schedules(ctx, t.partial(node), t.bound))
}

// A shownBound is a bound that the user is shown.
type shownBound struct {
	shop      *general.Shop
	name      string
	bound     int64
	otherwise string // where it comes from, if from no machine
	unused    bool   // it looks at no machine
}

func (c shownBound) relaxations(schedules []bounds.Schedule) []Relaxation {
	strongest := 0
	for i, s := range schedules {
		if s.Taken > schedules[strongest].Taken {
			strongest = i
		}
	}
	all := make([]Relaxation, len(schedules))
	for i, s := range schedules {
		r := &all[i]
		*r = Relaxation{
			Value: s.Value, Rest: s.Rest, Bound: c.bound, Strongest: i == strongest,
			Rule: c.rule(s), Remark: c.remark(s, schedules[strongest].Taken),
		}
		for _, machine := range s.Machines {
			r.Machines = append(r.Machines, int(machine))
		}
		for _, e := range s.Entries {
			r.Tasks = append(r.Tasks, RelaxedTask{c.shop.Name(e.Op), e.Head, e.Duration, e.Tail, e.Pieces, e.Turn, e.Cost})
		}
	}
	return all
}

func (c shownBound) rule(s bounds.Schedule) string {
	var text string
	speed := int64(len(s.Machines))
	if speed > 1 {
		text = fmt.Sprintf("The %d machines count as one that is %d times as fast. ", speed, speed)
	}
	if c.shop.Parts.Setups {
		text += "Work includes the shortest set-up. "
	}
	hasOthersTurn := func(e bounds.Entry) bool { return e.Turn != (e.Pieces[len(e.Pieces)-1][1]+speed-1)/speed }
	const shortest = "The job with the least work left runs, so no turn could end earlier. "
	switch objective := c.shop.Objective; {
	case objective == instances.Makespan:
		return text + "Jackson's rule: of the jobs that have arrived, the one with the longest tail runs."
	case !objective.Sum():
		return text + "Jackson's rule: of the jobs that have arrived, the one that is due first here runs."
	case s.Sorted && objective.Weighted():
		return text + shortest + "The turns go to the jobs by urgency, and all count with the lowest weight."
	case !slices.ContainsFunc(s.Entries, hasOthersTurn):
		return text + shortest + "No other way to give the turns to the jobs costs less."
	case s.Sorted:
		return text + shortest + "The turns go to the jobs by urgency."
	}
	return text + shortest + "The pieces give only those ends: an assignment problem gives them to the jobs."
}

// remark says whether the schedule gives the bound and, if not, what does. most is the most that any machine gives.
func (c shownBound) remark(s bounds.Schedule, most int64) string {
	format := func(value int64) string {
		return phrase.WithMinus(c.shop.Objective.Format(c.shop.Instance, value))
	}
	if c.unused {
		return fmt.Sprintf("This search does not use it: %s is %s, from the jobs.", c.name, format(c.bound))
	}
	var text string
	if s.Taken != s.Value {
		text = fmt.Sprintf("%s gives %s here. ", s.By, format(s.Taken))
	}
	source := c.otherwise
	switch {
	case s.Taken == c.bound:
		return fmt.Sprintf("%s%s is %s.", text, format(c.bound), c.name)
	case most == c.bound:
		source = "from another machine"
	}
	return fmt.Sprintf("%sBut %s is %s, %s.", text, c.name, format(c.bound), source)
}
