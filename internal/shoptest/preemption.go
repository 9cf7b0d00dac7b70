package shoptest

import (
	"math"
	"math/bits"
	"math/rand/v2"
	"strconv"

	"shoplab/instances"
)

// OrderKinds are the kinds of shop, beside the plain one, in which a schedule is an order on each machine.
var OrderKinds = []instances.Kind{instances.Open, instances.Permutation, instances.NoWait}

// mostPreempted bounds the jobs whose every schedule can be tried.
const mostPreempted = 5

// Preemptive returns a small pre-emptive shop with due dates, and by chance any other part
// that the kind allows.
func Preemptive(seed uint64, jobs, machines int) *instances.Instance {
	rng := rand.New(rand.NewPCG(seed, 2))
	in := &instances.Instance{Name: "preemptive-" + strconv.FormatUint(seed, 10), Machines: []string{""}}
	released, weighted, linked := rng.IntN(2) == 0, rng.IntN(2) == 0, rng.IntN(5) == 0
	for j := range jobs {
		job := instances.Job{Operations: []instances.Operation{{Duration: rng.Int64N(int64(7 - machines))}}}
		if j == 0 || rng.IntN(8) > 0 {
			job.Due = new(rng.Int64N(10) - 1)
		}
		if released {
			job.Release = rng.Int64N(5)
		}
		if weighted {
			job.Weight = new(rng.Int64N(5))
		}
		in.Jobs = append(in.Jobs, job)
		if linked && j > 0 && rng.IntN(2) == 0 {
			in.AddAfter(instances.Op{Job: j}, instances.Op{Job: rng.IntN(j)})
		}
	}
	in, err := in.WithCopies(0, machines)
	if err == nil && machines > 1 && rng.IntN(6) == 0 {
		in.Details[rng.IntN(machines)].Release = 1 + rng.Int64N(3)
	}
	if err == nil {
		in, err = in.As(instances.Preemptive)
	}
	if err != nil {
		panic(err)
	}
	return in
}

// PreemptiveOptimum tries, for every tick, every set of jobs that could run in it.
func PreemptiveOptimum(in *instances.Instance, objective instances.Objective) int64 {
	e := tickEnumeration{in: in, objective: objective, horizon: in.Horizon(), known: map[tickState]int64{}}
	var start tickState
	for j := range in.Jobs {
		start.left[j] = in.JobTime(j)
	}
	return e.best(start)
}

type tickState struct {
	time int64
	left [mostPreempted]int64
	done uint // a bit for each job
}

type tickEnumeration struct {
	in        *instances.Instance
	objective instances.Objective
	horizon   int64
	known     map[tickState]int64
}

const noSchedule = math.MaxInt64

// best returns the least cost of the jobs that are not done.
func (e *tickEnumeration) best(s tickState) int64 {
	var ready uint
	for j, job := range e.in.Jobs {
		if s.done&(1<<j) != 0 || job.Release > s.time || !e.predecessorsDone(j, s.done) {
			continue
		}
		if s.left[j] == 0 {
			s.done |= 1 << j
			return e.with(j, s.time, e.best(s))
		}
		ready |= 1 << j
	}
	switch best, ok := e.known[s]; {
	case ok:
		return best
	case bits.OnesCount(s.done) == len(e.in.Jobs) && e.objective.Sum():
		return 0
	case bits.OnesCount(s.done) == len(e.in.Jobs):
		return math.MinInt64
	case s.time > e.horizon:
		return noSchedule
	}
	best, running := int64(noSchedule), min(bits.OnesCount(ready), e.machinesAt(s.time))
	for set := range ready + 1 {
		if set&^ready == 0 && bits.OnesCount(set) == running { // work done sooner never hurts
			next := s
			next.time++
			for j := range e.in.Jobs {
				next.left[j] -= int64(set >> j & 1)
			}
			best = min(best, e.best(next))
		}
	}
	e.known[s] = best
	return best
}

func (e *tickEnumeration) predecessorsDone(job int, done uint) bool {
	for _, before := range e.in.After(instances.Op{Job: job}) {
		if done&(1<<before.Job) == 0 {
			return false
		}
	}
	return true
}

func (e *tickEnumeration) machinesAt(time int64) (count int) {
	for machine := range e.in.Machines {
		if e.in.Detail(machine).Release <= time {
			count++
		}
	}
	return count
}

// with adds the cost of a job that ends at a time to that of the others.
func (e *tickEnumeration) with(job int, end, others int64) int64 {
	cost, due := end, e.in.Jobs[job].Due
	if others == noSchedule || e.objective.NeedsDueDates() && due == nil {
		return others
	}
	if e.objective.NeedsDueDates() {
		cost -= *due
	}
	if !e.objective.Sum() {
		return max(cost, others)
	}
	cost = max(cost, 0)
	if e.objective.Term() == instances.LateTerm {
		cost = min(cost, 1)
	}
	if e.objective.Weighted() {
		cost *= e.in.Weight(job)
	}
	return others + cost
}
