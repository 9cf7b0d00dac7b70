package tree

import (
	"cmp"
	"strconv"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// hasOnlyTimes recognises a job with a list of times, and nothing about machines.
func (r *reader) hasOnlyTimes(job *Node) bool {
	times := r.field(job, words.Duration, (*Node).IsFlat)
	isOnlyList := every(job.Items, func(item *Node) bool { return item == times || !item.List })
	return times != nil && isOnlyList && r.routeIn(job, isAny) == nil
}

func (r *reader) ofFlowJobs(n, owner *Node) (draft.Result, error) {
	shop := r.declared(owner, "0")
	for _, item := range n.Items {
		job, times := r.job(item), r.field(item, words.Duration, (*Node).IsFlat)
		shop.MachineCount = cmp.Or(shop.MachineCount, len(times.Items))
		if len(times.Items) != shop.MachineCount {
			return draft.Result{}, draft.Faultf(times.Place(),
				"the job has %d times and no route, so it needs one for each of the %d machines",
				len(times.Items), shop.MachineCount)
		}
		for m, time := range times.Items {
			job.Ops = append(job.Ops, onMachine(m, time))
		}
		r.giveOwn(&job, item, times.Items)
		job.Relations = r.jobRelations(item, job.Name, &shop)
		shop.Jobs = append(shop.Jobs, job)
	}
	if !r.Wants(draft.FlowShop) {
		return draft.Result{}, draft.ErrNoRoutes
	}
	return r.Unrouted(shop)
}

// machineList returns the list in which an object has one item for each machine, or nil.
func (r *reader) machineList(n *Node) *Node {
	return r.field(n, words.Machine, func(item *Node) bool {
		return isList(item) && words.IsPlural(item.Key) && !r.routes[item]
	})
}

// machines returns how many machines an object declares or lists.
func (r *reader) machines(n *Node) int {
	return cmp.Or(r.count(n, words.Machine), len(cmp.Or(r.machineList(n), &Node{}).Items))
}

// spreadOverMachines lets jobs that name no machine run on any that stand beside them.
func (r *reader) spreadOverMachines(shop *draft.Shop, beside *Node) {
	if !shop.NamesNoMachine() || r.machines(beside) < 2 {
		return
	}
	list := r.machineList(beside)
	switch {
	case list == nil && len(beside.where(words.IsSpeed).Items) == r.machines(beside):
		for m := range r.machines(beside) {
			shop.Details = append(shop.Details, draft.Machine{Name: sheet.Made("M" + strconv.Itoa(m+1))})
		}
	case list == nil:
		shop.OnEqualMachines(r.counter(beside, words.Machine).value())
		return
	case list.IsFlat():
		for _, name := range list.Items {
			shop.Details = append(shop.Details, draft.Machine{Place: name.Place(), Name: name.Cell})
		}
	}
	all := sheet.Made("Machines")
	for m := range shop.Details {
		shop.Details[m].Workcentre = all
	}
	shop.EachOp(func(_ int, op *draft.Op) { op.Machine = all })
}
