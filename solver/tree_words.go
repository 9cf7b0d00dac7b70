package solver

import (
	"fmt"
	"strconv"
	"strings"

	"shoplab/solver/internal/branch"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/phrase"
)

// A Decision is what sets a node apart from its parent: which job is next on a machine.
type Decision struct {
	// Job is -1 if the machine passes over all the jobs that wait for it.
	Job, Machine int
	// Declined says that the job, which would take no time there, goes elsewhere.
	Declined bool
}

// Decision returns that of a node other than the root.
func (t *Tree) Decision(node int) Decision {
	d := t.decisions[node]
	return Decision{int(t.shop.Job[d.Op]), int(d.Machine), d.Declined}
}

func (t *Tree) format(value int64) string { return t.Objective.Format(t.Instance, value) }

// Explain says what a node decides, where its bound comes from, and what had
// become of it after a step.
func (t *Tree) Explain(node, step int) string {
	n := t.Nodes[node]
	decision, best := t.decided(node), ""
	if value, _, ok := t.BestAt(n.Settled); ok {
		best = t.format(value)
	}
	switch fate := n.FateAt(step); fate {
	case DeadEnd:
		return decision + ". A dead end: nothing else can come first there."
	case Improved:
		return fmt.Sprintf("%s. A whole schedule with %s %s, the best so far.", decision, t.Objective.Noun(), best)
	case Beaten:
		return fmt.Sprintf("%s. A whole schedule with %s %s, no better than %s.",
			decision, t.Objective.Noun(), t.format(n.Bound), best)
	case CutOff:
		return fmt.Sprintf("%s. %s. Cut off: it cannot beat the best so far, %s.", decision, t.bounded(node), best)
	case Branched:
		return fmt.Sprintf("%s. %s. Branched into %s.", decision, t.bounded(node), counted(n.Children, "node"))
	default:
		return fmt.Sprintf("%s. %s. Still open.", decision, t.bounded(node))
	}
}

func (t *Tree) decided(node int) string {
	if node == 0 && t.Instance.IsProject() {
		return "The root: without machines there is nothing to decide"
	}
	if node == 0 {
		return "The root: nothing is decided"
	}
	d, in := t.Decision(node), t.Instance
	switch machine := in.MachineName(d.Machine); {
	case d.Job < 0:
		return machine + " passes over the jobs that wait"
	case d.Declined:
		return in.JobName(d.Job) + " stays away from " + machine
	default:
		p, op := t.partial(node), t.decisions[node].Op
		text := fmt.Sprintf("%s takes %s at %s.", machine, in.JobName(d.Job), in.FormatTime(p.Starts[op]))
		return strings.TrimSuffix(text+waitedFor(t.shop, op, p.Ends()), ".")
	}
}

func (t *Tree) bounded(node int) string {
	n := t.Nodes[node]
	if n.boundBy == branch.NoMachine {
		return "Bound " + t.format(n.Bound) + ", from the jobs"
	}
	return "Bound " + t.format(n.Bound) + ", from the work for " + t.Instance.MachineName(int(n.boundBy))
}

// narrate says what happened in a step.
func (t *Tree) narrate(step int) string {
	text := t.branching(step)
	if step < t.Steps() {
		return text
	}
	switch {
	case t.proved:
		best, _, _ := t.BestAt(step)
		return text + " No node is open, so " + t.format(best) + " is optimal" + t.Instance.Qualification() + "."
	case t.Made > len(t.Nodes):
		return text + " The search went on; the slow motion ends here."
	}
	return text + " The search ends here, with nodes still open."
}

func (t *Tree) branching(step int) string {
	if step == 0 {
		text := t.decided(0) + ". " + t.bounded(0) + "."
		if t.rival != "" {
			text += fmt.Sprintf(" The schedule to beat has %s, by %s.", t.format(t.rivalValue), t.rival.Title())
		}
		return text
	}
	parent := t.Nodes[t.branched[step]]
	options := phrase.FirstFew(parent.Children, func(i int) string { return t.option(parent.FirstChild + i) })
	machine := t.Instance.MachineName(t.Decision(parent.FirstChild).Machine)
	text := fmt.Sprintf("Next on %s? The bounds: %s.", machine, options)
	if parent.Children == 1 {
		text = fmt.Sprintf("Next on %s can only be %s.", machine, options)
	}
	var cut int
	for _, n := range t.Nodes[:parent.FirstChild+parent.Children] {
		if n.Fate == CutOff && n.Settled == step {
			cut++
		}
	}
	best, node, _ := t.BestAt(step)
	if node >= parent.FirstChild {
		text = fmt.Sprintf("A whole schedule, and the best so far: %s %s.", t.Objective.Noun(), t.format(best))
	}
	if cut > 0 {
		text += fmt.Sprintf(" Cut off: %s that cannot beat %s.", counted(cut, "node"), t.format(best))
	}
	return text
}

// option names a child among its siblings.
func (t *Tree) option(node int) string {
	name, bound := "a later job", t.format(t.Nodes[node].Bound)
	if d := t.decisions[node]; d.Op != general.None {
		name = t.Instance.JobName(int(t.shop.Job[d.Op]))
		if d.Declined {
			name = "not " + name
		}
	}
	if t.Nodes[node].Fate == DeadEnd {
		bound = "a dead end"
	}
	return name + " (" + bound + ")"
}

func counted(count int, noun string) string {
	if count != 1 {
		noun += "s"
	}
	return strconv.Itoa(count) + " " + noun
}
