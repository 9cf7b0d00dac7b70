package solver

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/parts"
)

// A features value is the second field of the notation.
type features uint

const (
	withReleases features = 1 << iota
	withSetups
	withLongJobs // a job shop that is not J2|n≤2, or an open shop in which jobs come back
	withLinks
	withJoins  // an operation has several predecessors
	withSplits // or several successors
	// unitTimes, or one duration for all jobs, is the only feature that narrows a class.
	unitTimes

	chains  = withLinks
	intree  = withLinks | withJoins
	outtree = withLinks | withSplits
	prec    = intree | outtree
)

// within reports whether f describes a special case of what other does.
func (f features) within(other features) bool { return (f^unitTimes)&^(other^unitTimes) == 0 }

// A class is a problem in Graham's three fields.
type class struct {
	kind shopKind
	// size is the number of machines or stages, or 0 for any.
	size      int
	features  features
	objective instances.Objective
}

// An easyProblem is a row of the table of theorems.
type easyProblem struct {
	class
	method Method
	by     string
	// knows lists the parts with which the theorem still holds.
	knows parts.Set
}

const (
	// harmless parts change no schedule's times.
	harmless = parts.DueDates | parts.Weights
	// linked and linkedOnMany are what the theorems on precedence know, for one machine and for several.
	linked       = harmless | parts.Precedence
	linkedOnMany = linked | parts.Choices
	// inPieces is what those on pre-emption know.
	inPieces = parts.JobTerms | parts.Choices | parts.Preemptive
)

// easyProblems lists classes that are known to be easy. The first that holds a shop speaks for it.
var easyProblems = append([]easyProblem{
	{class{oneMachine, 0, 0, instances.Makespan}, FIFO, "any order without idle time", harmless},
	{class{oneMachine, 0, withReleases, instances.Makespan}, FIFO, "first come, first served", parts.JobTerms},
	{class{oneMachine, 0, 0, instances.Lateness}, EDD, "Jackson's due-date rule (EDD)", harmless},
	{class{oneMachine, 0, 0, instances.Completion}, SPT, "Smith's rule (SPT)", harmless},
	{class{oneMachine, 0, 0, instances.WeightedCompletion}, WSPT, "Smith's rule (WSPT)", harmless},
	{class{oneMachine, 0, 0, instances.LateJobs}, Moore, "Moore and Hodgson's algorithm", harmless},
	{
		class{equalMachines, 0, 0, instances.Completion}, SPT, "the SPT rule of Conway, Maxwell and Miller",
		harmless | parts.Choices,
	},
	{class{unrelatedMachines, 0, 0, instances.Completion}, "", "Horn's assignment problem", harmless | parts.Choices},
	{class{flowShop, 2, 0, instances.Makespan}, Johnson, "Johnson's rule", harmless},
	{class{jobShop, 2, 0, instances.Makespan}, Johnson, "Jackson's rule", harmless},

	{class{permutationShop, 2, 0, instances.Makespan}, Johnson, "Johnson's rule", harmless | parts.Permutation},
	{class{noWaitShop, 2, 0, instances.Makespan}, "", "Gilmore and Gomory's algorithm", harmless | parts.NoWait},
	{class{openShop, 2, 0, instances.Makespan}, LAPT, "the LAPT rule", harmless | parts.Open},

	{class{oneMachine, 0, prec | withReleases, instances.Makespan}, List, "list scheduling", linked | parts.Releases},
	{class{oneMachine, 0, prec, instances.Lateness}, Lawler, "Lawler's algorithm", linked},
	{class{oneMachine, 0, intree, instances.Completion}, "", "Horn's algorithm for trees", linked},
	{class{oneMachine, 0, outtree, instances.Completion}, "", "Horn's algorithm for trees", linked},
	{class{oneMachine, 0, intree, instances.WeightedCompletion}, "", "Horn's algorithm for trees", linked},
	{class{oneMachine, 0, outtree, instances.WeightedCompletion}, "", "Horn's algorithm for trees", linked},
	{class{equalMachines, 0, intree | unitTimes, instances.Makespan}, Hu, "Hu's algorithm", linkedOnMany},
	{class{equalMachines, 0, outtree | unitTimes, instances.Makespan}, Hu, "Hu's algorithm", linkedOnMany},
	{class{equalMachines, 0, outtree | unitTimes, instances.Completion}, Hu, "Hu's algorithm", linkedOnMany},
	{class{equalMachines, 2, prec | unitTimes, instances.Makespan}, "", "Coffman and Graham's algorithm", linkedOnMany},

	{class{onePreemptive, 0, 0, instances.Makespan}, McNaughton, "McNaughton's rule", inPieces},
	{class{onePreemptive, 0, withReleases, instances.Makespan}, SRPT, "any rule without idle time", inPieces},
	{class{onePreemptive, 0, withReleases, instances.Completion}, SRPT, "Schrage's rule (SRPT)", inPieces},
	{class{onePreemptive, 0, withReleases, instances.Lateness}, EDD, "Horn's rule (pre-emptive EDD)", inPieces},
	{class{onePreemptive, 0, 0, instances.WeightedCompletion}, "", "Smith's rule (WSPT), without pre-emption", inPieces},
	{class{onePreemptive, 0, withReleases, instances.LateJobs}, "", "Lawler's dynamic programme", inPieces},
	{class{equalPreemptive, 0, 0, instances.Makespan}, McNaughton, "McNaughton's rule", inPieces},
	{class{equalPreemptive, 0, 0, instances.Completion}, SRPT, "SPT, which pre-emption cannot beat", inPieces},
	{class{equalPreemptive, 0, withReleases, instances.Makespan}, "", "Horn's network flow", inPieces},
	{class{equalPreemptive, 0, withReleases, instances.Lateness}, "", "Horn's network flow", inPieces},
}, easyProjects()...)

