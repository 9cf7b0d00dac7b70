package judge_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

// tieRich draws shops of every family, with durations from 1 to 3.
func tieRich(seed uint64) []*instances.Instance {
	rng := rand.New(rand.NewPCG(seed, 0))
	shops := []*instances.Instance{shoptest.Preemptive(seed, 5, 1+rng.IntN(3))}
	for _, kind := range []instances.Kind{instances.Plain, instances.Open, instances.Permutation, instances.NoWait} {
		shops = append(shops, shoptest.OfKind(seed, 10, kind))
	}
	open, project, linked := routed(rng, 4, 2, true), routed(rng, 3, 2, false), oneMachine(rng, 6)
	open.Kind = instances.Open
	for job := range project.Jobs {
		for step := range project.Jobs[job].Operations {
			project.Jobs[job].Operations[step].Machine = instances.NoMachine
		}
	}
	project.Machines = nil
	tree, released, jackson := oneMachine(rng, 7), oneMachine(rng, 6), routed(rng, 5, 2, true)
	for job := 1; job < 6; job++ {
		linked.AddAfter(instances.Op{Job: job}, instances.Op{Job: rng.IntN(job)})
		tree.AddAfter(instances.Op{Job: job}, instances.Op{Job: rng.IntN(job)})
		released.Jobs[job].Release = rng.Int64N(4)
	}
	project.AddAfter(instances.Op{Job: 2}, instances.Op{Job: 0, Step: 1})
	for job := range tree.Jobs {
		tree.Jobs[job].Operations[0].Duration = 1
	}
	jackson.Jobs[0].Operations = jackson.Jobs[0].Operations[:1]
	jackson.Jobs[1].Operations = jackson.Jobs[1].Operations[:1]
	shops = append(shops, open, project, linked, released, jackson, copies(tree, 2), copies(linked, 3),
		oneMachine(rng, 6), routed(rng, 5, 2, false), routed(rng, 5, 4, false), routed(rng, 4, 3, true))
	for _, in := range shops {
		shorten(in)
	}
	return shops
}

func shorten(in *instances.Instance) {
	if in.Kind == instances.Preemptive {
		for _, job := range in.Jobs {
			job.Operations[0].Duration = max(job.Operations[0].Duration, int64(len(in.Machines)))
			for _, others := range job.Alternatives {
				for i := range others {
					others[i].Duration = job.Operations[0].Duration
				}
			}
		}
		return
	}
	for _, job := range in.Jobs {
		for step := range job.Operations {
			job.Operations[step].Duration = 1 + (job.Operations[step].Duration+2)%3
		}
		for _, others := range job.Alternatives {
			for i := range others {
				others[i].Duration = 1 + (others[i].Duration+2)%3
			}
		}
	}
}

func routed(rng *rand.Rand, jobs, machines int, shuffled bool) *instances.Instance {
	rows := make([][]int64, jobs)
	for job := range rows {
		route := rng.Perm(machines)
		if !shuffled {
			slices.Sort(route)
		}
		for _, machine := range route {
			rows[job] = append(rows[job], int64(machine), 1+rng.Int64N(3))
		}
	}
	return shoptest.Shop("routed", rows...)
}

func oneMachine(rng *rand.Rand, jobs int) *instances.Instance {
	in := routed(rng, jobs, 1, false)
	for job := range in.Jobs {
		in.Jobs[job].Due = new(3 + 2*rng.Int64N(3))
	}
	return in
}

func copies(in *instances.Instance, count int) *instances.Instance {
	in, err := in.WithCopies(0, count)
	if err != nil {
		panic(err)
	}
	return in
}

// renumbered puts job j in the place jobs[j], and likewise the machines.
func renumbered(in *instances.Instance, jobs, machines []int) *instances.Instance {
	out := *in
	out.Jobs, out.Details = slices.Clone(in.Jobs), slices.Clone(in.Details)
	for machine, detail := range in.Details {
		out.Details[machines[machine]] = detail
	}
	for j, job := range in.Jobs {
		job.Operations, job.Alternatives, job.After = slices.Clone(job.Operations), deep(job.Alternatives), deep(job.After)
		for step, op := range job.Operations {
			if op.Machine != instances.NoMachine {
				job.Operations[step].Machine = machines[op.Machine]
			}
		}
		for _, others := range job.Alternatives {
			for i := range others {
				others[i].Machine = machines[others[i].Machine]
			}
		}
		for _, before := range job.After {
			for i := range before {
				before[i].Job = jobs[before[i].Job]
			}
		}
		out.Jobs[jobs[j]] = job
	}
	return &out
}

// numberedBack undoes renumbered for a run.
func numberedBack(run solver.Run, jobs, machines []int) (back solver.Run) {
	for _, job := range jobs {
		back.Schedule = append(back.Schedule, run.Schedule[job])
		if run.Machines != nil {
			row := slices.Clone(run.Machines[job])
			for step := range row {
				row[step] = slices.Index(machines, row[step])
			}
			back.Machines = append(back.Machines, row)
		}
	}
	for _, piece := range run.Pieces {
		piece.Job, piece.Machine = slices.Index(jobs, piece.Job), slices.Index(machines, piece.Machine)
		back.Pieces = append(back.Pieces, piece)
	}
	return back
}

func deep[T any](rows [][]T) [][]T {
	rows = slices.Clone(rows)
	for i := range rows {
		rows[i] = slices.Clone(rows[i])
	}
	return rows
}

func solve(t *testing.T, in *instances.Instance, settings solver.Settings) solver.Run {
	t.Helper()
	result, err := solver.Solve(t.Context(), in, settings, solver.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return result.BestRun()
}

// verdict is "" for a right schedule.
func verdict(t *testing.T, in *instances.Instance, settings solver.Settings, run solver.Run) string {
	t.Helper()
	slip, err := solver.FirstSlip(t.Context(), in, settings, run)
	if err != nil {
		t.Fatalf("%s on %s: %v", settings.Method, in.Name, err)
	}
	if slip == nil {
		return ""
	}
	return slip.Message
}
