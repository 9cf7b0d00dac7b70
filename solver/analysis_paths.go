package solver

import (
	"cmp"
	"slices"

	"shoplab/instances"
	"shoplab/solver/internal/graph"
)

func (a *Analysis) findPaths(first []graph.Op) {
	g, shop := a.graph, a.graph.Shop
	var jobs []int
	for job := range slices.Backward(shop.Weight) {
		if g.Matters(job) {
			jobs = append(jobs, job)
		}
	}
	cost := func(job int) int64 { return shop.Cost(job, g.JobEnd(job)) }
	slices.SortStableFunc(jobs, func(i, j int) int { return cmp.Compare(cost(j), cost(i)) })
	if len(first) > 0 {
		a.addPath(int(shop.Job[first[0]]), slices.Clone(first))
	}
	for _, job := range jobs {
		if len(a.Paths) == maxPaths || len(a.Paths) == 1 && !a.Objective.Sum() {
			break
		}
		if len(a.Paths) == 0 || a.Paths[0].Job != job {
			a.addPath(job, a.pathTo(job))
		}
	}
	if len(a.Paths) == 0 {
		return
	}
	a.Path = a.Paths[0].Ops
	a.Blocks = a.cutPath(g.MachinePred)
	if shop.Kind == instances.Open {
		a.JobBlocks = a.cutPath(g.JobPred)
	}
}

// cutPath cuts Path wherever an operation does not follow its predecessor of one kind.
func (a *Analysis) cutPath(pred func(graph.Op) graph.Op) (blocks [][]instances.Op) {
	shop := a.graph.Shop
	for i, op := range a.Path {
		if i == 0 || pred(shop.Number(op)) != shop.Number(a.Path[i-1]) {
			blocks = append(blocks, nil)
		}
		blocks[len(blocks)-1] = append(blocks[len(blocks)-1], op)
	}
	return blocks
}

func (a *Analysis) pathTo(job int) []graph.Op {
	if a.Instance.Kind == instances.NoWait {
		return a.noWaitPath(job)
	}
	return a.graph.CriticalPath(nil, job, ^uint64(0))
}

// addPath takes the job too: if that needs no time, its path ends in another.
func (a *Analysis) addPath(job int, path []graph.Op) {
	if len(path) == 0 {
		return
	}
	named := JobPath{Job: job}
	for _, op := range slices.Backward(path) {
		named.Ops = append(named.Ops, a.graph.Shop.Name(op))
	}
	a.paths, a.Paths = append(a.paths, path), append(a.Paths, named)
}

// Critical reports whether an operation is on some longest path to a job that
// decides the value.
func (a *Analysis) Critical(op instances.Op) bool {
	if a.Instance.Kind == instances.NoWait {
		return a.criticalJobs[op.Job]
	}
	return a.graph.Critical(a.graph.Shop.Number(op))
}
