package compare

import (
	"errors"
	"strings"

	"shoplab/app/internal/lab/task"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// repeatSeeds is how often a comparison is repeated on request.
const repeatSeeds = 10

// A Verdict is what the Compare tab says about the Pair.
type Verdict struct {
	Sentence, Details string
	CanRepeat         bool
}

// Pair indexes the two pins that are compared, or is ThePhases.
func (p *Pins) Pair() [2]int { return p.pair }

// SetPair chooses the pin on one side of the comparison; -1 chooses the phases.
func (p *Pins) SetPair(side, index int) {
	switch {
	case !p.has(index) || len(p.list) < 2:
		p.pair = ThePhases
	case p.pair[1-side] == index || p.pair == ThePhases:
		p.pair[side], p.pair[1-side] = index, (index+1)%len(p.list)
	default:
		p.pair[side] = index
	}
	p.core.Changed()
}

// Verdict compares the Pair: over repeats of the whole experiment if there are
// any, and otherwise run by run.
func (p *Pins) Verdict() Verdict {
	plan, ok := p.repeatPlan()
	if repeats := p.Repeats(); repeats != nil {
		_, busy := p.experiments.repeats()
		return verdictOf(repeats.Comparison(), !repeats.Complete() && !busy)
	}
	if p.pair != ThePhases {
		comparison, err := experiment.ComparePins(p.list[p.pair[0]], p.list[p.pair[1]])
		if err != nil {
			return Verdict{Sentence: "These two cannot be compared.", Details: err.Error()}
		}
		return verdictOf(comparison, ok && plan.Validate() == nil)
	}
	if p.runs.Result() != nil {
		if comparison, ok := experiment.ComparePhases(p.runs.Result()); ok {
			return verdictOf(comparison, plan.Validate() == nil)
		}
	}
	if len(p.list) == 0 { // the chart says what to do
		return Verdict{}
	}
	return Verdict{Sentence: "Change something, and pin again to compare the two."}
}

func verdictOf(c experiment.Comparison, canRepeat bool) Verdict {
	details := c.Notes
	if figures := c.Figures(); figures != "" {
		details = append([]string{strings.TrimSuffix(figures, ".") + "."}, details...)
	}
	return Verdict{c.Sentence(), strings.Join(details, " "), canRepeat}
}

// repeatPlan returns the Pair's. Repeats are of the instance on screen.
func (p *Pins) repeatPlan() (plan experiment.RepeatPlan, ok bool) {
	plan.Seeds = repeatSeeds
	if p.pair == ThePhases {
		if p.runs.Result() == nil || p.runs.Result().From != nil {
			return plan, false
		}
		plan.A = p.runs.Result().Settings
		return plan, true
	}
	a, b := p.list[p.pair[0]], p.list[p.pair[1]]
	plan.A, plan.B, plan.NameA, plan.NameB = a.Result.Settings, &b.Result.Settings, a.Name, b.Name
	in := p.core.Instance()
	onScreen := a.Result.Instance == in || a.Result.Instance.Fingerprint() == in.Fingerprint()
	return plan, onScreen && a.Result.From == nil && b.Result.From == nil
}

// Repeats returns the latest if they are those of the Pair, and otherwise nil.
func (p *Pins) Repeats() *experiment.Repeats {
	repeats, _ := p.experiments.repeats()
	if repeats == nil {
		return nil
	}
	if plan, ok := p.repeatPlan(); ok && sameSides(plan, repeats.Plan) {
		return repeats
	}
	return nil
}

func sameSides(x, y experiment.RepeatPlan) bool {
	if x.B == nil || y.B == nil {
		return x.A == y.A && x.B == y.B
	}
	return x.A == y.A && *x.B == *y.B
}

// RepeatRows returns the means of the Pair's repeats, or nil.
func (p *Pins) RepeatRows() experiment.Rows { return rowsOf(p.Repeats()) }

// Repeat runs the Pair's whole experiment on several seeds.
func (p *Pins) Repeat() {
	if plan, ok := p.repeatPlan(); ok {
		p.experiments.repeat(plan)
	} else {
		p.core.Say("Repeats are for results of the instance on screen that began from random schedules.")
	}
}

// ComparePaper pins plain SA beside SA+C, with as many runs in all.
func (p *Pins) ComparePaper() {
	const title = "SA against SA+C"
	if !p.roomFor(2) {
		return
	}
	in, reuse := p.core.Instance(), p.runs.Result()
	sa, sac := experiment.PaperPair(p.sliders.Settings())
	p.experiments.Start(title, viz.Compare, func(t *task.Task) func() {
		solve := func(settings solver.Settings, before float64) (*solver.Result, error) {
			progress := func(r *solver.Result) { t.Advance(before + r.Done/2) }
			return solver.Solve(t.Context(), in, settings, solver.Options{Reuse: reuse, Progress: progress})
		}
		plain, plainErr := solve(sa, 0)
		guided, guidedErr := solve(sac, 0.5)
		return func() {
			if err := errors.Join(plainErr, guidedErr); err != nil {
				p.core.Fail(title, err)
			} else if guided.Stopped || plain.Stopped {
				p.core.Say("Stopped before both were complete, so nothing was pinned.")
			} else if p.roomFor(2) {
				p.add(plain)
				p.add(guided)
			}
		}
	})
}