// easyProjects has a row for each objective: without machines, every job can end at its earliest.
func easyProjects() (rows []easyProblem) {
	for _, objective := range instances.Objectives() {
		rows = append(rows, easyProblem{
			class{noMachines, 0, prec | withReleases, objective},
			CPM, "the critical path method", parts.JobTerms | parts.Network,
		})
	}
	return rows
}

// hardProblems lists NP-hard classes, after Brucker and Knust's tables. A class that
// holds one of them is NP-hard too.
var hardProblems = []class{
	{oneMachine, 0, 0, instances.Tardiness},
	{oneMachine, 0, 0, instances.WeightedLateJobs},
	{oneMachine, 0, withReleases, instances.Lateness},
	{oneMachine, 0, withReleases, instances.Completion},
	{oneMachine, 0, withSetups, instances.Makespan},
	{oneMachine, 0, withSetups, instances.Completion},
	{oneMachine, 0, prec, instances.Completion},
	{oneMachine, 0, prec | unitTimes, instances.WeightedCompletion},
	{oneMachine, 0, chains | unitTimes, instances.LateJobs},
	{oneMachine, 0, chains | unitTimes, instances.Tardiness},
	{oneMachine, 0, chains | unitTimes | withReleases, instances.WeightedCompletion},
	{equalMachines, 2, 0, instances.Makespan},
	{equalMachines, 2, 0, instances.WeightedCompletion},
	{equalMachines, 2, chains, instances.Completion},
	{equalMachines, 2, chains | unitTimes, instances.WeightedCompletion},
	{flowShop, 2, 0, instances.Completion},
	{flowShop, 2, 0, instances.Lateness},
	{flowShop, 2, withReleases, instances.Makespan},
	{flowShop, 2, chains, instances.Makespan},
	{flowShop, 3, 0, instances.Makespan},
	{jobShop, 2, withLongJobs, instances.Makespan},

	// One order loses nothing in these four flow shops, so they stay hard with it.
	{permutationShop, 2, 0, instances.Completion},
	{permutationShop, 2, 0, instances.Lateness},
	{permutationShop, 2, withReleases, instances.Makespan},
	{permutationShop, 3, 0, instances.Makespan},

	{noWaitShop, 2, 0, instances.Completion},
	{noWaitShop, 2, 0, instances.Lateness},
	{noWaitShop, 2, withReleases, instances.Makespan},
	{noWaitShop, 3, 0, instances.Makespan},
	{openShop, 2, 0, instances.Completion},
	{openShop, 2, 0, instances.Lateness},
	{openShop, 2, withReleases, instances.Makespan},
	{openShop, 3, 0, instances.Makespan},

	{onePreemptive, 0, 0, instances.Tardiness},
	{onePreemptive, 0, 0, instances.WeightedLateJobs},
	{onePreemptive, 0, withReleases, instances.WeightedCompletion},
	{onePreemptive, 0, prec, instances.Completion},
	{equalPreemptive, 2, 0, instances.WeightedCompletion},
	{equalPreemptive, 2, withReleases, instances.Completion},
	{equalPreemptive, 2, withReleases, instances.LateJobs},
}

// moreGeneralShops and moreGeneralObjectives are the elementary reductions:
// each key is a special case of those that it lists.
var (
	moreGeneralShops = map[shopKind][]shopKind{
		oneMachine:        {equalMachines, flowShop, permutationShop, openShop},
		onePreemptive:     {equalPreemptive},
		openShop:          {flexibleOpenShop},
		equalMachines:     {unrelatedMachines, flexibleFlowShop},
		flowShop:          {jobShop, flexibleFlowShop},
		unrelatedMachines: {flexibleJobShop},
		flexibleFlowShop:  {flexibleJobShop},
		jobShop:           {flexibleJobShop},
	}
	moreGeneralObjectives = map[instances.Objective][]instances.Objective{
		instances.Makespan:           {instances.Lateness},
		instances.Lateness:           {instances.Tardiness, instances.LateJobs},
		instances.Completion:         {instances.Tardiness, instances.WeightedCompletion},
		instances.Tardiness:          {instances.WeightedTardiness},
		instances.WeightedCompletion: {instances.WeightedTardiness},
		instances.LateJobs:           {instances.WeightedLateJobs},
	}
)

// reducesTo reports whether a method for the other class would solve this one too.
func (c class) reducesTo(other class) bool {
	isSpecialCase := leadsTo(moreGeneralShops, c.kind, other.kind) &&
		leadsTo(moreGeneralObjectives, c.objective, other.objective)
	return isSpecialCase && c.size <= other.size && c.features.within(other.features)
}

func leadsTo[T comparable](moreGeneral map[T][]T, from, to T) bool {
	return from == to || slices.ContainsFunc(moreGeneral[from], func(next T) bool { return leadsTo(moreGeneral, next, to) })
}
