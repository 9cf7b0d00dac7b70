package preempt

import (
	"cmp"
	"iter"
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/minheap"
)

// A Rule runs, at every moment, the ready jobs with the lowest keys.
type Rule struct {
	Key func(in *instances.Instance, job int, left int64) int64
	// Show words a key, as in "3 left".
	Show func(in *instances.Instance, key int64) string
}

const never = math.MaxInt64

// LeastLeft is the rule of the shortest remaining processing time.
var LeastLeft = Rule{
	Key:  func(_ *instances.Instance, _ int, left int64) int64 { return left },
	Show: func(in *instances.Instance, left int64) string { return in.FormatTime(left) + " left" },
}

// DueFirst is the rule of the earliest due date.
var DueFirst = Rule{
	Key: func(in *instances.Instance, job int, _ int64) int64 {
		return *cmp.Or(in.Jobs[job].Due, new(int64(never)))
	},
	Show: func(in *instances.Instance, due int64) string {
		if due == never {
			return "never due"
		}
		return "due " + in.FormatTime(due)
	},
}

// SRPT runs the jobs with the shortest remaining processing time.
func SRPT(in *instances.Instance) iter.Seq[Step] { return LeastLeft.steps(in) }

// EDD runs the jobs that are due first.
func EDD(in *instances.Instance) iter.Seq[Step] { return DueFirst.steps(in) }

// steps has one for each moment at which a job arrives or ends, unless nothing is left to run.
func (r Rule) steps(in *instances.Instance) iter.Seq[Step] {
	return func(yield func(Step) bool) {
		s := newSimulation(in, r)
		for next := int64(0); next != never; {
			s.now = next
			s.event = event{}
			s.clearEnded()
			s.admit()
			s.assign()
			next = s.nextEvent()
			if s.work(next) || len(s.event.instant) > 0 {
				if !yield(Step{s.pieces, s.event.job(), s.describe}) {
					return
				}
			}
		}
	}
}

const idle = -1

type simulation struct {
	in   *instances.Instance
	rule Rule
	now  int64
	// These go by job.
	left       []int64
	waitingFor []int
	successors [][]int

	future, ready minheap.Heap // by arrival, and by key
	// running has each machine's piece, or idle.
	running []int
	pieces  []instances.Piece
	event   event
}

func newSimulation(in *instances.Instance, r Rule) *simulation {
	jobs := len(in.Jobs)
	s := &simulation{
		in: in, rule: r, running: slices.Repeat([]int{idle}, len(in.Machines)),
		left: make([]int64, jobs), waitingFor: make([]int, jobs), successors: make([][]int, jobs),
	}
	for job := range jobs {
		s.left[job] = duration(in, job)
		for _, before := range in.After(instances.Op{Job: job}) {
			s.waitingFor[job]++
			s.successors[before.Job] = append(s.successors[before.Job], job)
		}
		if s.waitingFor[job] == 0 {
			s.future.Push(in.Jobs[job].Release, int32(job))
		}
	}
	return s
}

func (s *simulation) key(job int) int64 { return s.rule.Key(s.in, job, s.left[job]) }

func (s *simulation) clearEnded() {
	for machine, piece := range s.running {
		if piece != idle && s.left[s.pieces[piece].Job] == 0 {
			s.running[machine] = idle
			s.event.ended = append(s.event.ended, s.pieces[piece].Job)
			s.releaseSuccessors(s.pieces[piece].Job)
		}
	}
}

func (s *simulation) releaseSuccessors(job int) {
	for _, next := range s.successors[job] {
		s.waitingFor[next]--
		if s.waitingFor[next] == 0 {
			s.future.Push(s.in.Jobs[next].Release, int32(next))
		}
	}
}

// admit takes in the jobs that have arrived. One without work is done at once.
func (s *simulation) admit() {
	for len(s.future) > 0 && s.future[0].Key <= s.now {
		job := int(s.future.Pop().Item)
		if s.left[job] > 0 {
			s.ready.Push(s.key(job), int32(job))
			s.event.arrived = append(s.event.arrived, job)
			continue
		}
		s.pieces = append(s.pieces, instances.Piece{Job: job, Start: s.now, End: s.now})
		s.event.instant = append(s.event.instant, job)
		s.releaseSuccessors(job)
	}
}

// assign gives the best waiting jobs a machine. In a tie, nothing is interrupted.
func (s *simulation) assign() {
	for len(s.ready) > 0 {
		machine, key := s.weakestMachine()
		if machine == idle || s.running[machine] != idle && s.ready[0].Key >= key {
			break
		}
		best := s.ready.Pop()
		start := start{contender: contender{int(best.Item), best.Key}, machine: machine}
		if piece := s.running[machine]; piece != idle {
			start.interrupts = &contender{s.pieces[piece].Job, key}
			s.ready.Push(key, int32(s.pieces[piece].Job))
		}
		s.running[machine] = len(s.pieces)
		s.pieces = append(s.pieces, instances.Piece{Job: start.job, Machine: machine, Start: s.now, End: s.now})
		s.event.starts = append(s.event.starts, start)
	}
	if machine, key := s.weakestMachine(); machine != idle && s.running[machine] != idle {
		s.event.weakest = contender{s.pieces[s.running[machine]].Job, key}
	}
}

// weakestMachine returns a free one, or else the one whose job has the highest key.
// It is idle if none has been released yet.
func (s *simulation) weakestMachine() (weakest int, key int64) {
	weakest = idle
	for machine, piece := range s.running {
		switch {
		case s.in.Detail(machine).Release > s.now:
		case piece == idle:
			return machine, never
		case weakest == idle || s.key(s.pieces[piece].Job) >= key:
			weakest, key = machine, s.key(s.pieces[piece].Job)
		}
	}
	return weakest, key
}

func (s *simulation) nextEvent() int64 {
	next := int64(never)
	if len(s.future) > 0 {
		next = s.future[0].Key
	}
	for machine, piece := range s.running {
		if piece != idle {
			next = min(next, s.now+s.left[s.pieces[piece].Job])
		} else if release := s.in.Detail(machine).Release; release > s.now && len(s.ready) > 0 {
			next = min(next, release)
		}
	}
	return next
}

// work runs the machines until a time, and reports whether any had a job.
func (s *simulation) work(until int64) (busy bool) {
	for _, piece := range s.running {
		if piece != idle {
			s.pieces[piece].End = until
			s.left[s.pieces[piece].Job] -= until - s.now
			busy = true
		}
	}
	return busy
}
