package solver

import (
	"slices"
	"strings"

	"shoplab/instances"
)

const maxRuns = 1000

// The groups of settings. The window folds the last one away.
const (
	annealingGroup     = "Annealing"
	commonalitiesGroup = "Commonalities"
	moreGroup          = "More"
)

var settingsTable = slices.Concat(
	annealingSettings, tabuSettings, igSettings, geneticSettings, bottleneckSettings,
	branchSettings, dispatchSettings, commonalitySettings, moreSettings,
)

var annealingSettings = []Setting{
	{
		Name: "start-t", Label: "Start t", Group: annealingGroup, Min: 0.01, Max: 1, Paper: 0.5,
		Help:  "The temperature at the start of a run: the chance of taking a swap that makes things worse.",
		needs: anneals, field: floatField(func(s *Settings) *float64 { return &s.StartT }),
	},
	{
		Name: "cooling", Label: "Cooling", Group: annealingGroup, Min: 0.5, Max: 0.999, Paper: 0.95,
		Help:  "After each step, t is multiplied by this factor; nearer to 1 cools more slowly.",
		needs: anneals, field: floatField(func(s *Settings) *float64 { return &s.Cooling }),
	},
	{
		Name: "step", Label: "Step length", Group: annealingGroup, Min: 1, Max: 100_000, Paper: 500,
		Logarithmic: true, Whole: true,
		Help:  "The number of swaps that are proposed at each value of t.",
		needs: anneals, field: intField(func(s *Settings) *int { return &s.StepLength }),
	},
	{
		Name: "end-t", Label: "End t", Group: annealingGroup, Min: 0.0001, Max: 0.5, Paper: 0.01, Logarithmic: true,
		Help:  "A run ends when t has fallen to this value, after one step at least.",
		needs: anneals, field: floatField(func(s *Settings) *float64 { return &s.EndT }),
	},
	{
		Name: "runs", Label: "Runs", Group: annealingGroup, Min: 1, Max: maxRuns, Paper: 50,
		Logarithmic: true, Whole: true,
		Help:  "The number of independent runs in each phase.",
		needs: repeats, field: intField(func(s *Settings) *int { return &s.Runs }),
	},
}

var commonalitySettings = []Setting{
	{
		Name: "elite", Label: "Elite share", Group: commonalitiesGroup, Min: 0.02, Max: 1, Paper: 0.5,
		Help:  "The share of a phase's runs, the best ones, in which commonalities are sought.",
		needs: minesCommonalities, affects: laterPhases,
		field: floatField(func(s *Settings) *float64 { return &s.EliteShare }),
	},
	{
		Name: "penalty-scale", Label: "Penalty scale", Group: commonalitiesGroup,
		Min: 0.01, Max: 1000, Paper: 1, Logarithmic: true,
		Help:  "Multiplies all penalties, which then shrink as t does. The higher, the closer phase 2 keeps to the elite.",
		needs: minesCommonalities, affects: laterPhases, added: true,
		field: floatField(func(s *Settings) *float64 { return &s.PenaltyScale }),
	},
	threshold(APC, commonalitiesGroup, 0.5, 0.95), penalty(APC, commonalitiesGroup, 0.1),
	threshold(SEC, commonalitiesGroup, 0.1, 0.6), penalty(SEC, commonalitiesGroup, 1),
	threshold(DPC, commonalitiesGroup, 0.1, 0.6), penalty(DPC, commonalitiesGroup, 1),
	forChoices(threshold(MAC, commonalitiesGroup, 0.5, 0.6)), forChoices(penalty(MAC, commonalitiesGroup, 1)),
}

