package solver

import (
	"errors"
	"fmt"
	"runtime"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/anneal"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/formula"
)

// Settings is everything but the instance that determines a result. Begin with
// [Preset.Settings]; [AllSettings] has each field's range and meaning.
type Settings struct {
	Method    Method
	Objective instances.Objective
	Seed      uint64

	StartT, Cooling, EndT float64
	StepLength            int
	Runs                  int // in each phase

	EliteShare                     float64
	APC, SEC, DPC, CPC, Chain, MAC Rule
	PenaltyScale                   float64 // multiplies every rule's penalty; 0 counts as 1

	Phases        int
	Start         Choice // rounds, random, or the name of a dispatch rule
	Neighbourhood Choice // n5 or all
	Acceptance    Choice // flat or size
	SizeScale     float64
	PenaltyUnit   Choice // time, mean or percent
	PenaltyDecay  float64
	Weighting     Choice // equal or frequency
	Fix           Choice // none, all or bottleneck

	Time       float64 // in seconds; unused while there is a Budget
	Budget     int     // iterations in all, or 0
	RunLength  int
	Tenure     int
	Patience   int
	Population int // 0 chooses by the size of the shop

	Removals    int // 0 chooses by the shop
	Temperature float64

	Individuals, Generations, Tournament, Survivors int
	Crossover, Mutation                             float64

	Reoptimise            int
	Dispatch              Choice  // non-delay or active
	LookAhead, SetupScale float64 // ATC's k and k₂

	Bound     Choice // one-machine, preemptive, jobs or none
	Order     Choice // depth-first or best-first
	Incumbent Choice // none, rules or bottleneck
	Nodes     int

	// Formula and Program are the texts of those methods; see [AllTextSettings].
	Formula, Program string
	// Free holds values for the formula's free names. One that is not here is 1.
	Free [formula.MaxFree]FreeValue
}

// A Choice is one of a setting's [Setting.Choices].
type Choice string

// A Rule says when an element is a commonality, and what breaking it costs.
type Rule struct{ Threshold, Penalty float64 }

// Rule returns the rule for a kind of commonality.
func (s Settings) Rule(kind Kind) Rule { return *ruleOf(&s, kind) }

// Validate says which settings are out of range.
func (s Settings) Validate() error {
	if _, err := ParseMethod(string(s.Method)); err != nil {
		return err
	}
	if _, err := instances.ParseObjective(s.Objective.String()); err != nil {
		return err
	}
	var errs []error
	for _, text := range textSettingsTable {
		errs = append(errs, text.validate(text.Get(s)))
	}
	for _, setting := range s.storedNames() {
		if !formula.IsFree(setting.Name) {
			return fmt.Errorf("%.40q cannot be a free name", setting.Name)
		}
		errs = append(errs, setting.check(setting.get(&s)))
	}
	for _, setting := range settingsTable {
		if _, isChoice := setting.field.(choiceField); isChoice && setting.get(&s) < 0 {
			errs = append(errs, setting.notAChoice(setting.Text(s)))
		} else {
			errs = append(errs, setting.check(setting.get(&s)))
		}
	}
	return errors.Join(errs...)
}

// filled gives the added settings that were left at zero their Paper values.
func (s Settings) filled() Settings {
	for _, setting := range settingsTable {
		if value := setting.get(&s); setting.added && value == setting.Paper {
			setting.field.set(&s, setting.Choices, value)
		}
	}
	return s
}

// NeedsVersion2 reports whether release 1.0 would refuse the settings' JSON.
func (s Settings) NeedsVersion2() bool {
	moved := func(setting Setting) bool { return setting.added && setting.get(&s) != setting.Paper }
	addedTask := s.Objective != instances.Makespan || s.Method.has(added)
	addedSetting := s.PenaltyUnit == "percent" || slices.ContainsFunc(settingsTable, moved)
	return addedTask || addedSetting || s.HasOwn()
}

