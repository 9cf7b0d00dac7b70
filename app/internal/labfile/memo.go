package labfile

import (
	"slices"
	"sync"
	"sync/atomic"

	"shoplab/instances"
	"shoplab/solver"
)

// A Memo keeps the costly parts of the latest scenes, so that the charts of one
// schedule share its analysis. It is safe for concurrent use, and a nil Memo
// keeps nothing.
type Memo struct {
	analyses recent[analysisKey, analysed]
	elites   recent[eliteKey, *solver.Elite]
	blocks   finished[*solver.Result, *solver.BuildingBlocks]
	paths    finished[*[]int64, []*solver.Frame]
	worked   finished[*solver.Result, []*solver.Frame]
	steps    finished[*solver.Result, []string]
}

type analysisKey struct {
	instance  *instances.Instance
	objective instances.Objective
	starts    *[]int64
	machines  *[]int
}

type analysed struct {
	analysis *solver.Analysis
	err      error
}

type eliteKey struct {
	firstRun *solver.Run
	share    float64
}

// Analysis is solver.AnalyzeFor or, if there are pieces, solver.AnalyzePieces.
func (m *Memo) Analysis(
	in *instances.Instance, objective instances.Objective, schedule solver.Schedule, machines instances.Assignment,
	pieces ...instances.Piece,
) (*solver.Analysis, error) {
	analyse := func() (*solver.Analysis, error) {
		if pieces != nil {
			return solver.AnalyzePieces(in, objective, pieces)
		}
		return solver.AnalyzeFor(in, objective, schedule, machines)
	}
	if m == nil {
		return analyse()
	}
	answer := m.analyses.get(analysisKey{in, objective, first(schedule), first(machines)}, func() analysed {
		analysis, err := analyse()
		return analysed{analysis, err}
	})
	return answer.analysis, answer.err
}

// first stands for a slice that never changes.
func first[T any](list []T) *T {
	if len(list) == 0 {
		return nil
	}
	return &list[0]
}

func (m *Memo) elite(result *solver.Result, phase int, share float64) *solver.Elite {
	if m == nil {
		return result.Elite(phase, share)
	}
	return m.elites.get(eliteKey{&result.Phases[phase].Runs[0], share}, func() *solver.Elite {
		return result.Elite(phase, share)
	})
}

// recent keeps two answers, since a picture of the state before may still be under way.
type recent[Key comparable, Answer any] struct {
	mu      sync.Mutex
	keys    [2]Key
	answers [2]func() Answer
}

func (r *recent[Key, Answer]) get(key Key, work func() Answer) Answer {
	r.mu.Lock()
	at := slices.Index(r.keys[:], key)
	if at < 0 {
		at, r.keys[1], r.answers[1] = 1, key, sync.OnceValue(work)
	}
	if at == 1 {
		slices.Reverse(r.keys[:])
		slices.Reverse(r.answers[:])
	}
	answer := r.answers[0]
	r.mu.Unlock()
	return answer()
}

// finished keeps the latest answer of work that may be cancelled, and so keeps no failure.
type finished[Key comparable, Answer any] struct {
	latest atomic.Pointer[answered[Key, Answer]]
}

type answered[Key comparable, Answer any] struct {
	key    Key
	answer Answer
}

func (f *finished[Key, Answer]) get(key Key, work func() (Answer, error)) (Answer, error) {
	latest := f.latest.Load()
	if latest != nil && latest.key == key {
		return latest.answer, nil
	}
	answer, err := work()
	if err == nil {
		f.latest.Store(&answered[Key, Answer]{key, answer})
	}
	return answer, err
}
