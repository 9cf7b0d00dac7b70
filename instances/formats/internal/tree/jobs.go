package tree

import (
	"cmp"
	"errors"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// ofList reads a list of jobs, or of records with one operation each.
func (r *reader) ofList(n, owner *Node) ([]draft.Result, error) {
	if len(n.Items) == 0 {
		return nil, draft.ErrNothing
	}
	meaning := r.of(n.Key)
	holdsJobs := meaning.Has(words.Job) || meaning.Has(words.Route) || meaning.Has(words.Step) ||
		slices.Contains([]string{"", "data", "instance", "problem"}, n.Key)
	folded, ok := fold(n, r.count(owner, words.Job))
	isFlatJobs := ok && n.IsFlat() && meaning.Has(words.Job)
	if isFlatJobs && isCount(n.Items[len(n.Items)-1]) && len(folded.Items[0].Items) > 1 {
		n = folded
	}
	first, modes := n.Items[0], owner.Named("modes")
	// Once a list is known to hold jobs, each of its items has to be one.
	surelyJobs := meaning.Has(words.Job) && !n.IsObject() && slices.ContainsFunc(n.Items, r.isJob)
	hollow := slices.IndexFunc(n.Items, func(item *Node) bool { return len(item.Items) == 0 })
	switch {
	case hollow >= 0 && (surelyJobs || meaning[words.Job] == words.Sure && r.isJob(first)):
		return nil, draft.Faultf(n.Items[hollow].Place(), "job %d has no operations", hollow+1)
	case !every(n.Items, hasBrackets):
		return nil, draft.ErrNothing
	}
	if records := r.asRecords(n, owner, holdsJobs); records != nil {
		r.inActivities = words.IsActivity(n.Key)
		return r.ofRecords(records)
	}
	switch {
	case meaning.Has(words.Step) && modes.IsMatrix() && n.IsMatrix() && len(first.Items) == 3:
		return nil, draft.Faultf(n.Place(), "%s lists operations whose machines and durations stand apart in %s (%s), "+
			"which Shoplab does not join; give them as one table of job, step, machine and duration, "+
			"with a row for each choice", sheet.Quote(n.Key), sheet.Quote(modes.Key), modes.Place())
	case holdsJobs && isBareNumbers(n):
		result, err := plain.Numbers(r.Context, n.Matrix(), r.count(owner, words.Machine))
		if errors.Is(err, plain.ErrUnplaced) {
			err = draft.Faultf(n.Place(),
				"these lists seem to be an operation each, but nothing says which value is what; "+
					"name them in a comment, as in # (job, machine, duration)")
		}
		return draft.One(result, err)
	case r.has(first, words.Route, func(item *Node) bool { return !item.List && !isNumber(item) }):
		return r.ofRecords(n)
	case holdsJobs && (n.Key != "" || !n.IsObject()) && every(n.Items, r.hasOnlyTimes):
		return draft.One(r.ofFlowJobs(n, owner))
	case r.operationsOf(first) == nil && !surelyJobs, n.IsObject() && holdsInstances(r.of(first.Key), first.Key):
		return nil, draft.ErrNothing
	}
	return draft.One(r.ofJobs(n, owner))
}

func isBareNumbers(n *Node) bool {
	first := n.Items[0]
	return every(n.Items, (*Node).IsFlat) && isNumber(first.Items[0]) && (first.Key == "" || hasNumber(first.Key))
}

// holdsInstances tells {"jobs": […]} from {"J1": […]}.
func holdsInstances(meaning words.Meaning, key string) bool {
	return !hasNumber(key) && (meaning[words.Job] == words.Sure || meaning.Has(words.Route) || key == "data")
}

func (r *reader) isJob(n *Node) bool {
	return r.isOperation(n) || r.isLoneJob(n) || r.operationsOf(n) != nil
}

func (r *reader) isOperation(n *Node) bool {
	return n.IsObject() && r.has(n, words.Duration, isScalar) && r.has(n, words.Machine, isAny)
}

// isLoneJob recognises a job of a single machine: a duration, and a due date or the like.
func (r *reader) isLoneJob(n *Node) bool {
	isRecord := n.IsObject() && every(n.Items, isScalar) && r.has(n, words.Duration, isScalar)
	return isRecord && !r.has(n, words.Machine, isScalar) && r.hasTerm(n, isScalar)
}

// hasLists recognises a step with a list of machines and one of their durations.
func (r *reader) hasLists(n *Node) bool {
	return r.has(n, words.Machine, (*Node).IsFlat) && r.has(n, words.Duration, (*Node).IsFlat)
}

// operationsOf returns a job's steps, or nil if the node is no job.
func (r *reader) operationsOf(job *Node) []*Node {
	isSteps := func(list *Node) bool {
		if !isList(list) {
			return false
		}
		options, _ := r.options(list.Items[0], false)
		return options != nil || r.of(list.Key).Has(words.Step) && r.hasLists(list.Items[0])
	}
	if !job.IsObject() {
		if isSteps(job) {
			return job.Items
		}
		return nil
	}
	if list := cmp.Or(r.field(job, words.Route, isSteps), r.field(job, words.Step, isSteps)); list != nil {
		// Operations that name their jobs make this a whole instance.
		namesJob := func(item *Node) bool { return !item.List && r.of(item.Key)[words.Job] == words.Sure }
		if !r.has(list.Items[0], words.Job, namesJob) || r.has(job, words.Job, isScalar) || job.Named("id").Text != "" {
			return list.Items
		}
		return nil
	}
	times, machines := r.field(job, words.Duration, (*Node).IsFlat), r.routeIn(job, (*Node).IsFlat)
	if times == nil || machines == nil {
		return nil
	}
	steps := make([]*Node, max(len(times.Items), len(machines.Items)))
	at := func(list *Node, i int) *Node {
		if i < len(list.Items) {
			return list.Items[i]
		}
		return &Node{}
	}
	for i := range steps {
		steps[i] = listOf(times.Line, at(machines, i), at(times, i))
	}
	return steps
}

// job returns an item of a list of jobs, as yet without operations.
func (r *reader) job(item *Node) draft.Job {
	id := cmp.Or(r.field(item, words.Job, isScalar), item.Named("id"))
	name := firstGiven(item.Named("name", "job_name", "label").Cell, sheet.Made(item.Key), id.Cell)
	r.Use(id.Cell)
	return draft.Job{Place: item.Place(), Name: name}
}

func (r *reader) ofJobs(n, owner *Node) (draft.Result, error) {
	var shop draft.Shop
	var pairs draft.Matrix
	onlyPairs, flexible := true, false
	var items []*Node
	items, shop.Links = r.withChildren(n.Items)
	for j, item := range items {
		job := r.job(item)
		job.Relations = r.jobRelations(item, job.Name, &shop)
		row := sheet.Row{Place: job.Place}
		steps := r.operationsOf(item)
		for k, step := range steps {
			options, ordered := r.options(step, false)
			if options == nil && r.hasLists(step) {
				options, ordered = []*Node{step}, true
			}
			if options == nil {
				return draft.Result{}, draft.Faultf(step.Place(),
					"job %d step %d does not have a machine and a duration", j+1, k+1)
			}
			op, err := r.operation(step, options, item, owner)
			if err != nil {
				return draft.Result{}, err
			}
			op.Relations = r.relations(step, r.idOf(step), &shop)
			onlyPairs = onlyPairs && !ordered && !item.IsObject()
			flexible = flexible || len(op.Others) > 0
			job.Ops = append(job.Ops, op)
			row.Cells = append(row.Cells, op.Machine, op.Duration)
		}
		if item.IsObject() || !onlyPairs {
			r.giveOwn(&job, item, steps)
		}
		if len(job.Ops) == 0 {
			return draft.Result{}, draft.Faultf(job.Place, "job %d has no operations", j+1)
		}
		r.useRepeats(item, steps, j, job.Name.Text)
		shop.Jobs = append(shop.Jobs, job)
		pairs.Rows = append(pairs.Rows, row)
		pairs.Labels = append(pairs.Labels, job.Name)
	}
	declared := r.declared(owner, shop.Jobs[0].Ops[0].Machine.Text)
	if onlyPairs && !flexible && declared.MachineNames == nil {
		return plain.Pairs(r.Context, pairs, declared.MachineCount)
	}
	declared.Jobs, declared.Network = shop.Jobs, shop.Network
	if onlyPairs && flexible {
		return r.eitherOrder(declared)
	}
	return r.Build(declared)
}

// useRepeats uses a job's count of its steps, and their numbers of the job, where they agree.
func (r *reader) useRepeats(job *Node, steps []*Node, j int, name string) {
	if size := r.field(job, words.Step, isCount); size != nil && wholeOf(size.Text) == len(steps) {
		r.use(size)
	}
	for _, step := range steps {
		own := r.field(step, words.Job, isNumber)
		if own != nil && (own.Text == name || wholeOf(own.Text) == j) {
			r.use(own)
		}
	}
}

func (r *reader) operation(step *Node, options []*Node, job, owner *Node) (draft.Op, error) {
	var all []draft.Op
	for _, n := range options {
		machine := r.field(n, words.Machine, isAny)
		duration := cmp.Or(r.field(n, words.Duration, isScalar), r.field(n, words.Duration, isAny))
		if !n.IsObject() {
			machine, duration = n.Items[0], n.Items[1]
		}
		ops, err := choices(n.Place(), machine, duration)
		if err != nil {
			return draft.Op{}, err
		}
		// An instances.Instance, marshalled as it is, counts in ticks.
		if decimals := owner.Named("decimals"); n.IsObject() && isCount(decimals) {
			ops[0].Duration.Text += "e-" + decimals.Text
			r.use(decimals)
		}
		r.checkIsChoice(machine.Key, machine)
		for _, op := range ops {
			op.Lot = r.lotOf(duration, n, step, job)
			all = append(all, op)
		}
	}
	if number := r.field(step, words.Step, isNumber); number != nil {
		all[0].Step = number.Cell
	}
	return draft.Either(all), nil
}