// HasOwn reports whether the settings hold a formula, a value for a free name or a program,
// even if their method does not use it.
func (s Settings) HasOwn() bool {
	isSet := func(text TextSetting) bool { return text.IsSet(s) }
	return slices.ContainsFunc(textSettingsTable, isSet) || len(s.storedNames()) > 0
}

// Differences lists the settings in which other differs and that matter to
// either's method. The method, its text, the objective and the seed are not among them.
func (s Settings) Differences(other Settings) []Setting {
	var differences []Setting
	all := s.All()
	for _, free := range other.FreeNames() {
		if !free.UsedBy(s) {
			all = append(all, free)
		}
	}
	for _, setting := range all {
		matters := setting.AppliesTo(s.Method) || setting.AppliesTo(other.Method)
		if matters && setting.get(&s) != setting.get(&other) {
			differences = append(differences, setting)
		}
	}
	return differences
}

// WithMethod changes the method. Between SA and SA+C the total number of runs
// stays as it is, so that the two compare fairly.
func (s Settings) WithMethod(method Method) Settings {
	switch {
	case s.Method != SA && method == SA:
		s.Runs = min(s.Runs*s.Phases, maxRuns)
	case s.Method == SA && method != SA:
		s.Runs = max(s.Runs/max(s.Phases, 1), 1)
	}
	s.Method, s.Time = method, s.timeAfterChangeTo(method)
	return s
}

// EliteSize returns how many of a phase's runs are its elite.
func (s Settings) EliteSize(runs int) int { return commonality.AtLeast(min(s.EliteShare, 1), runs) }

// PhaseCount returns the number of phases that the method runs.
func (s Settings) PhaseCount() int {
	if s.Method.has(minesCommonalities) {
		return s.Phases
	}
	return 1
}

// rounds returns how many runs of a phase each core makes.
func (s Settings) rounds() float64 {
	return float64(s.Runs) / float64(min(runtime.NumCPU(), max(s.Runs, 1)))
}

// Temperatures returns t for each step of an annealing run.
func (s Settings) Temperatures() []float64 {
	var temperatures []float64
	for _, step := range s.cooling(1).Steps {
		temperatures = append(temperatures, step.T)
	}
	return temperatures
}

// Iterations returns the length of an annealing run that does not end early.
func (s Settings) Iterations() int { return s.cooling(1).Iterations() }

func (s Settings) cooling(meanDuration float64) anneal.Cooling {
	if !(s.Cooling < 1 && s.EndT > 0 && s.StartT <= 1) {
		return anneal.Cooling{} // it would never end; Validate says why
	}
	plan := anneal.CoolingPlan{
		StartT: s.StartT, EndT: s.EndT, Factor: s.Cooling, StepLength: s.StepLength, PenaltyDecay: s.PenaltyDecay,
	}
	if s.Acceptance == "size" {
		plan.Size = s.SizeScale * meanDuration
	}
	return plan.Cooling()
}

// sharedPhases returns how many phases come out the same under both settings.
func (s Settings) sharedPhases(other Settings) int {
	if !s.SameMethod(other) || s.Seed != other.Seed || s.Objective != other.Objective {
		return 0
	}
	shared := min(s.PhaseCount(), other.PhaseCount())
	for _, setting := range s.Differences(other) {
		switch setting.affects {
		case everyPhase:
			return 0
		case laterPhases:
			shared = 1
		case noRun:
		}
	}
	return shared
}

// String returns the method, the seed and what differs from the Paper preset.
func (s Settings) String() string {
	text := fmt.Sprintf("%s, seed %d", s.Method, s.Seed)
	if s.Objective != instances.Makespan {
		text += ", objective " + s.Objective.String()
	}
	if own, ok := s.Method.TextSetting(); ok {
		text += fmt.Sprintf(", %s %q", own.Name, own.Get(s))
	}
	for _, setting := range s.Differences(Paper.Settings(s.Method)) {
		text += fmt.Sprintf(", %s %s", setting.Name, setting.Text(s))
	}
	return text
}
