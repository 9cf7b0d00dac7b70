package bounds

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/ratio"
)

// assignmentWork bounds the cubic work of all assignment problems of one shop.
const assignmentWork = 3_000_000

// A visit is all of one job's work in a group of machines.
type visit struct {
	Task
	job int
	end int64      // the job's earliest
	op  general.Op // the last of them
}

// visitsTo returns the visits of the jobs that count, and what is left of alone without
// those jobs. There are none if the times would overflow.
func (r *relaxation) visitsTo(g group, alone int64) (visits []visit, rest int64) {
	shop, speed := r.shop, int64(len(g.machines))
	visits = make([]visit, 0, min(len(g.ops), shop.Jobs()))
	for _, op := range g.ops {
		job := int(shop.Job[op])
		if shop.Weight[job] == 0 {
			continue
		}
		if r.heads[op] > math.MaxInt64/8/speed {
			return nil, alone
		}
		if len(visits) == 0 || visits[len(visits)-1].job != job {
			visits = append(visits, visit{Task: Task{Head: r.heads[op]}, job: job, end: r.ends[shop.Last(job)]})
			alone -= shop.Cost(job, r.ends[shop.Last(job)])
		}
		v := &visits[len(visits)-1]
		v.Head, v.Duration, v.Tail, v.op = min(v.Head, r.heads[op]), v.Duration+r.lengths[op], r.tails[op], op
	}
	return visits, alone
}

// sumOn bounds a sum by one group, with k machines taken for one that is k times
// as fast. Jobs that stay away from it cost what they do alone.
func (r *relaxation) sumOn(g group, alone int64) int64 {
	shop, speed := r.shop, int64(len(g.machines))
	visits, rest := r.visitsTo(g, alone)
	if len(visits) == 0 {
		return rest
	}
	tasks := make([]Task, len(visits))
	for i, v := range visits {
		tasks[i] = v.Task
	}
	turns, n := new(Turns).Ends(nil, tasks, speed), len(visits)
	bound := max(r.inTurn(visits, turns), r.bySmith(visits, speed))
	if n*n <= (assignmentWork-r.work)/n {
		r.work += n * n * n
		bound = max(bound, new(Matcher).Cheapest(n, n, func(i, turn int) int64 {
			return shop.Cost(visits[i].job, max(visits[i].end, turns[turn]+visits[i].Tail))
		}))
	}
	return rest + bound
}

// inTurn is the quick bound: the earliest turns go to the most urgent visits, and
// every job has the lowest weight.
func (r *relaxation) inTurn(visits []visit, turns []int64) (sum int64) {
	shop, weight := r.shop, int64(math.MaxInt64)
	dues := make([]int64, len(visits))
	for i, v := range visits {
		dues[i], weight = shop.Due[v.job]-v.Tail, min(weight, shop.Weight[v.job])
	}
	slices.Sort(dues)
	onTime := 0
	for i, due := range dues {
		switch {
		case shop.Objective.Term() != instances.LateTerm:
			sum += max(turns[i]-due, 0)
		case turns[onTime] <= due:
			onTime++
		default:
			sum++
		}
	}
	return weight * sum
}

// bySmith lets all visits arrive with the first, where the order of Smith's rule
// has the least weighted sum of ends. Tardiness is at least lateness.
func (r *relaxation) bySmith(visits []visit, speed int64) (sum int64) {
	shop := r.shop
	if shop.Objective.Term() == instances.LateTerm {
		return 0
	}
	order := slices.Clone(visits)
	slices.SortFunc(order, func(a, b visit) int {
		return ratio.Compare(a.Duration, shop.Weight[a.job], b.Duration, shop.Weight[b.job])
	})
	first := slices.MinFunc(visits, func(a, b visit) int { return cmp.Compare(a.Head, b.Head) }).Head
	var work, weightedWork int64
	total, term := new(big.Int), new(big.Int) // far due dates could overflow it
	for _, v := range order {
		work += v.Duration
		weightedWork += shop.Weight[v.job] * work
		total.Add(total, term.Mul(big.NewInt(shop.Weight[v.job]), big.NewInt(first+v.Tail-shop.Due[v.job])))
	}
	total.Add(total, big.NewInt(divideUp(weightedWork, speed)))
	if total.Sign() < 0 {
		return 0
	}
	return total.Int64()
}
