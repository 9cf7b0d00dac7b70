package solver

import (
	"context"
	"slices"
	"sync"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/general"
)

// A trait is something that a method does. Settings name the traits they serve.
type trait uint

const (
	anneals trait = 1 << iota
	repeats       // makes Settings.Runs independent runs
	minesCommonalities
	fixesCommonalities
	relinks
	makesTabuRuns
	shiftsBottlenecks
	dispatches
	looksAhead
	evaluates
	breeds
	branches
	reinserts
	runsProgram
	tabulates     // its frames have workings
	proves        // raises the lower bound as it goes
	weighs        // is of use only where jobs have weights
	forPrecedence // or where there is precedence between jobs
	forKinds      // or in a kind of shop that it knows
	forSums       // or else in a job shop under a sum
	draws         // uses the seed, although it neither repeats nor is timed
	timed         // searches until Settings.Time or Settings.Budget is spent
	added         // is unknown to release 1.0
)

// The groups of methods, in the order of the menu.
const (
	paperGroup  = "The paper"
	searchGroup = "Other searches"
	rulesGroup  = "Dispatch rules"
	ownGroup    = "Your own"
)

// A suitability completes a sentence about a method that cannot take a shop, such
// as "needs due dates". It returns "" for one that it can.
type suitability func(*instances.Instance, instances.Objective) string

type methodRow struct {
	name        Method
	title, help string
	group       string
	traits      trait
	// unit is what the method counts, if that is not iterations.
	unit string
	// exercise tells a student to use the method, and how to break its ties;
	// remark is what to know about any of its results.
	exercise, remark string
	// remarkOn, unless nil, words the remark on a result in place of any other.
	remarkOn func(*Result) string
	// byHand, unless nil, reports whether a result is small enough for the exercise.
	byHand func(*Result) bool
	// knows lists the parts that the method honours. A shop with any other is refused.
	knows parts.Set
	// suits is what else it asks of a shop, or nil.
	suits suitability
	// seconds is a rough model of one phase, or nil if that takes next to no time.
	seconds func(*instances.Instance, Settings) float64
	// solve records its runs in the search, at least one even if ctx has ended.
	solve func(ctx context.Context, s *search)
	// localSearch makes the runs of solveInPhases, and is nil for any other method.
	localSearch func(shop *general.Shop, settings Settings, lowerBound int64) localSearch
	// preemptive, unless nil, stands in for the row in a pre-emptive shop.
	preemptive *methodRow
	// replay is nil for a method without slow motion.
	replay func(ctx context.Context, result *Result, phase, run int) (Replay, error)
	// rounds is for a method that tabulates afresh in each round. Without it, the last frame has all the working.
	rounds func(ctx context.Context, result *Result, most int) ([]*Frame, error)
}

var builtMethods struct {
	sync.Once
	rows []methodRow
}

// methodsTable is built at its first use, because the solvers that it names ask it for traits.
func methodsTable() []methodRow {
	builtMethods.Do(func() { builtMethods.rows = methodRows() })
	return builtMethods.rows
}

func methodRows() []methodRow {
	return slices.Concat([]methodRow{
		{
			name: SAC, title: "SA + commonalities", group: paperGroup, seconds: annealingSeconds,
			help:   "Simulated annealing, then again with penalties for breaking what the best schedules share.",
			traits: anneals | repeats | minesCommonalities | fixesCommonalities,
			knows:  parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network | parts.Kinds,
			solve:  solveInPhases, localSearch: annealingSearch, replay: replayAnnealing,
		},
		{
			name: SA, title: "Simulated annealing", group: paperGroup, seconds: annealingSeconds,
			help:   "Independent runs of simulated annealing: the paper's baseline.",
			traits: anneals | repeats, solve: solveInPhases, localSearch: annealingSearch, replay: replayAnnealing,
			knows: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network | parts.Kinds,
		},
		gtsRow(),
		{
			name: Tabu, title: "Tabu search", group: searchGroup, seconds: tabuSeconds,
			help:   "Tabu search with path relinking on all cores: the method for the best schedule in most shops.",
			traits: relinks | timed, solve: solveByTabu,
			knows: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network | parts.Open,
		},
		{
			name: TabuC, title: "Tabu + commonalities", group: searchGroup, seconds: tabuRunsSeconds,
			help:   "Short runs of tabu search, then again with penalties for breaking what the best schedules share.",
			traits: makesTabuRuns | repeats | minesCommonalities, solve: solveInPhases, localSearch: tabuRunsSearch,
			knows: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network | parts.Open,
		},
		igRow(),
		geneticRow(),
		{
			name: Bottleneck, title: "Shifting bottleneck", group: searchGroup, seconds: bottleneckSeconds,
			help:   "Gives one machine at a time its best order, beginning with the one that holds the shop up most.",
			traits: shiftsBottlenecks | tabulates, solve: solveByBottleneck, replay: replayBottleneck,
			rounds: bottleneckRounds, exercise: bottleneckExercise,
			knows: parts.JobTerms | parts.MachineReleases | parts.Network,
		},
		{
			name: Branch, title: "Branch and bound", group: searchGroup, seconds: branchSeconds, unit: "node",
			help:   "Builds every schedule that could be the best, one operation at a time, and so proves which one is.",
			traits: branches | proves | added, solve: solveByBranching, replay: replayBranching,
			knows: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network,
		},
		exactRow(),
	}, textbookRows(), preemptiveRows(), []methodRow{dpRow(), cpmRow()}, dispatchRows(), []methodRow{programRow()})
}

func (m Method) has(traits trait) bool { return m.row().traits&traits != 0 }

func (m Method) rowFor(in *instances.Instance) *methodRow {
	row := m.row()
	if row.preemptive != nil && in.Kind == instances.Preemptive {
		return row.preemptive
	}
	return row
}

func (m Method) row() *methodRow {
	table := methodsTable()
	for i := range table {
		if table[i].name == m {
			return &table[i]
		}
	}
	return &methodRow{}
}
