package solver

import (
	"slices"

	"shoplab/instances"
)

// A shopKind is the first field of the three-field notation.
type shopKind string

const (
	oneMachine        shopKind = "1"
	equalMachines     shopKind = "P"
	unrelatedMachines shopKind = "R"
	flowShop          shopKind = "F"
	flexibleFlowShop  shopKind = "FF"
	jobShop           shopKind = "J"
	flexibleJobShop   shopKind = "FJ"
	noMachines        shopKind = "P∞" // a project: nothing ever waits for a machine
	openShop          shopKind = "O"
	flexibleOpenShop  shopKind = "FO"

	// These are flow shops, but classes of their own: neither holds the other, nor a plain one.
	permutationShop shopKind = "prmu"
	noWaitShop      shopKind = "nwt"

	// Pre-emption makes some problems easier and others harder, so these too stand apart.
	onePreemptive   shopKind = "1 pmtn"
	equalPreemptive shopKind = "P pmtn"
)

var preemptiveShops = map[shopKind]shopKind{oneMachine: onePreemptive, equalMachines: equalPreemptive}

var oneOrderShops = map[instances.Kind]shopKind{instances.Permutation: permutationShop, instances.NoWait: noWaitShop}

// A shape is what a shop's routes have in common. Its kind leaves the waits aside.
type shape struct {
	kind shopKind
	// size counts the machines in use, or the stages of a flexible flow shop.
	size int
	// working counts the machines that have work, and mostWorking the operations that
	// take time in the job with the most of them.
	working, mostWorking int
	choices, revisits    bool
	// commonDuration is that of every operation, or 0 if they differ.
	commonDuration int64
	// precedence is 0, chains, intree, outtree or prec.
	precedence features
}

func shapeOf(in *instances.Instance) shape {
	s := shape{choices: in.Parts().Choices, commonDuration: commonDuration(in), precedence: precedenceOf(in)}
	used, working, lastJob := map[int]bool{}, map[int]bool{}, map[int]int{}
	var first, route [][]instances.Choice
	sameRoutes, equalTimes, longest := true, true, 0
	for j, job := range in.Jobs {
		count := 0
		route = route[:0]
		for step, op := range job.Operations {
			if op.Machine == instances.NoMachine {
				continue
			}
			choices := in.Choices(instances.Op{Job: j, Step: step})
			route = append(route, choices)
			for _, choice := range choices {
				s.revisits = s.revisits || lastJob[choice.Machine] == j+1
				used[choice.Machine], lastJob[choice.Machine] = true, j+1
				equalTimes = equalTimes && choice.Duration == op.Duration
			}
			if op.Duration > 0 {
				working[op.Machine], count = true, count+1
			}
		}
		if len(first) == 0 {
			first = slices.Clone(route)
		}
		sameRoutes = sameRoutes && (len(route) == 0 || slices.EqualFunc(route, first, sameMachines))
		longest, s.mostWorking = max(longest, len(route)), max(s.mostWorking, count)
	}
	s.size, s.working = len(used), len(working)
	switch {
	case longest == 0:
		s.kind = noMachines
	case in.Kind == instances.Open && s.choices:
		s.kind = flexibleOpenShop
	case in.Kind == instances.Open:
		s.kind = openShop
	case longest == 1 && s.size == 1:
		s.kind = oneMachine
	case longest == 1 && sameRoutes && equalTimes:
		s.kind = equalMachines
	case longest == 1 && s.choices:
		s.kind = unrelatedMachines
	case sameRoutes && !s.revisits && s.choices:
		s.kind, s.size = flexibleFlowShop, len(first)
	case sameRoutes && !s.revisits:
		s.kind = flowShop
	case s.choices:
		s.kind = flexibleJobShop
	default:
		s.kind = jobShop
	}
	return s
}

func sameMachines(a, b []instances.Choice) bool {
	return slices.EqualFunc(a, b, func(x, y instances.Choice) bool { return x.Machine == y.Machine })
}

// hasEqualMachines is also true of one machine.
func (s shape) hasEqualMachines() bool { return s.kind == oneMachine || s.kind == equalMachines }

func commonDuration(in *instances.Instance) int64 {
	common := in.Operation(instances.Op{}).Duration
	for _, job := range in.Jobs {
		if slices.ContainsFunc(job.Operations, func(op instances.Operation) bool { return op.Duration != common }) {
			return 0
		}
	}
	return common
}

// precedenceOf looks at the graph of all operations, whose arcs are the routes and the links.
func precedenceOf(in *instances.Instance) (form features) {
	successor := map[instances.Op]instances.Op{}
	for j, job := range in.Jobs {
		for step, predecessors := range job.After {
			op := instances.Op{Job: j, Step: step}
			for _, before := range predecessors {
				form |= withLinks
				if step > 0 || before != predecessors[0] {
					form |= withJoins
				}
				other, taken := successor[before]
				if taken && other != op || before.Step+1 < len(in.Jobs[before.Job].Operations) {
					form |= withSplits
				}
				successor[before] = op
			}
		}
	}
	return form
}
