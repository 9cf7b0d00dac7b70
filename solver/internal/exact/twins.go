package exact

import (
	"slices"

	"shoplab/solver/internal/general"
	"shoplab/solver/internal/lcg"
)

// twins are machines that could swap all their work without any change in time.
// Of the schedules that differ only so, the model keeps the one in which they get
// their first operation, by number, in the order of their own numbers.
type twins []visits

func twinsOf(shop *general.Shop, all []visits) (groups []twins) {
	byFirst := map[general.Op][]int{}
	for _, v := range all {
		if len(v.ops) == 0 {
			continue
		}
		known := byFirst[v.ops[0]]
		if at := slices.IndexFunc(known, func(group int) bool { return v.equals(shop, groups[group][0]) }); at >= 0 {
			groups[known[at]] = append(groups[known[at]], v)
		} else {
			byFirst[v.ops[0]] = append(known, len(groups))
			groups = append(groups, twins{v})
		}
	}
	return slices.DeleteFunc(groups, func(t twins) bool { return len(t) < 2 })
}

func (v visits) equals(shop *general.Shop, other visits) bool {
	if !slices.Equal(v.ops, other.ops) || shop.Opens[v.machine] != shop.Opens[other.machine] || v.setups != other.setups {
		return false
	}
	for _, op := range v.ops {
		differs := func(pred general.Op) bool {
			return shop.SetupAfter(v.machine, pred, op) != shop.SetupAfter(other.machine, pred, op)
		}
		setupsDiffer := v.setups && (differs(general.None) || slices.ContainsFunc(v.ops, differs))
		if setupsDiffer || shop.DurationOn(op, v.machine) != shop.DurationOn(op, other.machine) {
			return false
		}
	}
	return true
}

// addTwins lets a machine take an operation only if the twin before it has an
// earlier one.
func (m *model) addTwins(group twins, tasks [][]task) {
	for k := 1; k < len(group); k++ {
		var earlier []lcg.Lit
		for i, t := range tasks[group[k].machine] {
			m.AddClause(append(earlier, m.Not(t.present))...)
			earlier = append(earlier, tasks[group[k-1].machine][i].present)
		}
	}
}

// relabel changes machines, by Op, to the form that the model keeps.
func (t twins) relabel(machines []int32) {
	var seen []int32
	for _, op := range t[0].ops {
		machine := machines[op]
		if !slices.ContainsFunc(t, func(v visits) bool { return v.machine == machine }) {
			continue
		}
		if !slices.Contains(seen, machine) {
			seen = append(seen, machine)
		}
		machines[op] = t[slices.Index(seen, machine)].machine
	}
}
