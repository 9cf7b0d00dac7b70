package relaxation

import (
	"fmt"
	"math"
	"strings"

	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

func (c *chart) whyNone() string {
	if c.tree == nil {
		return "No bound of this shop comes from a pre-emptive schedule."
	}
	node := c.tree.Nodes[c.node]
	if node.Fate == solver.DeadEnd {
		return "This node is a dead end, and has no bound."
	}
	return "No work that counts is left for the machines, so there is nothing to interrupt. " +
		"The node's bound is " + c.Drawing.Value(node.Bound) + "."
}

func (c *chart) machinesName(machines []int) string {
	if len(machines) > 2 {
		return fmt.Sprintf("%s + %d more", c.In.MachineName(machines[0]), len(machines)-1)
	}
	return phrase.FirstFew(len(machines), func(i int) string { return c.In.MachineName(machines[i]) })
}

func (c *chart) time(ticks int64) string { return phrase.Time(c.In, ticks) }

// pieceTime writes a piece's start or end, which several machines can make a fraction.
func (c *chart) pieceTime(scaled int64) string {
	if scaled%c.speed() == 0 {
		return c.time(scaled / c.speed())
	}
	step := 100 * float64(c.In.TicksPerUnit())
	return kit.Number(math.Round(c.Units(scaled)/float64(c.speed())*step) / step)
}

// sum is the arithmetic that gives the value.
func (c *chart) sum() string {
	text := phrase.FirstFew(len(c.Machines), func(i int) string { return c.In.MachineName(c.Machines[i]) })
	if c.tree != nil {
		text = fmt.Sprintf("Node %d, %s", c.node+1, text)
	}
	text += ": " + c.objective.Noun() + " ≥ "
	value := c.Drawing.Value(c.Value)
	if c.objective.Sum() {
		return text + c.costs() + value
	}
	task := c.Tasks[c.critical]
	work := end(task) - c.criticalStart
	text += "head " + c.pieceTime(c.criticalStart) + " + work " + c.time(work)
	if c.speed() > 1 {
		text += fmt.Sprint(" ÷ ", c.speed(), phrase.Unless(work%c.speed() == 0, " (rounded up)"))
	}
	name := c.In.JobName(task.Op.Job)
	if c.objective == instances.Makespan {
		return fmt.Sprintf("%s + %s's tail %s = %s", text, name, c.time(task.Tail), value)
	}
	return fmt.Sprintf("%s − %s's due date here %s = %s", text, name, c.bracketed(-task.Tail), value)
}

func (c *chart) bracketed(ticks int64) string {
	if ticks < 0 {
		return "(" + c.time(ticks) + ")"
	}
	return c.time(ticks)
}

// costs writes the terms of a sum, up to its equals sign.
func (c *chart) costs() string {
	const mostTerms = 10
	var terms []string
	for _, i := range c.byEnd() {
		if task := c.Tasks[i]; task.Turn >= 0 {
			terms = append(terms, c.Drawing.Value(task.Cost))
		}
	}
	if len(terms) > mostTerms {
		all := c.Drawing.Value(c.Value - c.Rest)
		terms = []string{all + " for " + phrase.Plural(len(terms), "turn")}
	}
	if c.Rest != 0 {
		terms = append(terms, c.Drawing.Value(c.Rest)+" for the other jobs")
	}
	if len(terms) == 1 {
		return ""
	}
	return strings.Join(terms, " + ") + " = "
}

// aboutReference names what the rest of the window holds values against, where that is not the computed bound.
func (c *chart) aboutReference() string {
	if c.tree != nil {
		return ""
	}
	r := c.Reference()
	value := c.Drawing.Value(r.Value) + verdict.After(c.In, r.Label)
	switch {
	case r.Published && r.Value == c.Bound:
		return " It equals the published optimum."
	case r.Published:
		return fmt.Sprintf(" The %s %s is a published value, and does not come from this schedule.", r.Label, value)
	case r.Value > c.Bound:
		return fmt.Sprintf(" The %s %s was proved by other means.", r.Label, value)
	}
	return ""
}

// term is what a task gives: the arithmetic under a maximum, and else its job's cost.
func (c *chart) term(task solver.RelaxedTask) string {
	cost := c.Drawing.Value(task.Cost)
	switch {
	case task.Turn < 0:
		return phrase.None
	case c.objective.Sum():
		return "turn " + c.time(task.Turn) + " costs " + cost
	case c.objective == instances.Makespan:
		return c.time(task.Turn) + " + " + c.time(task.Tail) + " = " + cost
	}
	return c.time(task.Turn) + " − " + c.bracketed(-task.Tail) + " = " + cost
}

func (c *chart) describe(task solver.RelaxedTask) string {
	after := "tail " + c.time(task.Tail)
	if c.objective == instances.Lateness {
		after = "due here at " + c.time(-task.Tail)
	}
	pieces := phrase.FirstFew(len(task.Pieces), func(i int) string {
		return c.pieceTime(task.Pieces[i][0]) + "–" + c.pieceTime(task.Pieces[i][1])
	})
	return phrase.Lines(
		c.Shop.JobName(task.Op.Job),
		fmt.Sprintf("Head %s, work %s, %s", c.time(task.Head), c.time(task.Duration), after),
		"Runs "+pieces,
		phrase.Unless(task.Turn < 0, phrase.Capitalised(c.objective.Noun())+": "+c.term(task)),
	)
}

func (c *chart) keys() []kit.Key {
	keys := []kit.Key{kit.Stroke(c.Faint, 1.4).Key("Head"), kit.Swatch.Key("Work", c.Muted)}
	if c.objective != instances.Lateness {
		keys = append(keys, kit.Swatch.Key("Tail", c.Tint(c.Muted, tailTint)))
	}
	if c.objective.NeedsDueDates() {
		text := "Due date" + phrase.Unless(c.objective.Sum(), ", less the work that follows")
		keys = append(keys, kit.Downward.Key(text, c.Ink))
	}
	if c.objective.Sum() {
		return append(keys, kit.Lozenge.Key("The job's turn", c.Ink))
	}
	if c.objective == instances.Lateness {
		keys = append(keys, kit.Stroke(c.Bad, 2).Key("Late"))
	} else {
		keys = append(keys, c.ReferencePen().Key("Bound"))
	}
	return append(keys, kit.Swatch.Key("The work in the sum", c.Tint(c.Warm, blockTint)),
		kit.Outlined.Key("Sets the bound", c.Ink))
}
