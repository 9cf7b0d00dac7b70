package solver

import (
	"cmp"
	"slices"
	"sync"
	"time"

	"shoplab/solver/internal/general"
)

// reportEvery spaces the progress reports from within long runs.
const reportEvery = 100 * time.Millisecond

// A search is one call of Solve: what a method works from, and where it records
// its runs. Its methods are safe for concurrent use.
type search struct {
	shop     *general.Shop
	settings Settings
	options  Options
	// remoteWorkers, unless 0, is how many of the context's workers make the runs.
	remoteWorkers int
	// failure is why there is no result: a user's program gave no schedule, or a worker was lost.
	failure error
	// called is when Solve was, from which a time limit counts.
	called time.Time

	mu sync.Mutex
	// result's last phase is the one under way. A method may read LowerBound.
	result   Result
	underWay map[int]float64 // the share done of each unfinished run
	// began is where the time of the phase under way counts from. The phases share out
	// all the time of Solve: the first has the set-up, and each has what follows it.
	began, told time.Time
	adopted     int // phases
}

func (s *search) beginPhase(planned int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	now := time.Now()
	if last := len(s.result.Phases) - 1; last >= s.adopted {
		s.result.Phases[last].Seconds, s.began = now.Sub(s.began).Seconds(), now
	}
	s.result.Phases = append(s.result.Phases, Phase{Planned: planned})
	s.underWay, s.told = map[int]float64{}, now
}

// adopt takes over a phase of an earlier result.
func (s *search) adopt(phase Phase) {
	s.update(func(r *Result) { r.Phases, s.adopted = append(r.Phases, phase), s.adopted+1 })
}

// chargeRest gives the finished result's last phase the time that no phase has yet.
func (s *search) chargeRest(result *Result) {
	last, rest := len(result.Phases)-1, time.Since(s.began).Seconds()
	switch {
	case len(s.result.Phases) == s.adopted: // nothing was solved afresh
	case len(result.Phases) < len(s.result.Phases): // the phase under way was dropped
		result.Phases[last].Seconds += rest
	default:
		result.Phases[last].Seconds = rest
	}
}

// update changes the result under the lock.
func (s *search) update(change func(*Result)) {
	s.mu.Lock()
	defer s.mu.Unlock()
	change(&s.result)
}

// prove raises the result's lower bound.
func (s *search) prove(bound int64) {
	s.update(func(r *Result) { r.LowerBound = max(r.LowerBound, bound) })
}

// runOf makes a method's only run. Reaching the bound outranks any other ending.
func (s *search) runOf(solution general.Solution, iterations int, ending Ending) Run {
	run := runOf(s.shop, solution)
	run.Iterations, run.Ending = iterations, ending
	s.update(func(r *Result) {
		if run.Value() <= r.LowerBound {
			run.Ending = AtBound
		}
	})
	return run
}

// advance says what share of a run is done.
func (s *search) advance(number int, share float64) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.underWay[number] = share
	if time.Since(s.told) >= reportEvery {
		s.report()
	}
}

// record adds a run to the phase under way, or replaces the one of its number.
// A method with one long run shows its best so far by recording it as
// Interrupted, again and again.
func (s *search) record(run Run) {
	s.mu.Lock()
	defer s.mu.Unlock()
	phase := &s.result.Phases[len(s.result.Phases)-1]
	at, found := slices.BinarySearchFunc(phase.Runs, run, func(a, b Run) int { return cmp.Compare(a.Number, b.Number) })
	end := at
	if found {
		end++
	}
	// A fresh slice, because earlier reports share the old one.
	phase.Runs = slices.Concat(phase.Runs[:at], []Run{run}, phase.Runs[end:])
	phase.Seconds = time.Since(s.began).Seconds()
	if run.Ending != Interrupted {
		delete(s.underWay, run.Number)
	}
	s.report()
}

func (s *search) report() {
	if s.options.Progress != nil {
		s.told = time.Now()
		s.options.Progress(s.snapshot())
	}
}

func (s *search) snapshot() *Result {
	result := s.result
	var phasesDone float64
	for i, phase := range result.Phases {
		var runsDone float64
		for _, run := range phase.Runs {
			if run.Ending != Interrupted {
				runsDone++
			}
		}
		if i == len(result.Phases)-1 {
			for _, share := range s.underWay {
				runsDone += min(share, 0.999)
			}
		}
		phasesDone += runsDone / float64(phase.Planned)
	}
	result.Done = phasesDone / float64(s.settings.PhaseCount())
	result.Phases = slices.DeleteFunc(slices.Clone(result.Phases), func(p Phase) bool { return len(p.Runs) == 0 })
	return &result
}

// finish drops the interrupted runs that do not hold the best schedule: they
// would pass for poor results in every mean.
func (s *search) finish(contextEnded bool) *Result {
	result := s.snapshot()
	result.Stopped = result.Stopped || contextEnded && !result.Complete()
	bestPhase, _ := result.Best()
	best, last := result.BestRun(), len(result.Phases)-1
	runs := slices.DeleteFunc(slices.Clone(result.Phases[last].Runs), func(run Run) bool {
		return run.Ending == Interrupted && (last != bestPhase || run.Number != best.Number)
	})
	result.Phases[last].Runs = runs
	if len(runs) == 0 {
		result.Phases = result.Phases[:last]
	}
	return result
}
