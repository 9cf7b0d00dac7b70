package solver

import (
	"context"
	"math/rand/v2"

	"golang.org/x/sync/errgroup"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/flow"
	"shoplab/solver/internal/general"
)

// A localSearch is what the phases wrap. search improves on start, draws all its
// random numbers from source, calls advance with the share done, and returns promptly when
// ctx ends. It is called from several goroutines at once.
type localSearch interface {
	search(ctx context.Context, start general.Solution, source *rand.PCG, guide guidance, advance func(float64)) Run
}

// guidance is what a phase learnt from the one before. It is zero in phase 1.
type guidance struct {
	penalties *commonality.Penalties
	fixed     *commonality.Fixed
}

// solveInPhases is the paper's scheme: independent runs, then runs from fresh starts
// that are guided by the commonalities of the best.
func solveInPhases(ctx context.Context, s *search) {
	in, count := s.result.Instance, s.settings.PhaseCount()
	if s.options.Phases > 0 {
		count = min(count, s.options.Phases)
	}
	reusable := s.options.Reuse.ReusablePhases(in, s.settings, s.options.From)
	if reusable > 0 && !s.options.Reuse.FromMachines.Equal(s.options.FromMachines) {
		reusable = 0
	}
	var elite *Elite
	for phase := range count {
		switch {
		case phase < reusable:
			s.adopt(s.options.Reuse.Phases[phase])
		case s.remoteWorkers > 0:
			s.failure = s.runPhaseRemotely(ctx, phase, elite)
		default:
			s.runPhase(ctx, phase, elite)
		}
		if s.failure != nil {
			return
		}
		elite = s.mine(ctx, phase, phase+1 < count)
		if ctx.Err() != nil {
			return
		}
	}
}

// mine counts a phase's commonalities, and returns its elite. That is nil if ctx ends, or
// if neither the counts nor another phase need it.
func (s *search) mine(ctx context.Context, phase int, guidesNext bool) (elite *Elite) {
	wantsCounts := !s.options.SkipCounts
	if wantsCounts || guidesNext {
		elite = newElite(ctx, s.shop, s.result.Phases[phase], s.settings.EliteShare)
	}
	var counts *Counts
	if wantsCounts && elite != nil {
		counts = elite.counts(ctx, s.settings)
	}
	s.update(func(r *Result) { r.Phases[phase].Commonalities, r.Stopped = counts, wantsCounts && counts == nil })
	return elite
}

func (s *search) runPhase(ctx context.Context, phase int, elite *Elite) {
	makeRun := s.runMaker(ctx, phase, elite)
	s.beginPhase(s.settings.Runs)
	var workers errgroup.Group
	workers.SetLimit(s.options.Workers)
	for number := range s.settings.Runs {
		workers.Go(func() error {
			if run, ok := makeRun(number, func(share float64) { s.advance(number, share) }); ok {
				s.record(run)
			}
			return nil
		})
	}
	_ = workers.Wait() // no worker fails
}

// runMaker returns the function that makes a phase's runs, guided by the elite of the phase before.
// Once ctx has ended it makes only the very first, which a result cannot do without.
func (s *search) runMaker(ctx context.Context, phase int, elite *Elite) func(int, func(float64)) (Run, bool) {
	local := s.settings.Method.row().localSearch(s.shop, s.settings, s.result.LowerBound)
	guide, from := s.settings.guidance(ctx, elite), givenStart(s.shop, s.options.From, s.options.FromMachines)
	return func(number int, advance func(float64)) (Run, bool) {
		tooLate := func() bool { return pause.Err(ctx) != nil && phase+number > 0 }
		if tooLate() {
			return Run{}, false
		}
		start, source := startOf(ctx, s.shop, s.settings, from, guide, phase, number)
		if tooLate() { // the start may not be the run's own
			return Run{}, false
		}
		run := local.search(ctx, start, source, guide, advance)
		run.Number = number
		return run, true
	}
}

// guidance is unfinished, and must not be followed, if ctx ends.
func (s Settings) guidance(ctx context.Context, elite *Elite) guidance {
	if elite == nil {
		return guidance{}
	}
	rules := elite.rules(s)
	guide := guidance{penalties: commonality.NewPenalties(ctx, elite.mined, rules)}
	switch {
	case !s.Method.has(fixesCommonalities):
	case s.Fix == "all", s.Fix == "bottleneck" && elite.shop.Kind.OneOrder(): // its order is that of all
		guide.fixed = commonality.Fix(ctx, elite.mined, rules, commonality.AllMachines)
	case s.Fix == "bottleneck":
		busiest := bounds.Compute(elite.shop.On(elite.mined.Homes())).BusiestMachineAt
		guide.fixed = commonality.Fix(ctx, elite.mined, rules, busiest)
	}
	return guide
}

// givenStart is nil unless there is a schedule to start from.
func givenStart(shop *general.Shop, from Schedule, machines instances.Assignment) *general.Solution {
	if from == nil {
		return nil
	}
	return new(from.solution(shop, machines))
}

// startOf returns a run's first schedule and its random stream.
func startOf(
	ctx context.Context, shop *general.Shop, s Settings, from *general.Solution, guide guidance, phase, number int,
) (general.Solution, *rand.PCG) {
	source := stream(s.Seed, phase, number)
	rng := rand.New(source)
	var wish general.Solution
	switch {
	case from != nil && phase == 0:
		wish = *from
	case s.Start == "rounds" || !s.Method.has(anneals):
		wish = shop.Greedy(shop.InRounds(rng))
	case s.Start == "random":
		wish = shop.Greedy(shop.Interleaved(rng))
	default:
		wish = dispatch.Policy{Rule: ruleNamed(Method(s.Start)).rule}.Solve(ctx, shop, rng)
	}
	switch {
	case guide.fixed == nil:
	case shop.Kind.OneOrder():
		wish = flow.Unqueued(shop, guide.fixed.Around(ctx, flow.Queued(shop, wish.Sequence)))
	default:
		wish = general.Solution{Sequence: guide.fixed.Around(ctx, wish.Sequence), Machine: guide.fixed.Machines()}
	}
	return wish, source
}

// stream gives each run random numbers of its own, so that no run depends on which worker
// makes it, or when.
func stream(seed uint64, phase, number int) *rand.PCG {
	return rand.NewPCG(mix(seed), mix(mix(seed)+uint64(phase+1)<<32+uint64(number)))
}

// mix is SplitMix64's scrambler: neighbouring seeds get unrelated streams.
func mix(x uint64) uint64 {
	x += 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
