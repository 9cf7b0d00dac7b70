package draft

import (
	"cmp"
	"slices"
	"strconv"
	"unicode/utf8"

	"shoplab/instances"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

func (s Shop) checkMachineNames(ops []use) error {
	for _, op := range ops {
		if op.Machine.Text == "" {
			return Faultf(op.Place, "the machine is missing")
		}
		if utf8.RuneCountInString(op.Machine.Text) > MaxNameLength {
			return Faultf(op.Place, "the name %s has more than %d characters",
				sheet.Quote(op.Machine.Text), MaxNameLength)
		}
	}
	isName := func(op use) bool { return !decimal.Is(op.Machine.Text) }
	isNumber := func(op use) bool { return !isName(op) }
	if i := slices.IndexFunc(ops, isName); s.Uniform && i >= 0 && slices.ContainsFunc(ops, isNumber) {
		return Faultf(ops[i].Place, "the machine %s is not a number, as others are", sheet.Quote(ops[i].Machine.Text))
	}
	return nil
}

// machines returns each use's machine, and gives the result their names.
func (s Shop) machines(ops []use, result *Result) (machines []int, err error) {
	if s.MachineCount > 0 {
		machines, err = s.declaredMachines(ops, result)
	} else {
		machines, err = foundMachines(ops, result)
	}
	for m, name := range result.Machines {
		if name == "M"+strconv.Itoa(m+1) {
			result.Machines[m] = ""
		}
	}
	return machines, err
}

func (s Shop) declaredMachines(ops []use, result *Result) ([]int, error) {
	if s.MachineCount > instances.MaxMachines {
		return nil, Faultf(sheet.Place{}, "it has %d machines; the limit is %d", s.MachineCount, instances.MaxMachines)
	}
	machines := make([]int, len(ops))
	var zeros, lasts int
	for i, op := range ops {
		number, ok := decimal.Whole(op.Machine.Text)
		if !ok || number < 0 {
			return nil, Faultf(op.Place, "the machine %s is not a whole number from 0", sheet.Quote(op.Machine.Text))
		}
		machines[i] = number
		switch number {
		case 0:
			zeros++
		case s.MachineCount:
			lasts++
		}
	}
	// With both ends present one is a slip, and the rarer is the one to point at.
	base := s.Base
	if zeros > lasts {
		base = 0
	} else if lasts > zeros {
		base = 1
	}
	for i, op := range ops {
		machines[i] -= base
		if machines[i] < 0 || machines[i] >= s.MachineCount {
			return nil, Faultf(op.Place, "there is no machine %s: the file has %d machines, numbered %d to %d",
				op.Machine, s.MachineCount, base, s.MachineCount-1+base)
		}
	}
	switch {
	case base != s.Base:
		result.Note("The file counts its machines from %d.", base)
	case zeros+lasts == 0 && s.MachineNames == nil:
		result.Note("Machines were taken to count from %d, though none has the number 0 or %d.", base, s.MachineCount)
	}
	result.Machines = make([]string, s.MachineCount)
	copy(result.Machines, s.MachineNames.Texts())
	return machines, nil
}

// foundMachines orders machines by their numbers if all have one, else as they come.
func foundMachines(ops []use, result *Result) ([]int, error) {
	var names []string
	index := map[string]int{}
	machines := make([]int, len(ops))
	respelt := false
	for i, op := range ops {
		key := machineKey(op.Machine.Text)
		m, seen := index[key]
		if !seen {
			m = len(names)
			index[key] = len(names)
			names = append(names, op.Machine.Text)
		}
		machines[i] = m
		if names[m] != op.Machine.Text && !respelt {
			respelt = true
			result.Note("%s and %s were taken for the same machine.",
				sheet.Quote(names[m]), sheet.Quote(op.Machine.Text))
		}
	}
	for _, op := range ops {
		if number, whole := decimal.Whole(op.Machine.Text); whole && number < 0 {
			return nil, Faultf(op.Place, "the machine %s is negative", op.Machine)
		}
	}
	result.Machines = names
	isName := func(name string) bool { return !decimal.Is(name) }
	if stem, numbers, ok := sheet.Series(names); ok {
		sortMachines(machines, stem, numbers, result)
	} else if i := slices.IndexFunc(names, isName); i >= 0 && slices.ContainsFunc(names, decimal.Is) {
		result.Note("Some machines have numbers and some have names; check that %s is no slip.", sheet.Quote(names[i]))
	}
	return machines, nil
}

func machineKey(name string) string {
	if stem, number, ok := sheet.Numbered(name); ok {
		return stem + " " + strconv.Itoa(number)
	}
	return sheet.Key(name)
}

func sortMachines(machines []int, stem string, numbers []int, result *Result) {
	order := make([]int, len(numbers))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return cmp.Compare(numbers[a], numbers[b]) })
	first, last := numbers[order[0]], numbers[order[len(order)-1]]
	counting := stem == "" && first <= 1 && last-first+1 == len(order)
	rank, names := make([]int, len(order)), make([]string, len(order))
	for position, m := range order {
		rank[m] = position
		if !counting {
			names[position] = result.Machines[m]
		}
	}
	for i, m := range machines {
		machines[i] = rank[m]
	}
	result.Machines = names
}
