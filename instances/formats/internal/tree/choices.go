package tree

import (
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

func pairOf(machine, duration *Node) *Node { return listOf(duration.Line, machine, duration) }

// options returns the ways to carry out a step, each a pair or an object, or nil
// if the node is no step. Bare pairs may be in either order; ordered says otherwise.
func (r *reader) options(step *Node, inChoice bool) (options []*Node, ordered bool) {
	isTimeOnMachine := func(item *Node) bool {
		return isNumber(item) && (len(step.Items) == 1 || r.isMachineKey(item.Key))
	}
	switch {
	case r.isOperation(step):
		return []*Node{step}, true
	case isPair(step):
		return []*Node{step}, step.Text != ""
	case startsAsPair(step):
		return []*Node{pairOf(step.Items[0], step.Items[1])}, true
	case step.IsObject() && every(step.Items, isTimeOnMachine):
		for _, item := range step.Items {
			options = append(options, pairOf(made(item.Key), item))
		}
		return options, true
	case inChoice:
		return nil, false
	case step.IsObject():
		inner := step.Named("alternatives", "options", "machines", "eligible_machines", "modes", "choices",
			"processing_times", "durations")
		if options, _ := r.options(inner, true); inner.IsObject() {
			return options, true
		}
		step = inner
	}
	for _, item := range step.Items {
		one, own := r.options(item, true)
		if one == nil {
			return nil, false
		}
		options = append(options, one...)
		ordered = own
	}
	return options, ordered
}

// startsAsPair recognises job_shop_lib's Operation(0, 3, …), and a list of machines before one duration.
func startsAsPair(n *Node) bool {
	if !isList(n) || len(n.Items) < 2 || n.Items[1].List {
		return false
	}
	return strings.HasSuffix(n.Text, "Operation") && isNumber(n.Items[1]) || len(n.Items) == 2 && n.Items[0].IsFlat()
}

func (r *reader) isMachineKey(key string) bool {
	return hasNumber(key) && !r.of(key).Has(words.Job) || r.of(key) == words.Meaning{}
}

// choices returns an operation for each machine of one that may list several.
func choices(place sheet.Place, machine, duration *Node) ([]draft.Op, error) {
	if !machine.List {
		return []draft.Op{{Place: place, Machine: machine.Cell, Duration: duration.cell()}}, nil
	}
	if len(machine.Items) == 0 {
		return nil, draft.Faultf(place, "an operation has no machine")
	}
	if duration.List && len(duration.Items) != len(machine.Items) {
		return nil, draft.Faultf(place, "an operation has a choice of %d machines, but %d durations",
			len(machine.Items), len(duration.Items))
	}
	ops := make([]draft.Op, len(machine.Items))
	for i, item := range machine.Items {
		ops[i] = draft.Op{Place: place, Machine: item.cell(), Duration: duration.Cell}
		if duration.List {
			ops[i].Duration = duration.Items[i].cell()
		}
	}
	return ops, nil
}

// checkIsChoice qualifies the shop if a list that was read as an operation's choice of
// machines may, by its key, be those that it needs at once.
func (r *reader) checkIsChoice(key string, list *Node) {
	if len(list.Items) > 1 && words.MayBeMachineDemand(key) {
		r.outside["use of several machines at once"] = list.Place()
		r.Note(`The lists under %s were read as choices of machines; call them "machines" if they are.`, sheet.Quote(key))
	}
}

// eitherOrder reads choices of bare pairs: (machine, duration), or the other way
// round as OR-Tools' flexible example has them.
func (r *reader) eitherOrder(shop draft.Shop) (draft.Result, error) {
	turned := shop
	turned.Jobs = slices.Clone(shop.Jobs)
	turned.EachOp(func(_ int, op *draft.Op) { op.Machine, op.Duration = op.Duration, op.Machine })
	option := func(name, description string, shop draft.Shop) draft.Option {
		read := func() (draft.Result, error) { return r.Build(shop) }
		return draft.Option{Name: name, Description: description, Read: read}
	}
	if r.DurationFirst() {
		return r.Build(turned)
	}
	return r.Choose(func(candidates []draft.Candidate) int {
		// Machines count up without gaps, and a step lists them in order; durations do neither.
		scores := []int{likeMachines(shop, candidates[0].Instance), likeMachines(turned, candidates[1].Instance)}
		if scores[0] == scores[1] {
			return -1
		}
		return slices.Index(scores, slices.Max(scores))
	}, option("machine-first", "In each pair the machine comes first, then its duration.", shop),
		option("duration-first", "In each pair the duration comes first, then the machine.", turned))
}

func likeMachines(shop draft.Shop, in *instances.Instance) (score int) {
	if !draft.NamesMachines(in) {
		score = 2
	}
	for _, job := range shop.Jobs {
		for _, op := range job.Ops {
			numbers := []int{wholeOf(op.Machine.Text)}
			for _, other := range op.Others {
				numbers = append(numbers, wholeOf(other.Machine.Text))
			}
			if !slices.IsSorted(numbers) {
				return score
			}
		}
	}
	return score + 1
}
