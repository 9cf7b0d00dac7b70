package solver

import (
	"cmp"
	"context"
	"math/rand/v2"
	"slices"
	"sync"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/anneal"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
)

// An Elite is a set of schedules in which commonalities are sought. It is safe
// for concurrent use.
//
// Where all machines have one order, commonalities are about that order of the jobs,
// and each counts once. Any operation stands for its job there.
type Elite struct {
	// Runs holds the members' indices in their phase, the best first.
	Runs []int

	shop    *general.Shop
	orders  *general.Shop // what is mined: the shop, or the queue of its jobs
	members []Run
	mined   *commonality.Elite
	tallies [commonality.Kinds]func() []int
}

// Elite returns the best share of a phase's runs; ties go by run number.
func (r *Result) Elite(phase int, share float64) *Elite {
	return newElite(context.Background(), general.NewShop(r.Instance, r.Settings.Objective), r.Phases[phase], share)
}

// RandomElite returns size random schedules, to hold a real elite against. They
// are uniformly random interleavings of the jobs: the start in rounds settles most
// pairs by its construction.
func RandomElite(in *instances.Instance, size int, seed uint64) *Elite {
	var phase Phase
	shop := general.NewShop(in, instances.Makespan)
	for number := range max(size, 1) {
		pause.IfDue()
		rng := rand.New(stream(seed, -1, number))
		solution := general.Solution{Sequence: shop.Interleaved(rng), Machine: slices.Clone(shop.Machine)}
		for op, choices := range shop.Choices {
			if len(choices) > 1 {
				solution.Machine[op] = choices[rng.IntN(len(choices))].Machine
			}
		}
		run := runOf(shop, solution)
		phase.Runs = append(phase.Runs, Run{Schedule: run.Schedule, Machines: run.Machines})
	}
	return newElite(context.Background(), shop, phase, 1)
}

// newElite returns nil if ctx ends.
func newElite(ctx context.Context, shop *general.Shop, phase Phase, share float64) *Elite {
	if ctx.Err() != nil { // the phase may have no run
		return nil
	}
	ranked := make([]int, len(phase.Runs))
	for i := range ranked {
		ranked[i] = i
	}
	slices.SortStableFunc(ranked, func(a, b int) int { return cmp.Compare(phase.Runs[a].Value(), phase.Runs[b].Value()) })
	e := &Elite{Runs: ranked[:commonality.AtLeast(min(share, 1), len(ranked))], shop: shop, orders: shop}
	if shop.Kind.OneOrder() {
		e.orders = flow.Queue(shop)
	}
	var solutions []general.Solution
	for _, i := range e.Runs {
		if pause.Err(ctx) != nil {
			return nil
		}
		e.members = append(e.members, phase.Runs[i])
		solutions = append(solutions, e.ordersOf(phase.Runs[i].Schedule.solution(shop, phase.Runs[i].Machines)))
	}
	e.mined = commonality.NewElite(ctx, e.orders, solutions)
	if e.mined == nil {
		return nil
	}
	for kind := range commonality.Kinds {
		e.tallies[kind] = sync.OnceValue(func() []int { return e.mined.Tally(kind) })
	}
	return e
}

// ordersOf returns a solution of the shop as one of e.orders.
func (e *Elite) ordersOf(solution general.Solution) general.Solution {
	if !e.shop.Kind.OneOrder() {
		return solution
	}
	return general.Solution{Sequence: flow.Queued(e.shop, solution.Sequence), Machine: e.orders.Machine}
}

// number returns the operation of e.orders that stands for one of the instance.
func (e *Elite) number(op instances.Op) graph.Op {
	if e.shop.Kind.OneOrder() {
		return flow.InQueue(int32(op.Job))
	}
	return e.shop.Number(op)
}

// Member returns the run that Runs[i] stands for.
func (e *Elite) Member(i int) Run { return e.members[i] }

// MemberHas reports whether that run has a commonality.
func (e *Elite) MemberHas(i int, c Commonality) bool { return e.mined.HeldBy(c.element, i) }

// Kinds returns those that count: the paper's four, chains if they have a penalty,
// and machine assignments if the shop has a choice. One order of the jobs has no CPCs:
// a critical path passes from each job to the next, so they would repeat the DPCs.
func (e *Elite) Kinds(settings Settings) []Kind {
	kinds := []Kind{APC, SEC, DPC}
	if !e.shop.Kind.OneOrder() {
		kinds = append(kinds, CPC)
	}
	if settings.Chain.Penalty > 0 {
		kinds = append(kinds, Chain)
	}
	if e.shop.Parts.Choices {
		kinds = append(kinds, MAC)
	}
	return kinds
}

