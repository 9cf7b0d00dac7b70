package timing

import (
	"shoplab/instances"
)

// A passage says how long after its start a job that never waits reaches a machine.
type passage struct {
	machine int
	after   int64
}

func passagesOf(in *instances.Instance) [][]passage {
	passages := make([][]passage, len(in.Jobs))
	for j, job := range in.Jobs {
		var after int64
		for _, op := range job.Operations {
			passages[j] = append(passages[j], passage{op.Machine, after})
			after += op.Duration
		}
	}
	return passages
}

// arrivalByKind delays an arrival as the kind of shop asks.
func (b *Builder) arrivalByKind(op Op, arrival int64) int64 {
	switch job := b.shop.nodes[op].job; {
	case b.shop.kind == instances.Open:
		return max(arrival, b.JobFree[job])
	case b.shop.kind == instances.NoWait && op == b.shop.first[job]:
		for _, p := range b.shop.passages[job] {
			arrival = max(arrival, b.Free[p.machine]-p.after)
		}
	}
	return arrival
}

// jobByJob lists each job's operations together, where its first one stands.
func (s *Shop) jobByJob(sequence []Op) []Op {
	grouped := make([]Op, 0, len(sequence))
	for _, op := range sequence {
		job := s.nodes[op].job
		for step := 0; op == s.first[job] && step < len(s.passages[job]); step++ {
			grouped = append(grouped, op+Op(step))
		}
	}
	return grouped
}
