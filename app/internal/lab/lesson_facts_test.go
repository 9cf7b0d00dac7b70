package lab

import (
	"fmt"
	"math"
	"regexp"
	"slices"

	"shoplab/app/internal/phrase"
	"shoplab/internal/mip"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// methodFacts are those that lessons quote of a method's own working.
func (r *rig) methodFacts() map[string]func() string {
	in, objective := r.Instance(), r.Settings().Objective
	value := func(value int64) string { return phrase.Value(in, objective, value) }
	return map[string]func() string{
		"best-value":          func() string { return value(r.Result().BestRun().Value()) },
		"least":               func() string { return value(r.least()) },
		"states":              func() string { return r.match(`(\S+) states`, r.frame(0).Text) },
		"orders":              func() string { return r.match(`(\S+) orders`, r.frame(0).Text) },
		"bottleneck":          func() string { return r.chosenTable().Title },
		"bottleneck-lateness": func() string { return r.match(`Lmax (\d+)`, r.chosenTable().Note) },
		"horizon":             func() string { return in.FormatTime(r.model().Horizon) },
		"binaries": func() string {
			return phrase.Number(len(slices.DeleteFunc(r.model().Variables, func(v *mip.Variable) bool { return !v.Binary })))
		},
		"sweep-best": func() string {
			least := math.Inf(1)
			for _, point := range r.wholeWork().Sweep.Points {
				least = min(least, point.Outcomes.Pooled().Mean)
			}
			return fmt.Sprint(least)
		},
		"league-shops":    func() string { return phrase.Number(len(r.wholeWork().League.Lines)) },
		"league-entrants": func() string { return phrase.Number(len(r.wholeWork().League.Standings().Places)) },
		"league-place": func() string {
			places := r.wholeWork().League.Standings().Places
			own := slices.IndexFunc(places, func(p experiment.Place) bool { return p.Entrant == len(places)-1 })
			return phrase.Number(places[own].Rank)
		},
		"relaxed": func() string {
			var most int64
			for _, relaxation := range solver.Relaxations(in, objective) {
				most = max(most, relaxation.Value)
			}
			return value(most)
		},
	}
}

// least is the optimum by enumeration, or by a proof where there are too many schedules.
func (r *rig) least() int64 {
	in, objective := r.Instance(), r.Settings().Objective
	if in.OperationCount() < 10 {
		return shoptest.Optima(in)[objective]
	}
	result, err := solver.Prove(r.t.Context(), in, objective, solver.ProofOptions{})
	if err != nil {
		r.t.Fatal(err)
	}
	return result.LowerBound
}

func (r *rig) model() *mip.Model {
	model, err := mip.Build(r.Instance(), r.Settings().Objective)
	if err != nil {
		r.t.Fatal(err)
	}
	return model
}

func (r *rig) frame(step int) *solver.Frame {
	replay, err := solver.NewReplay(r.t.Context(), r.Result(), 0, 0)
	if err != nil {
		r.t.Fatal(err)
	}
	frame, err := replay.Frame(r.t.Context(), step)
	if err != nil {
		r.t.Fatal(err)
	}
	return frame
}

// chosenTable is the one that decides the first step.
func (r *rig) chosenTable() solver.Working {
	for _, table := range r.frame(1).Workings {
		if table.Chosen {
			return table
		}
	}
	return solver.Working{}
}

func (r *rig) match(pattern, text string) string {
	found := regexp.MustCompile(pattern).FindStringSubmatch(text)
	if found == nil {
		r.t.Fatalf("%q lacks %s", text, pattern)
	}
	return found[1]
}
