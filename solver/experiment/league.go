package experiment

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
)

const maxEntrants = 500

// An Entrant is a method with its settings, under a name.
type Entrant struct {
	Name     string          `json:"name"`
	Settings solver.Settings `json:"settings"`
}

// A LeaguePlan has every entrant solve every instance once.
type LeaguePlan struct {
	Instances []*instances.Instance
	Entrants  []Entrant
	// Notes go into the league's, such as those on files that held no instance.
	Notes []string
}

// A League holds what the entrants made of several instances. [League.Standings] ranks them.
type League struct {
	Entrants []Entrant    `json:"entrants"`
	Lines    []LeagueLine `json:"instances"`
	// Notes are sentences on what is left out.
	Notes []string `json:"notes,omitempty"`
	Status
}

// A LeagueLine is one instance's part of a league.
type LeagueLine struct {
	Name        string `json:"name"`
	Fingerprint string `json:"fingerprint"`
	// Scores[i] is that of Entrants[i]; those still to come are missing.
	Scores []Score `json:"scores"`
}

// A Score is an entrant's value on an instance, or else the reason why it has none.
type Score struct {
	Value   *float64 `json:"value"`
	Seconds float64  `json:"seconds"`
	Reason  string   `json:"reason,omitempty"`
	// Unsuited tells a method that does not take the shop from one that failed.
	Unsuited bool `json:"unsuited,omitempty"`
}

// RunLeague carries out the plan, instance by instance. An entrant's failure is
// only its score, and an instance that the objective does not apply to is only a note.
func RunLeague(ctx context.Context, plan LeaguePlan, options Options[League]) (*League, error) {
	if err := checkEntrants(plan.Entrants); err != nil {
		return nil, err
	}
	l := &League{Entrants: slices.Clone(plan.Entrants), Notes: slices.Clone(plan.Notes)}
	taken := map[string]bool{}
	for i, entrant := range l.Entrants {
		l.Entrants[i].Name = unusedName(entrant.Name, taken)
	}
	admitted, err := l.admit(plan.Instances)
	if err != nil {
		return nil, err
	}
	options.Reuse = nil
	w := newWorker(options, l, &l.Status, len(admitted)*len(l.Entrants))
	for line, in := range admitted {
		keep := func(score Score) {
			l.Lines = slices.Clone(l.Lines)
			l.Lines[line].Scores = append(slices.Clip(l.Lines[line].Scores), score)
		}
		for _, entrant := range l.Entrants {
			more, err := w.solve(ctx, in, entrant.Settings, nil, func(result *solver.Result) {
				keep(Score{Value: new(inUnits(result, result.BestRun())), Seconds: result.Seconds()})
			})
			if err != nil {
				if ctx.Err() == nil { // to be stopped is not to fail
					keep(missedFor(errors.Unwrap(err)))
					w.done++
				}
				more = w.goesOn(ctx)
			}
			if !more {
				return l, nil
			}
		}
	}
	return l, nil
}

// admit gives a line to each instance that the objective applies to, and returns those.
func (l *League) admit(list []*instances.Instance) (admitted []*instances.Instance, err error) {
	if n := len(list); n == 0 || n > maxTableInstances {
		return nil, fmt.Errorf("a league takes 1 to %d instances, not %d", maxTableInstances, n)
	}
	taken := map[string]bool{}
	var refused []string
	for _, in := range list {
		if in == nil {
			return nil, errors.New("an instance of the league is missing")
		}
		if err := in.Validate(); err != nil {
			return nil, err
		}
		if l.Objective().Check(in) != nil {
			refused = append(refused, in.Name)
			continue
		}
		admitted = append(admitted, in)
		l.Lines = append(l.Lines, LeagueLine{Name: unusedName(in.Name, taken), Fingerprint: in.Fingerprint()})
		if len(in.LeftOut) > 0 {
			l.Notes = append(l.Notes, fmt.Sprintf("The figures of %s are%s.", in.Name, in.Qualification()))
		}
	}
	if admitted == nil {
		return nil, fmt.Errorf("%s: %w", list[0].Name, l.Objective().Check(list[0]))
	}
	if refused != nil {
		l.Notes = append(l.Notes, fmt.Sprintf("The objective, %s, does not apply to these, which are left out: %s.",
			l.Objective().Noun(), strings.Join(refused, ", ")))
	}
	return admitted, nil
}

// unusedName numbers a name that is taken, and takes it.
func unusedName(wish string, taken map[string]bool) string {
	name := wish
	for n := 2; taken[name]; n++ {
		name = fmt.Sprintf("%s (%d)", wish, n)
	}
	taken[name] = true
	return name
}

func missedFor(err error) Score {
	if unsuited, ok := errors.AsType[*solver.UnsuitedError](err); ok {
		return Score{Reason: unsuited.Reason, Unsuited: true}
	}
	return Score{Reason: err.Error()}
}

func checkEntrants(entrants []Entrant) error {
	if n := len(entrants); n == 0 || n > maxEntrants {
		return fmt.Errorf("a league takes 1 to %d entrants, not %d", maxEntrants, n)
	}
	for _, entrant := range entrants {
		if err := errors.Join(entrant.Settings.Validate(), sameObjective(entrants[0].Settings, entrant.Settings)); err != nil {
			return fmt.Errorf("%s: %w", entrant.Name, err)
		}
	}
	return nil
}

// Objective returns what a valid league's figures measure.
func (l *League) Objective() instances.Objective { return l.Entrants[0].Settings.Objective }

// Validate checks a league that comes from a file.
func (l *League) Validate() error {
	if err := errors.Join(checkEntrants(l.Entrants), l.validate()); err != nil {
		return err
	}
	if n := len(l.Lines); n == 0 || n > maxTableInstances {
		return fmt.Errorf("a league has 1 to %d instances, not %d", maxTableInstances, n)
	}
	for _, line := range l.Lines {
		if len(line.Scores) > len(l.Entrants) {
			return fmt.Errorf("%d scores for %d entrants", len(line.Scores), len(l.Entrants))
		}
		for _, score := range line.Scores {
			figures := []float64{score.Seconds}
			if score.Value != nil {
				figures = append(figures, math.Abs(*score.Value))
			}
			if err := checkFigures(figures...); err != nil {
				return err
			}
		}
	}
	return nil
}
