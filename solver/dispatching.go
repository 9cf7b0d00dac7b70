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
	{SPT, dispatch.SPT, "Shortest first (SPT)", "the shortest operation", "the shortest", showTime, 0, nil},
	{LPT, dispatch.LPT, "Longest first (LPT)", "the longest operation", "the longest", showTime, 0, nil},
	{FIFO, dispatch.FIFO, "First in, first out (FIFO)", "the operation that reached it first", "the first to arrive", showTime, 0, nil},
	{MWKR, dispatch.MWKR, "Most work left (MWKR)", "the job with the most work remaining", "most work left", showTime, 0, nil},
	{MOR, dispatch.MOR, "Most operations left (MOR)", "the job with the most operations remaining", "most operations left", showCount, 0, nil},
	{EDD, dispatch.EDD, "Earliest due date (EDD)", "the job that is due first", "due first", showTime, added, needsDueDates},
	{
		WSPT, dispatch.WSPT, "Weighted shortest (WSPT)", "the operation with the most weight for its duration",
		"most weight per time", showWeightRatio, added | weighs, nil,
	},
	{MS, dispatch.MS, "Least slack (MS)", "the job that has the least time to spare", "least slack", showTime, added, needsDueDates},
	{
		CR, dispatch.CR, "Critical ratio (CR)", "the job with the least time until it is due for its remaining work",
		"the lowest critical ratio", showRatio, added, needsDueDates,
	},
	{
		ATC, dispatch.ATC, "Apparent tardiness cost (ATC)", "the operation with the most weight for its duration, discounted by slack and set-up",
		"the highest index", showIndex, added | looksAhead, needsDueDatesOrSetups,
	},
	{Random, dispatch.Random, "Random dispatch", "any of the candidates, by chance", "", nil, draws, nil},
	formulaRule,
}

func ruleNamed(name Method) ruleRow {
	return rulesTable[slices.IndexFunc(rulesTable, func(row ruleRow) bool { return row.name == name })]
}

func dispatchRows() (rows []methodRow) {
	for _, rule := range rulesTable {
		rows = append(rows, methodRow{
			name: rule.name, title: rule.title, group: rulesGroup, help: "A dispatch rule: in one pass, each machine takes " + rule.prefers + ".",
			exercise: "Use the rule " + rule.title + ", which takes " + rule.prefers + ".",
			traits:   dispatches | rule.traits, suits: rule.suits, solve: solveByDispatch, replay: replayDispatch,
			knows: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network | parts.Kinds,
		})
		if rule.name == EDD {
			rows[len(rows)-1].preemptive = new(preemptiveEDDRow())
		}
		if rule.name == Formula {
			rows[len(rows)-1].group, rows[len(rows)-1].rounds = ownGroup, firstRealChoice
		}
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
