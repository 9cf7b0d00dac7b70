package tree

import (
	"cmp"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// dropAbsentDues blanks the -1 that stands for no due date in a list of them.
func (r *reader) dropAbsentDues(n *Node) {
	dues := r.field(n, words.Due, func(item *Node) bool { return item.IsFlat() && len(item.Key) > 1 })
	for _, due := range cmp.Or(dues, &Node{}).Items {
		if due.Text == "-1" {
			r.use(due)
			r.Note("A due date of -1 was taken to mean that the job has none.")
			due.Text = ""
		}
	}
}

// perJob returns the item of each job from a list or from an object keyed by job, or else nil.
func perJob(jobs []draft.Job, list *Node) []*Node {
	if !list.List {
		return slices.Repeat([]*Node{list}, len(jobs))
	}
	if list.IsObject() && jobs[0].Name.Text != "" {
		items, position := slices.Repeat([]*Node{{}}, len(jobs)), map[string]int{}
		for j, job := range jobs {
			position[sheet.Key(job.Name.Text)] = j + 1
		}
		for _, item := range list.Items {
			if position[sheet.Key(item.Key)] == 0 {
				return nil
			}
			items[position[sheet.Key(item.Key)]-1] = item
		}
		return items
	}
	if len(list.Items) != len(jobs) {
		return nil
	}
	return list.Items
}

func (r *reader) giveAll(shop *draft.Shop, role words.Role, list *Node) error {
	items := perJob(shop.Jobs, list)
	if items == nil {
		if r.of(list.Key)[role] == words.Sure && len(list.Items) > 0 && !r.OnlyClassic() {
			return draft.Faultf(list.Place(), "the %d values of %s are not one for each of the %d jobs",
				len(list.Items), sheet.Quote(list.Key), len(shop.Jobs))
		}
		return nil
	}
	for j, item := range items {
		job := &shop.Jobs[j]
		job.Terms = slices.Clip(job.Terms)
		if item.List {
			r.giveByStep(job, role, item.Items)
		} else {
			r.give(job, role, item)
		}
	}
	return nil
}

// give also uses a value such as "inf", which gives no term.
func (r *reader) give(job *draft.Job, role words.Role, value *Node) {
	job.Give(role, value.Cell, value.Place())
	r.Use(value.Cell)
}

// giveByStep takes the first operation's release time and the last one's due date.
// The others are left out, unless they follow from those.
func (r *reader) giveByStep(job *draft.Job, role words.Role, values []*Node) {
	if len(values) == 0 {
		return
	}
	own := values[0]
	if role == words.Due {
		own = values[len(values)-1]
	}
	r.give(job, role, own)
	earliest := decimal.Value(own.Text)
	for step, value := range values {
		switch {
		case value == own || draft.IsBlank(value.Text) || value.Text == own.Text:
		case role == words.Weight:
			r.give(job, role, value)
		case role == words.Due:
			r.leaveOut("due dates of single operations", value)
		case decimal.Value(value.Text) > earliest:
			r.leaveOut("release times of single operations", value)
		}
		r.Use(value.Cell)
		if step < len(job.Ops) && len(job.Ops[step].Others) == 0 {
			earliest += decimal.Value(job.Ops[step].Duration.Text)
		}
	}
}

// giveOwn takes the terms that a job's object, or its steps, have as fields.
func (r *reader) giveOwn(job *draft.Job, item *Node, steps []*Node) {
	for _, role := range draft.TermRoles {
		if field := r.scalar(item, role); field != nil {
			r.give(job, role, field)
			continue
		}
		values := slices.Repeat([]*Node{{}}, len(steps))
		for i, step := range steps {
			if field := r.field(step, role, isScalar); field != nil && r.of(field.Key)[role] == words.Sure {
				values[i] = field
			}
		}
		r.giveByStep(job, role, values)
	}
	family := r.scalar(item, words.Family)
	for i, step := range steps {
		if own := cmp.Or(r.scalar(step, words.Family), family); own != nil && r.isFamily(own.Key) {
			job.Ops[i].Family = own.Cell
		}
	}
}

// isFamily takes a key such as "status" for one only in a file with set-ups.
func (r *reader) isFamily(key string) bool {
	if r.of(key)[words.Family] != words.Possible {
		return true
	}
	if r.hasSetups == nil {
		r.hasSetups = new(r.Ledger.HasKey(words.IsAboutSetups))
	}
	return *r.hasSetups
}

// scalar returns an object's value with that role, or nil.
func (r *reader) scalar(n *Node, role words.Role) *Node {
	return r.field(n, role, func(item *Node) bool { return !item.List && !words.IsMass(item.Key) })
}

func (r *reader) giveFamilies(shop *draft.Shop, beside *Node) {
	list := r.field(beside, words.Family, func(item *Node) bool {
		return item.List && r.of(item.Key)[words.Family] != words.Possible
	})
	if list == nil || slices.ContainsFunc(shop.Jobs[0].Ops, func(op draft.Op) bool { return op.Family.Text != "" }) {
		return
	}
	for j, item := range perJob(shop.Jobs, list) {
		shop.Jobs[j].Ops = slices.Clone(shop.Jobs[j].Ops)
		for step := range shop.Jobs[j].Ops {
			shop.Jobs[j].Ops[step].Family = item.Cell
			if step < len(item.Items) {
				shop.Jobs[j].Ops[step].Family = item.Items[step].Cell
			}
		}
	}
}
