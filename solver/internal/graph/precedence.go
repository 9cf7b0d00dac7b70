package graph

import (
	"slices"

	"shoplab/instances"
)

// link enters the arcs between jobs. [Graph] knows nothing of them.
func (s *Shop) link(in *instances.Instance) {
	for j, job := range in.Jobs {
		for step, predecessors := range job.After {
			op := s.First[j] + Op(step)
			for _, other := range predecessors {
				if !s.Linked() {
					s.otherPreds, s.otherSuccs = make([][]Op, len(s.Duration)), make([][]Op, len(s.Duration))
				}
				pred := s.Number(other)
				s.otherPreds[op], s.otherSuccs[pred] = append(s.otherPreds[op], pred), append(s.otherSuccs[pred], op)
			}
		}
	}
}

// Linked reports whether there is precedence between jobs.
func (s *Shop) Linked() bool { return s.otherPreds != nil }

// OtherPreds lists the operations of other jobs that must end before op begins.
func (s *Shop) OtherPreds(op Op) []Op {
	if !s.Linked() {
		return nil
	}
	return s.otherPreds[op]
}

// OtherSuccs lists the operations of other jobs that wait for op.
func (s *Shop) OtherSuccs(op Op) []Op {
	if !s.Linked() {
		return nil
	}
	return s.otherSuccs[op]
}

// Tied reports whether the order of two operations is not a machine's to choose:
// they are of one job, or b comes directly after a.
func (s *Shop) Tied(a, b Op) bool { return s.Job[a] == s.Job[b] || slices.Contains(s.OtherPreds(b), a) }

// Leeway returns the first and the last place of a sequence to which the operation at a
// place can move, between its predecessors and its successors.
func (s *Shop) Leeway(sequence Sequence, at int) (first, last int) {
	first, last = at, at
	for first > 0 && !s.Tied(sequence[first-1], sequence[at]) {
		first--
	}
	for last+1 < len(sequence) && !s.Tied(sequence[at], sequence[last+1]) {
		last++
	}
	return first, last
}

// InOrder returns all operations, each after its predecessors and otherwise by number.
func (s *Shop) InOrder() Sequence { return s.Repaired(s.byNumber()) }

func (s *Shop) byNumber() Sequence {
	sequence := make(Sequence, s.Ops())
	for i := range sequence {
		sequence[i] = Op(i + 1)
	}
	return sequence
}

// Repaired makes a sequence of a list that heeds only each job's own order. An
// operation that comes too early is held back until its last predecessor is listed.
// Where all machines have one order, each job stands where its first operation does.
// The list is overwritten.
func (s *Shop) Repaired(list []Op) Sequence {
	if s.Kind.OneOrder() {
		return s.JobByJob(s.JobOrder(list))
	}
	if !s.Linked() {
		return list
	}
	// Each waits for its predecessors, and for its own turn in the list.
	waiting := make([]int32, len(s.Duration))
	for op := range waiting {
		waiting[op] = 1 + int32(flag(s.JobPred[op] != None)) + int32(len(s.otherPreds[op]))
	}
	sequence := list[:0]
	release := func(op Op) {
		waiting[op]--
		if waiting[op] == 0 && op != None {
			sequence = append(sequence, op)
		}
	}
	for _, op := range list {
		next := len(sequence)
		release(op)
		for ; next < len(sequence); next++ {
			release(s.JobSucc[sequence[next]])
			for _, succ := range s.otherSuccs[sequence[next]] {
				release(succ)
			}
		}
	}
	return sequence
}
