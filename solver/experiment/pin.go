package experiment

import (
	"fmt"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// A Pin is a result that is kept for comparison. It has at least one run.
type Pin struct {
	Name   string
	Result *solver.Result
}

// Sample returns the values of the pin's last phase.
func (p Pin) Sample() Sample { return Sample{p.Name, values(p.Result, len(p.Result.Phases)-1)} }

// Summary describes [Pin.Sample].
func (p Pin) Summary() Summary { return Summarize(p.Sample().Values) }

// Entry returns the pin's best schedule, for a [LogBook].
func (p Pin) Entry() Entry {
	best := p.Result.BestRun()
	return Entry{p.Name, best.Schedule, best.Machines, best.Pieces}
}

// PaperPair returns the settings that the paper compares: plain annealing, and
// as many runs in all with commonalities. The rest comes from settings.
func PaperPair(settings solver.Settings) (sa, sac solver.Settings) {
	sac = settings.WithMethod(solver.SAC)
	sac.Phases = max(sac.Phases, 2)
	return sac.WithMethod(solver.SA), sac
}

// ComparePhases holds a result's last phase against its first, if it has two. It
// speaks of this seed's elite only.
func ComparePhases(result *solver.Result) (Comparison, bool) {
	last := len(result.Phases) - 1
	if last < 1 {
		return Comparison{}, false
	}
	c := Compare(Sample{phaseName(0), values(result, 0)}, Sample{phaseName(last), values(result, last)})
	c.noteIterations("of a run", meanIterations(result.Phases[0]), meanIterations(result.Phases[last]))
	c.NeedsRepeats = true
	c.Notes = append(c.Notes, "The runs of "+c.NameB+" share one elite, so this holds for this seed; "+
		"repeat it over several to judge the method.")
	return c, true
}

// ComparePins holds the last phase of b against that of a. Where runs were guided
// by an elite, the interval allows for the variance between elites. It refuses pins of
// different instances or objectives.
func ComparePins(a, b Pin) (Comparison, error) {
	x, y := a.Result, b.Result
	if !sameShop(x.Instance, y.Instance) {
		return Comparison{}, fmt.Errorf(
			"%s and %s are of different instances, so their values cannot be compared", a.Name, b.Name)
	}
	if err := sameObjective(x.Settings, y.Settings); err != nil {
		return Comparison{}, fmt.Errorf("%s and %s: %w", a.Name, b.Name, err)
	}
	var c Comparison
	switch guided := len(x.Phases) > 1 || len(y.Phases) > 1; {
	case sameElite(x, y):
		c = Compare(a.Sample(), b.Sample())
		c.NeedsRepeats = true
		c.Notes = append(c.Notes, "Both used the same elite, so this holds for this seed; "+
			"repeat it over several to judge the settings.")
	case guided:
		c = compareWith(a.Sample(), b.Sample(), eliteVariance(x), eliteVariance(y))
		c.NeedsRepeats = true
		c.Notes = append(c.Notes, "Runs after phase 1 share one elite. The interval has a rough allowance for its luck "+
			"and the rank test has none; repeat over several seeds to be sure.")
	default:
		c = Compare(a.Sample(), b.Sample())
		c.NeedsRepeats = c.Verdict == TooFew
	}
	if sameRequest(x, y) && x.Complete() && y.Complete() {
		c.Notes = append(c.Notes, "The settings are the same, so any difference is luck.")
	}
	lastX, lastY := x.Phases[len(x.Phases)-1], y.Phases[len(y.Phases)-1]
	if !c.noteIterations("of a run", meanIterations(lastX), meanIterations(lastY)) {
		c.noteIterations("of all runs together", iterations(x.Phases...), iterations(y.Phases...))
	}
	for _, pin := range []Pin{a, b} {
		if !pin.Result.Complete() {
			c.Notes = append(c.Notes, pin.Name+" was not run to its end.")
		}
	}
	return c, nil
}

func sameShop(a, b *instances.Instance) bool {
	return a == b || a.Fingerprint() == b.Fingerprint() && a.Decimals == b.Decimals
}

// sameRequest reports whether two results differ in no more than their seeds.
func sameRequest(a, b *solver.Result) bool {
	sameSettings := a.Settings.SameMethod(b.Settings) && len(a.Settings.Differences(b.Settings)) == 0
	return sameSettings && a.From.Equal(b.From) && a.FromMachines.Equal(b.FromMachines)
}

// eliteVariance estimates how much the mean of the last phase varies with the elite.
// The spread that guidance takes out of the runs comes back as spread between
// seeds, thinned by the number of the elite's members.
func eliteVariance(result *solver.Result) variance {
	last := len(result.Phases) - 1
	if last == 0 {
		return variance{}
	}
	free, guided := Summarize(values(result, 0)), Summarize(values(result, last))
	members := float64(result.Settings.EliteSize(free.Count))
	return variance{max(free.Spread*free.Spread-guided.Spread*guided.Spread, 0) / members, float64(free.Count - 1)}
}

func sameElite(a, b *solver.Result) bool {
	if len(a.Phases) != 2 || len(b.Phases) != 2 || a.Settings.EliteShare != b.Settings.EliteShare {
		return false
	}
	return slices.EqualFunc(a.Phases[0].Runs, b.Phases[0].Runs, sameSchedule)
}

// noteIterations adds a note, and reports so, if the two differ by over 2 %.
func (c *Comparison) noteIterations(subject string, a, b float64) bool {
	differ := math.Abs(a-b) > 0.02*max(a, b)
	if differ {
		c.Notes = append(c.Notes, fmt.Sprintf("Iterations %s: %s in %s, and %s in %s.",
			subject, grouped(a), quoted(c.NameA), grouped(b), quoted(c.NameB)))
	}
	return differ
}
