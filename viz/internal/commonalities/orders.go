package commonalities

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/memo"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/shops"
)

// An element is about one order: a machine's, a job's in an open shop, or the one that all
// machines have. There a job's first operation stands for it.

type eliteKey struct {
	elite   *solver.Elite
	machine int
}

var eliteOrders memo.Latest[eliteKey, [][]instances.Op]

// machinesInView lists the operations of each machine that several jobs share, or just the
// jobs where all machines have one order.
func machinesInView(d *drawing.Drawing) [][]instances.Op {
	if !d.In.Kind.OneOrder() {
		return sharedMachines(d.View.Picked(shops.OperationsByMachine(d.In)))
	}
	return sharedMachines([][]instances.Op{allJobs(d.In)})
}

func allJobs(in *instances.Instance) []instances.Op {
	jobs := make([]instances.Op, len(in.Jobs))
	for job := range jobs {
		jobs[job].Job = job
	}
	return jobs
}

// membersOfOrder lists all that is in the order which a finding is about.
func membersOfOrder(d *drawing.Drawing, f overlay.Finding) []instances.Op {
	switch {
	case f.InJob:
		return shops.Listed(d.In).Of[f.Ops[0].Job]
	case d.In.Kind.OneOrder():
		return allJobs(d.In)
	}
	return shops.OperationsByMachine(d.In)[f.Machine]
}

// orderIn returns that order in a schedule.
func orderIn(a *solver.Analysis, f overlay.Finding) []instances.Op {
	switch {
	case f.InJob:
		return a.Route(f.Ops[0].Job)
	case a.Instance.Kind.OneOrder():
		return jobOrderOf(a)
	}
	return a.Machines[f.Machine]
}

func jobOrderOf(a *solver.Analysis) (order []instances.Op) {
	for _, job := range a.JobOrder() {
		order = append(order, instances.Op{Job: job})
	}
	return order
}

// ordersFor returns that order in each member of the elite, the best first.
func ordersFor(d *drawing.Drawing, f overlay.Finding) (orders [][]instances.Op) {
	if !f.InJob {
		return ordersOn(d, f.Machine)
	}
	route := membersOfOrder(d, f)
	for i := range d.Scene.Elite.Runs {
		orders = append(orders, shops.SortByStart(slices.Clone(route), d.Scene.Elite.Member(i).Schedule))
	}
	return orders
}

// whereOf completes "the order".
func whereOf(d *drawing.Drawing, f overlay.Finding) string {
	switch {
	case f.InJob:
		return "within " + d.In.JobName(f.Ops[0].Job)
	case d.In.Kind.OneOrder():
		return "of the jobs, which all machines follow"
	}
	return "on " + d.In.MachineName(f.Machine)
}

func sameOrder(a, b overlay.Finding) bool {
	return a.Machine == b.Machine && (!a.InJob || a.Ops[0].Job == b.Ops[0].Job)
}

// findBeside counts an element in the order that another finding is about, if it can be there.
func findBeside(d *drawing.Drawing, other overlay.Finding, element solver.Element) (overlay.Finding, bool) {
	if other.InJob {
		element = "job-" + element
	}
	finding, ok := overlay.Find(d, element)
	return finding, ok && sameOrder(finding, other)
}

// ordersOn returns each member's order on a machine, the best first.
func ordersOn(d *drawing.Drawing, machine int) [][]instances.Op {
	elite := d.Scene.Elite
	return eliteOrders.Get(eliteKey{elite, machine}, func() [][]instances.Op {
		candidates := candidatesFor(d.Shop, machine)
		orders := make([][]instances.Op, len(elite.Runs))
		for i := range orders {
			run := elite.Member(i)
			elsewhere := func(op instances.Op) bool { return run.Machines != nil && run.Machines[op.Job][op.Step] != machine }
			orders[i] = shops.SortByStart(slices.DeleteFunc(slices.Clone(candidates), elsewhere), run.Schedule)
			// A job that skips the machine has a place in the one order all the same.
			if d.Shop.Kind.OneOrder() && len(candidates) < len(d.Shop.Jobs) {
				if a, err := solver.Analyze(d.Shop, run.Schedule); err == nil {
					orders[i] = jobOrderOf(a)
				}
			}
		}
		return orders
	})
}

func candidatesFor(in *instances.Instance, machine int) (candidates []instances.Op) {
	for op := range shops.Operations(in) {
		if duration, may := in.DurationOn(op, machine); may && duration > 0 {
			candidates = append(candidates, op)
		}
	}
	return candidates
}