// Machine returns the machine on which most of the elite have an operation.
// Commonalities are about operations on that one.
func (e *Elite) Machine(op instances.Op) int {
	if e.shop.Kind.OneOrder() {
		return e.shop.Instance.Operation(op).Machine
	}
	return int(e.mined.Homes()[e.shop.Number(op)])
}

// Precedence returns the share of the elite in which a is before b, for two
// operations that take time on one machine, or are of one job in an open shop.
func (e *Elite) Precedence(a, b instances.Op) float64 {
	first, second := e.number(a), e.number(b)
	if e.shop.Kind == instances.Open && a.Job == b.Job {
		first, second = e.shop.JobSeat(first), e.shop.JobSeat(second)
	}
	return e.share(e.mined.Count(commonality.Element{Kind: commonality.APC, A: first, B: second}))
}

// Meets reports whether a share that the elite gave reaches a threshold.
func (e *Elite) Meets(share, threshold float64) bool {
	return share >= e.share(e.mined.Quorum(threshold))
}

// Count returns the number of commonalities of a kind at a threshold. Only the
// first call for a kind takes time.
func (e *Elite) Count(kind Kind, threshold float64) int {
	return e.tallies[kind]()[e.mined.Quorum(min(threshold, 1))]
}

// Estimated reports whether APCs are sampled; see [Counts].
func (e *Elite) Estimated() bool { return e.mined.Stride(commonality.APC) > 1 }

// Commonalities returns at most limit of those of a kind, most frequent first.
func (e *Elite) Commonalities(kind Kind, settings Settings, limit int) []Commonality {
	rules := e.rules(settings)
	quorum := e.mined.Quorum(rules.Of[kind].Threshold)
	elements := e.mined.Elements(context.Background(), commonality.Kind(kind), quorum)
	var list []Commonality
	for _, mined := range commonality.MostFrequent(elements, limit) {
		list = append(list, e.commonality(mined, rules))
	}
	return list
}

func (e *Elite) commonality(mined commonality.Mined, rules commonality.Rules) Commonality {
	ops, inJob := mined.Seated(e.shop)
	c := Commonality{
		Kind: Kind(mined.Kind), Machine: e.Machine(e.orders.Name(max(ops.A, ops.B))), InJob: inJob,
		Last:  mined.Kind == commonality.SEC && mined.B == graph.None,
		Share: e.share(mined.Count), element: mined.Element,
	}
	if inJob {
		c.Machine = instances.NoMachine
	}
	if rule := rules.Of[mined.Kind]; mined.Count >= e.mined.Quorum(rule.Threshold) {
		c.Penalty = rule.Penalty * rules.Unit
	}
	if rules.ByFrequency {
		c.Penalty *= c.Share
	}
	for _, op := range []graph.Op{ops.A, ops.B, ops.C} {
		if op != graph.None {
			c.Ops = append(c.Ops, e.orders.Name(op))
		}
	}
	return c
}

func (e *Elite) share(count int) float64 { return float64(count) / float64(len(e.Runs)) }

func (e *Elite) rules(s Settings) commonality.Rules {
	rules := commonality.Rules{ByFrequency: s.Weighting == "frequency", Unit: e.penaltyUnit(s.PenaltyUnit)}
	for _, kind := range Kinds() {
		rule := s.Rule(kind)
		rule.Penalty *= cmp.Or(s.PenaltyScale, 1)
		rules.Of[kind] = commonality.Rule(rule)
	}
	return rules
}

// penaltyUnit returns the value that a penalty of 1 stands for.
func (e *Elite) penaltyUnit(unit Choice) float64 {
	switch {
	case unit == "percent" && e.shop.Objective.Sum():
		return float64(e.members[0].Value()) / 100
	case unit == "percent": // a lateness may be 0, or below
		return float64(e.members[0].Makespan) / 100
	case unit == "mean":
		return e.shop.MeanDuration() * anneal.Scale(e.shop)
	}
	return float64(e.shop.Instance.TicksPerUnit()) * anneal.Scale(e.shop)
}

// counts returns nil if ctx ends.
func (e *Elite) counts(ctx context.Context, s Settings) *Counts {
	count := func(kind Kind) int {
		return e.mined.Number(ctx, commonality.Kind(kind), e.mined.Quorum(min(s.Rule(kind).Threshold, 1)))
	}
	counts := &Counts{
		APC: count(APC), SEC: count(SEC), DPC: count(DPC), CPC: count(CPC), Chain: count(Chain), MAC: count(MAC),
		Estimated: e.Estimated(),
	}
	if ctx.Err() != nil {
		return nil
	}
	return counts
}