var moreSettings = []Setting{
	forMachineOrders(threshold(CPC, moreGroup, 0.1, 0.6)), forMachineOrders(penalty(CPC, moreGroup, 0)),
	threshold(Chain, moreGroup, 0.1, 0.6), penalty(Chain, moreGroup, 0),
	{
		Name: "phases", Label: "Phases", Group: moreGroup, Min: 1, Max: 8, Paper: 2, Whole: true,
		Help:  "The number of phases; each after the first uses the commonalities of the one before.",
		needs: minesCommonalities, affects: noRun, field: intField(func(s *Settings) *int { return &s.Phases }),
	},
	{
		Name: "fix", Label: "Fix", Group: moreGroup, Choices: []Choice{"none", "all", "bottleneck"},
		Help:  "Forbid breaking APCs, SECs and DPCs outright: on no machine, on all, or on the busiest.",
		needs: fixesCommonalities, affects: laterPhases, field: choiceField(func(s *Settings) *Choice { return &s.Fix }),
	},
	{
		Name: "weighting", Label: "Weighting", Group: moreGroup, Choices: []Choice{"equal", "frequency"},
		Help:  "With frequency, each penalty is multiplied by the commonality's share of the elite.",
		needs: minesCommonalities, affects: laterPhases,
		field: choiceField(func(s *Settings) *Choice { return &s.Weighting }),
	},
	{
		Name: "penalty-unit", Label: "Penalty unit", Group: moreGroup, Choices: []Choice{"time", "mean", "percent"},
		Help:  "A penalty of 1 is one unit of the file's time, one mean duration, or one per cent of the best run.",
		needs: minesCommonalities, affects: laterPhases,
		field: choiceField(func(s *Settings) *Choice { return &s.PenaltyUnit }),
	},
	{
		Name: "penalty-decay", Label: "Penalty decay", Group: moreGroup, Min: 0, Max: 4, Paper: 1,
		Help:  "How fast penalties shrink during a run: at 1 as fast as t falls, at 0 not at all.",
		needs: minesCommonalities, affects: laterPhases,
		field: floatField(func(s *Settings) *float64 { return &s.PenaltyDecay }),
	},
	{
		Name: "start", Label: "Start", Group: moreGroup,
		Choices: []Choice{"rounds", "random", "spt", "lpt", "fifo", "mwkr", "mor"},
		Help:    "A run's first schedule: random in rounds of operations, uniformly random, or by a dispatch rule.",
		needs:   anneals, field: choiceField(func(s *Settings) *Choice { return &s.Start }),
	},
	{
		Name: "neighbourhood", Label: "Neighbourhood", Group: moreGroup, Choices: []Choice{"n5", "all"},
		Help:  "Swap only at the ends of critical blocks (n5), or along every critical machine arc (all).",
		needs: anneals, field: choiceField(func(s *Settings) *Choice { return &s.Neighbourhood }),
		where: hasMachineOrders,
	},
	{
		Name: "acceptance", Label: "Acceptance", Group: moreGroup, Choices: []Choice{"flat", "size"},
		Help:  "Every worsening is taken with chance t (flat), or larger ones more rarely (size).",
		needs: anneals, field: choiceField(func(s *Settings) *Choice { return &s.Acceptance }),
	},
	{
		Name: "size-scale", Label: "Size scale", Group: moreGroup, Min: 0.1, Max: 20, Paper: 1.4, Logarithmic: true,
		Help:  "Under acceptance by size, a worsening of this many mean durations is taken with chance t.",
		needs: anneals, field: floatField(func(s *Settings) *float64 { return &s.SizeScale }),
	},
}

func ruleOf(s *Settings, kind Kind) *Rule {
	return [...]*Rule{APC: &s.APC, SEC: &s.SEC, DPC: &s.DPC, CPC: &s.CPC, Chain: &s.Chain, MAC: &s.MAC}[kind]
}

func forChoices(s Setting) Setting {
	s.added, s.where = true, func(p instances.Parts) bool { return p.Choices }
	return s
}

// hasMachineOrders is false where one order of the jobs is all that a search sees.
func hasMachineOrders(p instances.Parts) bool { return !p.Kind.OneOrder() }

func forMachineOrders(s Setting) Setting {
	s.where = hasMachineOrders
	return s
}

func threshold(kind Kind, group string, lowest, paper float64) Setting {
	return Setting{
		Name: strings.ToLower(kind.String()) + "-threshold", Label: kind.String() + " threshold",
		title: kind.Title() + " threshold", Group: group,
		Min: lowest, Max: 1, Paper: paper,
		Help:  "The share of the elite that must agree that " + kind.Meaning() + ".",
		needs: minesCommonalities, affects: laterPhases,
		field: floatField(func(s *Settings) *float64 { return &ruleOf(s, kind).Threshold }),
	}
}

// penalty runs from a hundredth to a thousand times the paper's value, or around
// 1 for a kind that the paper leaves off.
func penalty(kind Kind, group string, paper float64) Setting {
	centre := paper
	if paper == 0 {
		centre = 1
	}
	return Setting{
		Name: strings.ToLower(kind.String()) + "-penalty", Label: kind.String() + " penalty",
		title: kind.Title() + " penalty", Group: group,
		Min: centre / 100, Max: centre * 1000, Paper: paper, CanBeOff: true, Logarithmic: true,
		Help:  "What it costs in phase 2 to break a commonality that says " + kind.Meaning() + ".",
		needs: minesCommonalities, affects: laterPhases,
		field: floatField(func(s *Settings) *float64 { return &ruleOf(s, kind).Penalty }),
	}
}
