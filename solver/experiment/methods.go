package experiment

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// PlanMethods returns settings for each of [solver.Methods], taken from the given
// ones. A method that goes by the clock gets that many seconds.
func PlanMethods(settings solver.Settings, seconds float64) []solver.Settings {
	return planEach(solver.Methods(), settings, seconds)
}

// PlanMethodsFor is [PlanMethods] for those of [solver.AllMethods] that are useful for a
// valid instance under the settings' objective, and for their formula if they have one.
func PlanMethodsFor(in *instances.Instance, settings solver.Settings, seconds float64) []solver.Settings {
	useless := func(method solver.Method) bool {
		if method == solver.Formula && settings.Formula != "" {
			return method.Suits(in, settings.Objective) != nil
		}
		return !method.Useful(in, settings.Objective)
	}
	return planEach(slices.DeleteFunc(solver.AllMethods(), useless), settings, seconds)
}

func planEach(methods []solver.Method, settings solver.Settings, seconds float64) []solver.Settings {
	limits, _ := solver.FindSetting("time")
	settings.Time, settings.Budget = min(max(seconds, limits.Min), limits.Max), 0
	plan := make([]solver.Settings, len(methods))
	for i, method := range methods {
		plan[i] = settings.WithMethod(method)
	}
	return plan
}

// A MethodTable sets the quality of several methods against their time.
type MethodTable struct {
	// Plan has the settings that repeat each method's outcome, once it has one.
	Plan   []solver.Settings `json:"plan"`
	Target Target            `json:"target"`
	// Outcomes[i] is that of Plan[i]; those still to come are missing.
	Outcomes []Outcome `json:"outcomes"`
	// Schedules has the best of each outcome, for a [LogBook]. A stored table may lack them.
	Schedules []Entry `json:"schedules,omitempty"`
	Status
}

// CompareMethods solves the instance with each of the plan's settings in turn.
// It reuses nothing, so that the times compare.
func CompareMethods(
	ctx context.Context, in *instances.Instance, plan []solver.Settings, options Options[MethodTable],
) (*MethodTable, error) {
	if err := errors.Join(in.Validate(), checkColumns(plan)); err != nil {
		return nil, err
	}
	if err := checkSuits(in, plan...); err != nil {
		return nil, err
	}
	options.Reuse = nil
	objective := plan[0].Objective
	reference := solver.ReferenceOf(in, objective)
	t := &MethodTable{Plan: plan, Target: targetOf(in, objective, reference)}
	total := 0
	for _, settings := range plan {
		total += effort(settings)
	}
	w := newWorker(options, t, &t.Status, total)
	for i, settings := range plan {
		w.effort = effort(settings)
		more, err := w.solve(ctx, in, settings, nil, func(result *solver.Result) {
			t.Plan, t.Outcomes = slices.Clone(t.Plan), Outcomes(t.Outcomes).with(result)
			t.Plan[i] = result.Settings
			t.Schedules = append(slices.Clip(t.Schedules), Pin{settings.Title(), result}.Entry())
			proved := result.Proved()
			proved.Attained = proved.Attained && proved.Bound > reference.LowerBound
			reference = raised(in, reference, proved)
			t.Target = targetOf(in, objective, reference)
		})
		if !more {
			return t, err
		}
	}
	return t, nil
}

// effort keeps the rules, which answer at once, out of the estimate of the time to go.
func effort(settings solver.Settings) int {
	if settings.Method.Constructs() {
		return 1
	}
	return 1000
}

// raised keeps to a bound for a shop that lacks a part of its file: an axis has no room to qualify "optimum".
func raised(in *instances.Instance, reference solver.Reference, proved solver.Proved) solver.Reference {
	proved.Attained = proved.Attained && len(in.LeftOut) == 0
	return reference.With(&proved)
}

// With returns the table of that instance, held against what has been proved elsewhere if that is more.
func (t *MethodTable) With(in *instances.Instance, proved *solver.Proved) *MethodTable {
	objective := t.Objective()
	if proved == nil || proved.Objective != objective || objective.Check(in) != nil || t.Target.Label == "optimum" {
		return t
	}
	// The table's target has the computed bounds already, and they take long on a large shop.
	bounded := solver.Result{Instance: in, Settings: t.Plan[0], LowerBound: proved.Bound}
	target := targetOf(in, objective, raised(in, bounded.Reference(), *proved))
	if target.Value < t.Target.Value && !proved.Attained {
		return t
	}
	sharper := *t
	sharper.Target = target
	return &sharper
}

// Objective returns what a valid table's figures measure.
func (t *MethodTable) Objective() instances.Objective { return t.Plan[0].Objective }

// Rows lists the methods that are done.
func (t *MethodTable) Rows() Rows {
	rows := Rows{texts("Method", "Name", "Best", t.Target.distanceHeading(), "Mean", "Seconds")}
	for i, o := range t.Outcomes {
		rows = append(rows, append(texts(string(t.Plan[i].Method), t.Plan[i].Title()),
			valueCell(o.Best), t.Target.distance(o.Best), mean(o.Mean), seconds(o.Seconds)))
	}
	return rows
}

// Validate checks a table that comes from a file.
func (t *MethodTable) Validate() error {
	if len(t.Outcomes) > len(t.Plan) || len(t.Schedules) > len(t.Outcomes) {
		return fmt.Errorf("%d outcomes for %d methods", len(t.Outcomes), len(t.Plan))
	}
	return errors.Join(checkColumns(t.Plan), checkFigures(math.Abs(t.Target.Value)),
		t.validate(), Outcomes(t.Outcomes).validate(len(t.Plan)))
}
