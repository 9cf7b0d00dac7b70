package experiment

import (
	"cmp"
	"context"
	"errors"

	"shoplab/instances"
	"shoplab/solver"
)

// A RepeatPlan asks for a whole experiment again and again. Repeat k, from 0,
// adds 1000 k to each seed.
type RepeatPlan struct {
	A solver.Settings `json:"a"`
	// B is held against A. Without it, A's last phase is held against its first.
	B *solver.Settings `json:"b,omitempty"`
	// NameA and NameB are optional.
	NameA string `json:"name_a,omitempty"`
	NameB string `json:"name_b,omitempty"`
	Seeds int    `json:"seeds"`
}

// Validate says what keeps the plan from being run.
func (p RepeatPlan) Validate() error {
	err := errors.Join(p.A.Validate(), checkSeeds(p.Seeds, 2))
	switch {
	case p.B != nil:
		return errors.Join(err, p.B.Validate(), sameObjective(p.A, *p.B))
	case err == nil && p.A.PhaseCount() < 2:
		return errors.New("these settings have one phase, so there is no second to compare it with")
	}
	return err
}

// Repeats holds the outcomes of a [RepeatPlan]. B is empty if the plan has no B.
type Repeats struct {
	Plan RepeatPlan `json:"plan"`
	A    Outcomes   `json:"a"`
	B    Outcomes   `json:"b,omitempty"`
	Status
}

// RunRepeats carries out the plan.
func RunRepeats(ctx context.Context, in *instances.Instance, plan RepeatPlan, options Options[Repeats]) (*Repeats, error) {
	if err := plan.Validate(); err != nil {
		return nil, err
	}
	r := &Repeats{Plan: plan}
	sides := []solver.Settings{plan.A}
	if plan.B != nil {
		sides = append(sides, *plan.B)
	}
	if err := checkSuits(in, sides...); err != nil {
		return nil, err
	}
	w := newWorker(options, r, &r.Status, plan.Seeds*len(sides))
	var last *solver.Result
	for repeat := range plan.Seeds {
		for side, settings := range sides {
			outcomes := []*Outcomes{&r.A, &r.B}[side]
			more, err := w.solve(ctx, in, reseeded(settings, repeat), last, func(result *solver.Result) {
				*outcomes, last = outcomes.with(result), result
			})
			if !more {
				return r, err
			}
		}
	}
	return r, nil
}

// Objective returns what the values measure.
func (r *Repeats) Objective() instances.Objective { return r.Plan.A.Objective }

// Samples returns the mean value of each side, for each seed that both have.
func (r *Repeats) Samples() (a, b Sample) {
	if r.Plan.B != nil {
		return Sample{cmp.Or(r.Plan.NameA, "A"), r.A[:len(r.B)].means()}, Sample{cmp.Or(r.Plan.NameB, "B"), r.B.means()}
	}
	a = Sample{Name: phaseName(0)}
	for _, outcome := range r.A {
		a.Values = append(a.Values, outcome.First)
	}
	return a, Sample{phaseName(r.Plan.A.PhaseCount() - 1), r.A.means()}
}

// Comparison pairs the sides seed by seed. Each seed has an elite of its own, so
// its verdict is about the settings.
func (r *Repeats) Comparison() Comparison {
	c := comparePairs(r.Samples())
	if len(r.B) > 0 {
		c.noteIterations("of all runs of a seed", r.A.Pooled().Iterations, r.B.Pooled().Iterations)
	}
	return c
}

// Rows lists the means of each repeat.
func (r *Repeats) Rows() Rows {
	a, b := r.Samples()
	rows := Rows{texts("Repeat", "Mean in "+a.Name, "Mean in "+b.Name, "Difference")}
	for i, x := range a.Values {
		rows = append(rows, []Cell{count(i + 1), mean(x), mean(b.Values[i]), beside(b.Values[i]-x, x)})
	}
	return rows
}

// Validate checks repeats that come from a file.
func (r *Repeats) Validate() error {
	return errors.Join(r.Plan.Validate(), r.validate(), r.A.validate(r.Plan.Seeds), r.B.validate(len(r.A)))
}
