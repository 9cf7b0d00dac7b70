package solver

import (
	"context"
	"math/rand/v2"
	"slices"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/formula"
	"shoplab/solver/internal/general"
)

var dispatchSettings = []Setting{
	{
		Name: "dispatch", Label: "Schedule", Group: dispatchingGroup, Choices: []Choice{"non-delay", "active"},
		Help:  "A machine never idles while work waits (non-delay), or may wait for an operation that is about to arrive (active).",
		needs: dispatches, field: choiceField(func(s *Settings) *Choice { return &s.Dispatch }),
		where: func(p instances.Parts) bool { return p.Kind != instances.Preemptive },
	},
	{
		Name: "look-ahead", Label: "Look-ahead k", Group: dispatchingGroup, Min: 0.1, Max: 100, Paper: 2, Logarithmic: true,
		Help:  "A slack of this many mean durations divides a job's priority by e; a large k gives WSPT, and a small one least slack.",
		needs: looksAhead, added: true, field: floatField(func(s *Settings) *float64 { return &s.LookAhead }),
	},
	{
		Name: "setup-scale", Label: "Set-up scale k₂", Group: dispatchingGroup, Min: 0.05, Max: 100, Paper: 1, Logarithmic: true,
		Help:  "A set-up of this many mean set-ups divides a job's priority by e; a small k₂ keeps families together.",
		needs: looksAhead, added: true, field: floatField(func(s *Settings) *float64 { return &s.SetupScale }),
		where: func(p instances.Parts) bool { return p.Setups },
	},
}

const dispatchingGroup = "Dispatching"

// A ruleRow describes a dispatch rule.
type ruleRow struct {
	name           Method
	rule           dispatch.Rule
	title, prefers string
	// reason and show word a choice in the slow motion.
	reason string
	show   func(*instances.Instance, dispatch.Priority) string
	traits trait
	suits  suitability
}

var rulesTable = []ruleRow{
	{
		name: SPT, rule: dispatch.SPT, title: "Shortest first (SPT)",
		prefers: "the shortest operation", reason: "the shortest", show: showTime,
	},
	{
		name: LPT, rule: dispatch.LPT, title: "Longest first (LPT)",
		prefers: "the longest operation", reason: "the longest", show: showTime,
	},
	{
		name: FIFO, rule: dispatch.FIFO, title: "First in, first out (FIFO)",
		prefers: "the operation that reached it first", reason: "the first to arrive", show: showTime,
	},
	{
		name: MWKR, rule: dispatch.MWKR, title: "Most work left (MWKR)",
		prefers: "the job with the most work remaining", reason: "most work left", show: showTime,
	},
	{
		name: MOR, rule: dispatch.MOR, title: "Most operations left (MOR)",
		prefers: "the job with the most operations remaining", reason: "most operations left", show: showCount,
	},
	{
		name: EDD, rule: dispatch.EDD, title: "Earliest due date (EDD)", traits: added, suits: needsDueDates,
		prefers: "the job that is due first", reason: "due first", show: showTime,
	},
	{
		name: WSPT, rule: dispatch.WSPT, title: "Weighted shortest (WSPT)", traits: added | weighs,
		prefers: "the operation with the most weight for its duration",
		reason:  "most weight per time", show: showWeightRatio,
	},
	{
		name: MS, rule: dispatch.MS, title: "Least slack (MS)", traits: added, suits: needsDueDates,
		prefers: "the job that has the least time to spare", reason: "least slack", show: showTime,
	},
	{
		name: CR, rule: dispatch.CR, title: "Critical ratio (CR)", traits: added, suits: needsDueDates,
		prefers: "the job with the least time until it is due for its remaining work",
		reason:  "the lowest critical ratio", show: showRatio,
	},
	{
		name: ATC, rule: dispatch.ATC, title: "Apparent tardiness cost (ATC)", traits: added | looksAhead,
		prefers: "the operation with the most weight for its duration, discounted by slack and set-up",
		reason:  "the highest index", show: showIndex, suits: needsDueDatesOrSetups,
	},
	{name: Random, rule: dispatch.Random, title: "Random dispatch", traits: draws, prefers: "any of the candidates, by chance"},
	formulaRule,
}

func ruleNamed(name Method) ruleRow {
	return rulesTable[slices.IndexFunc(rulesTable, func(row ruleRow) bool { return row.name == name })]
}

func dispatchRows() (rows []methodRow) {
	for _, rule := range rulesTable {
		row := methodRow{
			name: rule.name, title: rule.title, group: rulesGroup,
			help:     "A dispatch rule: in one pass, each machine takes " + rule.prefers + ".",
			exercise: "Use the rule " + rule.title + ", which takes " + rule.prefers + ".",
			traits:   dispatches | rule.traits, suits: rule.suits, solve: solveByDispatch, replay: replayDispatch,
			knows: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network | parts.Kinds,
		}
		switch rule.name {
		case EDD:
			row.preemptive = new(preemptiveEDDRow())
		case Formula:
			row.group, row.rounds = ownGroup, firstRealChoice
		}
		rows = append(rows, row)
	}
	return rows
}

func needsDueDates(in *instances.Instance, _ instances.Objective) string {
	if in.Parts().DueDates {
		return ""
	}
	return "needs due dates"
}

func needsDueDatesOrSetups(in *instances.Instance, objective instances.Objective) string {
	if in.Parts().Setups {
		return ""
	}
	return needsDueDates(in, objective)
}

func (s Settings) policy() dispatch.Policy {
	policy := dispatch.Policy{
		Rule:       ruleNamed(s.Method).rule,
		Active:     s.Dispatch == "active",
		LookAhead:  s.LookAhead,
		SetupScale: s.SetupScale,
	}
	if s.Method == Formula {
		policy.Formula = s.parsedFormula()
		for _, free := range s.FreeNames() {
			policy.Free = append(policy.Free, formula.AsTyped(free.Get(s)))
		}
	}
	return policy
}

func solveByDispatch(ctx context.Context, s *search) {
	s.beginPhase(1)
	policy, ending := s.settings.policy(), Finished
	ctx = s.shop.FinishIfSmall(ctx)
	if policy.Quick(s.shop) {
		ctx = context.WithoutCancel(ctx)
	}
	solution := policy.Solve(ctx, s.shop, rand.New(stream(s.settings.Seed, 0, 0)))
	if ctx.Err() != nil {
		ending = Interrupted
	}
	s.record(s.runOf(solution, dispatchSteps(s.shop), ending))
}

// dispatchSteps counts a rule's choices: of operations, or with one order of jobs.
func dispatchSteps(shop *general.Shop) int {
	if shop.Kind.OneOrder() {
		return shop.Jobs()
	}
	return shop.Ops()
}
