package tree

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// afterMatrix is where Shoplab writes each operation's predecessors.
const afterMatrix = "after_matrix"

// A relationRole is what a key may say of links and waits.
type relationRole struct {
	predecessors, successors words.Strength
	wait                     words.Wait
	isDelivery, isChildren   bool
}

func relationRoleOf(key string) relationRole {
	return relationRole{
		words.Predecessors(key), words.Successors(key), words.WaitOf(key), words.IsDelivery(key), words.IsChildren(key),
	}
}

func (r *reader) isLink(key string) bool {
	return max(r.relationOf(key).predecessors, r.relationOf(key).successors) > words.None
}

// isNames recognises a name or a list of them.
func isNames(n *Node) bool { return !n.IsObject() && every(n.Items, isScalar) }

// relations returns what a job's or a step's fields say of links and waits, or nil.
func (r *reader) relations(n *Node, id sheet.Cell, shop *draft.Shop) *draft.Relations {
	relations := draft.Relations{ID: id}
	found := id.Text != ""
	for _, item := range n.Items {
		role := r.relationOf(item.Key)
		switch {
		case item.Key == "" || !isNames(item):
			continue
		case role.predecessors > words.None:
			relations.After = item.cell()
		case role.successors > words.None:
			relations.Before = item.cell()
		case role.wait == words.WaitBefore && isNumber(item):
			relations.WaitBefore = item.Cell
		case role.wait != words.NotAWait && isNumber(item):
			relations.WaitAfter = item.Cell
		case role.isDelivery && isNumber(item) && len(item.Key) > 1:
			relations.Delivery = item.Cell
		default:
			continue
		}
		found = true
		shop.Doubtful = shop.Doubtful || max(role.predecessors, role.successors) == words.Possible
	}
	if !found {
		return nil
	}
	relations.Place = n.Place()
	return &relations
}

// jobRelations takes a job's id for a further name.
func (r *reader) jobRelations(job *Node, name sheet.Cell, shop *draft.Shop) *draft.Relations {
	id := job.Named("id", "job_id").Cell
	if id.Text == name.Text {
		id = sheet.Cell{}
	}
	return r.relations(job, id, shop)
}

// idOf returns what a step is called by others.
func (r *reader) idOf(step *Node) sheet.Cell {
	if !step.IsObject() {
		return sheet.Cell{}
	}
	own := cmp.Or(r.field(step, words.Step, isScalar), &Node{})
	return firstGiven(step.Named("id").Cell, own.Cell, step.Named("name").Cell)
}

// withChildren lists the jobs, each followed by those that go into it, and links them by position.
func (r *reader) withChildren(items []*Node) (jobs []*Node, links []draft.Link) {
	position := func(j int) sheet.Cell { return sheet.Made("#" + strconv.Itoa(j+1)) }
	var add func(job *Node)
	add = func(job *Node) {
		parent := len(jobs)
		jobs = append(jobs, job)
		children := job.where(func(key string) bool { return r.relationOf(key).isChildren })
		if !every(children.Items, func(child *Node) bool { return r.operationsOf(child) != nil }) {
			return
		}
		for _, child := range children.Items {
			links = append(links, draft.Link{Place: child.Place(), First: position(len(jobs)), Second: position(parent)})
			add(child)
		}
	}
	for _, item := range items {
		add(item)
	}
	return jobs, links
}

// linkLists returns the entries of an object that may link its jobs.
func (r *reader) linkLists(n *Node) []*Node {
	if len(n.Items) > maxFields {
		return nil
	}
	return slices.DeleteFunc(slices.Concat(n.Items, n.Named("constraints").Items), func(item *Node) bool {
		return len(item.Items) == 0 || !r.isLink(item.Key) && !words.IsLinkList(item.Key)
	})
}

// giveLinks reads those that stand beside the jobs.
func (r *reader) giveLinks(shop *draft.Shop, beside *Node) {
	for _, list := range r.linkLists(beside) {
		if list.Key == afterMatrix {
			giveAfterMatrix(shop, list)
		} else if !mayCountOperations(shop, list) {
			shop.Links = slices.Concat(shop.Links, r.linksIn(list, len(shop.Jobs)))
		}
	}
	shop.OneMachine = shop.OneMachine || r.machines(beside) == 1
	shop.Activities = shop.Activities || r.inActivities
}

// mayCountOperations reports whether numbers could as well be those of nameless operations as of their jobs.
func mayCountOperations(shop *draft.Shop, list *Node) bool {
	job := shop.Jobs[0]
	hasNames := job.Name.Text != "" || len(job.Ops) > 0 && job.Ops[0].Relations != nil
	hasSteps := slices.ContainsFunc(shop.Jobs, func(job draft.Job) bool { return len(job.Ops) > 1 })
	return hasSteps && !hasNames && !strings.Contains(strings.ToLower(list.Key), "job")
}

