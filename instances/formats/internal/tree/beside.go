package tree

import (
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// hardDeadlines are job_shop_lib's, which the model lacks.
const hardDeadlines = "deadlines_matrix"

// beside returns an object's own items and those of its metadata that are not yet used.
func (r *reader) beside(about *Node) *Node {
	items := slices.Concat(about.Items, about.Named("metadata").Items)
	return listOf(0, slices.DeleteFunc(items, func(item *Node) bool { return r.routes[item] })...)
}

// addParts adds to a shop what stands beside its routes.
func (r *reader) addParts(about *Node) func(*draft.Shop) error {
	return func(shop *draft.Shop) error {
		if !about.IsObject() || len(about.Items) > maxFields {
			return nil
		}
		beside := r.beside(about)
		for _, role := range draft.TermRoles {
			list := r.field(beside, role, func(item *Node) bool {
				isForAll := role != words.Weight && isNumber(item) && len(item.Key) > 2
				return item.Key != hardDeadlines && (item.List || isForAll)
			})
			if list == nil {
				continue
			}
			for _, other := range beside.Items {
				if other != list && other.Key == list.Key && other.List && !r.OnlyClassic() {
					if other.cell().Text != list.cell().Text {
						return givenTwice(list, other)
					}
					r.use(other)
				}
			}
			if err := r.giveAll(shop, role, list); err != nil {
				return err
			}
		}
		if r.OnlyClassic() {
			return nil
		}
		if deadlines := beside.Named(hardDeadlines); hasNumbers(deadlines) {
			r.leaveOut("deadlines", deadlines)
		}
		r.describeJobs(shop, beside)
		r.giveFamilies(shop, beside)
		r.describeMachines(shop, beside)
		r.giveSetups(shop, beside)
		r.spreadOverMachines(shop, beside)
		giveSpeeds(shop, beside)
		r.giveLinks(shop, beside)
		r.giveTravel(shop, beside)
		r.giveDeliveries(shop, beside)
		return nil
	}
}

// describeJobs reads a list of jobs that stands beside a list of their operations.
func (r *reader) describeJobs(shop *draft.Shop, beside *Node) {
	list := r.field(beside, words.Job, isRecords)
	if list == nil || slices.ContainsFunc(list.Items, r.isJob) {
		return
	}
	byName := map[string]*Node{}
	for _, item := range list.Items {
		for _, name := range []*Node{item.Named("name"), item.Named("id", "job_id", "job")} {
			byName[sheet.Key(name.Text)] = listOf(item.Line, append([]*Node{name}, item.Items...)...)
		}
	}
	for j := range shop.Jobs {
		job := &shop.Jobs[j]
		if item := byName[sheet.Key(job.Name.Text)]; item != nil && job.Name.Text != "" {
			job.Ops, job.Terms = slices.Clone(job.Ops), slices.Clip(job.Terms)
			r.giveOwn(job, item, slices.Repeat([]*Node{{}}, len(job.Ops)))
			r.use(item.Items[0])
		}
	}
	if len(list.Items) > len(shop.Jobs) {
		r.outside["jobs without operations"] = list.Place()
	}
}
