package labfile

import (
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// A sketch is a result without the schedules and traces that its seed gives
// again. A run that was cut short is there whole, since no seed says where, and so
// is a program's, since a picture never starts one.
type sketch struct {
	solver.Result
	// Digest is that of all schedules, to tell whether they came out the same.
	Digest string `json:"digest"`
}

// sketchOf also keeps the schedule of pictured, a run of the result or nil.
func sketchOf(result *solver.Result, pictured *solver.Run) sketch {
	s := sketch{*result, digest(result)}
	s.Phases = slices.Clone(s.Phases)
	for p, phase := range result.Phases {
		s.Phases[p].Runs = slices.Clone(phase.Runs)
		for r := range phase.Runs {
			if run := &s.Phases[p].Runs[r]; !s.holdsWhole(*run) {
				run.Trace, run.Generations, run.Birth = nil, nil, nil
				run.Pieces = nil
				if &phase.Runs[r] != pictured {
					run.Schedule, run.Machines = nil, nil
				}
			}
		}
	}
	return s
}

func (s sketch) holdsWhole(run solver.Run) bool {
	return run.Ending == solver.Interrupted || s.Settings.Method == solver.Program
}

func digest(result *solver.Result) string {
	hash := sha256.New()
	for _, phase := range result.Phases {
		for _, run := range phase.Runs {
			for _, starts := range run.Schedule {
				_ = binary.Write(hash, binary.LittleEndian, starts) // a hash takes anything
			}
			for _, machines := range run.Machines {
				fmt.Fprint(hash, machines)
			}
			for _, piece := range run.Pieces {
				fmt.Fprint(hash, piece)
			}
		}
	}
	return hex.EncodeToString(hash.Sum(nil)[:8])
}

// remake solves the sketch again. The note is empty if all came out the same.
func (s sketch) remake(
	ctx context.Context, in *instances.Instance, options solver.Options,
) (result *solver.Result, note string, err error) {
	if len(s.Phases) == 0 {
		return nil, "", damaged(errOutside("the number of phases"))
	}
	s.Instance = in
	result, whole := s.filledFrom(&solver.Result{})
	if !whole {
		solved, err := s.solve(ctx, options)
		if err != nil {
			return nil, "", err
		}
		result, whole = s.filledFrom(solved)
		if !whole {
			return nil, "", damaged(errOutside("a run's number"))
		}
	}
	if digest(result) != s.Digest {
		objective := s.Settings.Objective
		note = fmt.Sprintf("%s (%s) could not be matched exactly: "+
			"its schedules come out differently with this version of Shoplab. "+
			"The best %s is %s, and was %s.", in.Name, s.Settings,
			objective.Noun(), objective.Format(in, bestValue(result)), objective.Format(in, bestValue(&s.Result)))
	}
	return result, note, nil
}

// solve goes on no longer than it takes to have the sketch's runs.
func (s sketch) solve(ctx context.Context, options solver.Options) (*solver.Result, error) {
	work, enough := context.WithCancel(ctx)
	defer enough()
	progress := options.Progress
	options.Phases, options.From, options.FromMachines = len(s.Phases), s.From, s.FromMachines
	options.Progress = func(soFar *solver.Result) {
		if progress != nil {
			progress(soFar)
		}
		if s.Phases[len(s.Phases)-1].Complete() {
			return // the phase must end as usual, with its commonalities counted
		}
		if _, whole := s.filledFrom(soFar); whole {
			enough()
		}
	}
	solved, err := solver.Solve(work, s.Instance, s.Settings, options)
	return solved, cmp.Or(ctx.Err(), damaged(err))
}

// filledFrom returns the sketch with its runs taken from solved, and whether all
// were there. The seconds stay those of the picture.
func (s sketch) filledFrom(solved *solver.Result) (*solver.Result, bool) {
	result := s.Result
	result.Phases = slices.Clone(s.Phases)
	for p, phase := range s.Phases {
		var found solver.Phase
		if p < len(solved.Phases) {
			found = solved.Phases[p]
			result.LowerBound, result.Proof = solved.LowerBound, solved.Proof
		}
		if phase.Commonalities != nil && found.Commonalities != nil {
			result.Phases[p].Commonalities = found.Commonalities
		}
		result.Phases[p].Runs = slices.Clone(phase.Runs)
		for r, run := range phase.Runs {
			if s.holdsWhole(run) {
				continue
			}
			at, ok := slices.BinarySearchFunc(found.Runs, run.Number, func(a solver.Run, number int) int {
				return cmp.Compare(a.Number, number)
			})
			if !ok || found.Runs[at].Ending == solver.Interrupted {
				return nil, false
			}
			result.Phases[p].Runs[r] = found.Runs[at]
		}
	}
	return &result, true
}

// bestValue does not need the result to have been checked.
func bestValue(result *solver.Result) int64 {
	best := int64(maxValue)
	for _, phase := range result.Phases {
		for _, run := range phase.Runs {
			best = min(best, run.Value())
		}
	}
	return best
}