func giveAfterMatrix(shop *draft.Shop, matrix *Node) {
	fits := func(job draft.Job, row *Node) bool { return len(job.Ops) == len(row.Items) }
	if !slices.EqualFunc(shop.Jobs, matrix.Items, fits) {
		return
	}
	shop.JobsFirst = true
	for j, row := range matrix.Items {
		ops := slices.Clone(shop.Jobs[j].Ops)
		for step, list := range row.Items {
			ops[step].Relations = &draft.Relations{Place: list.Place(), After: list.cell()}
		}
		shop.Jobs[j].Ops = ops
	}
}

// linksIn reads pairs, records, or a list for each job. It returns none of another shape.
func (r *reader) linksIn(list *Node, jobs int) (links []draft.Link) {
	role := r.relationOf(list.Key)
	// Under "dependencies" a name has what it waits for, and under "edges" what follows it.
	ownerIsSecond := role.predecessors > words.None
	arePairs := !list.IsObject() && every(list.Items, isPair)
	for j, item := range list.Items {
		link := draft.Link{Place: item.Place()}
		switch {
		case arePairs:
			link.First, link.Second = item.Items[0].Cell, item.Items[1].Cell
		case item.IsObject() && !list.IsObject():
			var ok bool
			if link, ok = linkOf(item); !ok {
				return nil
			}
		case !isNames(item):
			return nil
		case list.IsObject():
			link.First, link.Second = sheet.Made(item.Key), item.cell()
		case len(list.Items) == jobs && max(role.predecessors, role.successors) == words.Sure && !isFlags(list):
			link.First, link.Second = sheet.Made("#"+strconv.Itoa(j+1)), item.cell()
		default:
			return nil
		}
		if ownerIsSecond && !arePairs && !item.IsObject() {
			link.First, link.Second = link.Second, link.First
		}
		links = append(links, link)
	}
	return links
}

// isFlags recognises a square of ones and zeros, which lists no names.
func isFlags(list *Node) bool { return list.IsMatrix() && list.Matrix().Width() == len(list.Items) }

func linkOf(record *Node) (link draft.Link, ok bool) {
	var keys []string
	for _, item := range record.Items {
		keys = append(keys, item.Key)
	}
	at, complete := words.LinkFields(keys)
	if !complete || !every(record.Items, isNames) {
		return link, false
	}
	row := sheet.Row{Cells: record.cells()}
	return draft.Link{
		Place: record.Place(), First: row.At(at[words.FirstEnd]), Second: row.At(at[words.SecondEnd]),
		Kind: row.At(at[words.LinkKind]), Lag: row.At(at[words.LinkLag]),
	}, true
}

// giveTravel reads a matrix of times between machines that go by number, or by name.
func (r *reader) giveTravel(shop *draft.Shop, beside *Node) {
	matrix := beside.where(words.IsTravel)
	switch {
	case matrix.IsObject() && every(matrix.Items, isKeyedNumbers):
		for _, row := range matrix.Items {
			for _, time := range row.Items {
				trip := draft.Setup{From: sheet.Made(row.Key), To: sheet.Made(time.Key), Time: time.value()}
				shop.Travel = append(slices.Clip(shop.Travel), trip)
			}
		}
	case isList(matrix) && matrix.IsMatrix():
		var times []draft.Value
		for _, time := range matrix.leaves() {
			times = append(times, time.value())
		}
		shop.TravelBetween(shop.Stages(), times)
	}
}

// giveDeliveries reads a delivery time for each job.
func (r *reader) giveDeliveries(shop *draft.Shop, beside *Node) {
	list := beside.where(func(key string) bool { return r.relationOf(key).isDelivery })
	if len(list.Items) == 0 || !every(list.Items, isNumber) || len(list.Key) == 1 && !shop.NamesNoMachine() {
		return
	}
	for j, item := range perJob(shop.Jobs, list) {
		relations := *cmp.Or(shop.Jobs[j].Relations, &draft.Relations{Place: item.Place()})
		relations.Delivery = item.Cell
		shop.Jobs[j].Relations = &relations
	}
}

// areLinkedTasks recognises records with a duration each, which fields of their own link, or a list beside them.
func (r *reader) areLinkedTasks(n, owner *Node) bool {
	isLinked := func(task *Node) bool { return task.where(r.isLink).Key != "" }
	isTask := func(task *Node) bool {
		return task.IsObject() && r.has(task, words.Duration, isScalar) && r.operationsOf(task) == nil
	}
	meaning := r.of(n.Key)
	mayBeTasks := n.Key == "" || meaning.Has(words.Job) || meaning.Has(words.Step) || words.IsActivity(n.Key)
	return mayBeTasks && isTask(n.Items[0]) && (slices.ContainsFunc(n.Items, isLinked) || len(r.linkLists(owner)) > 0)
}
