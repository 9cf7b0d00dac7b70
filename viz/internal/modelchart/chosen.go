package modelchart

import (
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/internal/mip"
	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/shops"
)

// elementOf names an edge as the other charts do: one of its operations comes before the other.
func elementOf(arc solver.Arc) solver.Element {
	ops := []instances.Op{arc.From, arc.To}
	return solver.Commonality{Kind: solver.APC, InJob: arc.From.Job == arc.To.Job, Ops: ops}.Element()
}

// directed turns an edge the way that the schedule has it.
func (c *chart) directed(arc solver.Arc) solver.Arc {
	if c.starts != nil && c.starts.Start(arc.To) < c.starts.Start(arc.From) {
		return shops.Reversed(arc)
	}
	return arc
}

// constraintsOf returns those of the edge that an element names, in either direction.
func (c *chart) constraintsOf(element solver.Element) (found []*mip.Constraint) {
	for _, group := range c.model.Groups {
		for _, constraint := range group.Constraints {
			if constraint.Arc == nil {
				continue
			}
			if arc := solver.Arc(*constraint.Arc); elementOf(arc) == element || elementOf(shops.Reversed(arc)) == element {
				found = append(found, constraint)
			}
		}
	}
	return found
}

// choosing makes a click on an arc or an edge choose it, where it would turn it elsewhere.
func (c *chart) choosing(target hit.Target) hit.Target {
	if target.Kind != hit.OnArc && target.Kind != hit.OnEdge {
		return target
	}
	target.Kind, target.Element = hit.OnCommonality, elementOf(c.directed(target.Arc))
	if c.constraintsOf(target.Element) == nil {
		return hit.Text(target.Text)
	}
	return target
}

// targetOf has a constraint in full, in case its row is too short for it.
func (c *chart) targetOf(constraint *mip.Constraint) hit.Target {
	target := hit.Text(constraint.Name)
	if constraint.Arc != nil {
		arc := c.directed(solver.Arc(*constraint.Arc))
		target = hit.Target{Kind: hit.OnCommonality, Arc: arc, Element: elementOf(arc)}
		target.Text = "The edge between " + c.Scene.Instance.OpName(arc.From) + " and " + c.Scene.Instance.OpName(arc.To)
	}
	target.Text += "\n" + c.model.Text(constraint, nil)
	if c.values != nil {
		verdict, _ := c.verdict(constraint)
		target.Text += "\n" + c.model.Text(constraint, c.values) + ": " + verdict
	}
	return target
}

// aboutChosen gives the values of the variables that decide the chosen edge.
func (c *chart) aboutChosen() string {
	switch {
	case c.chosen == nil && c.View.Bare:
		return "Click an edge to mark its two constraints."
	case c.chosen == nil:
		return ""
	}
	var facts []string
	for _, constraint := range c.chosen {
		v := constraint.If[0].Variable
		fact := v.Name
		if c.values != nil {
			fact += " = " + c.model.Value(v, c.values)
		}
		if !slices.Contains(facts, fact) {
			facts = append(facts, fact)
		}
	}
	return "This edge: " + strings.Join(facts, ", ")
}
