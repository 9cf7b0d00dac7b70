package draft

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A Machine is what a file says of a machine, besides the operations on it.
type Machine struct {
	Place sheet.Place
	// An operation that names a Workcentre may run on each of its machines.
	Name, Workcentre sheet.Cell
	// Count, if above 1, makes this a workcentre of so many equal machines.
	Count   sheet.Cell
	Release Value
	Family  sheet.Cell
	Setups  []Setup
	// Speed divides the duration of whatever runs on it.
	Speed sheet.Cell
}

func (m Machine) saysMore() bool {
	isNamed := m.Workcentre.Text != "" || m.Family.Text != ""
	return isNamed || m.hasSpeed() || isOtherThan("1", m.Count) || isOtherThan("0", m.Release.Cell)
}

func (m Machine) hasSpeed() bool { return isOtherThan("1", m.Speed) }

func isOtherThan(usual string, cell sheet.Cell) bool {
	return !IsBlank(cell.Text) && cell.Text != usual
}

func (s Shop) hasDetails() bool { return slices.ContainsFunc(s.Details, Machine.saysMore) }

// withCopies returns the details with a row for each single machine.
func (s Shop) withCopies() (all []Machine, err error) {
	for _, machine := range s.Details {
		count, whole := decimal.Whole(machine.Count.Text)
		switch {
		case IsBlank(machine.Count.Text) || whole && count == 1:
			all = append(all, machine)
			continue
		case !whole || count < 1:
			return nil, Faultf(machine.Place, "there cannot be %s of the machine %s; give a whole number from 1",
				sheet.Quote(machine.Count.Text), sheet.Quote(machine.Name.Text))
		case len(all)+count > instances.MaxMachines:
			return nil, Faultf(machine.Place, "there are more than %d machines, which is the limit",
				instances.MaxMachines)
		}
		all = slices.Grow(all, count)
		for number := range count {
			one := machine
			one.Name = sheet.Made(fmt.Sprintf("%s.%d", machine.Name, number+1))
			one.Workcentre = machine.Name
			all = append(all, one)
		}
	}
	return all, nil
}

// A machineIndex finds the machines that a name stands for: one, or a workcentre's.
type machineIndex map[string][]int

func indexMachines(machines []Machine) machineIndex {
	r := machineIndex{}
	for m, machine := range machines {
		if key := sheet.Key(machine.Workcentre.Text); key != "" {
			r[key] = append(r[key], m)
		}
	}
	for m, machine := range machines {
		r[sheet.Key(machine.Name.Text)] = []int{m}
	}
	return r
}

// listedMachines numbers the machines as the file lists them, and turns a
// workcentre into a choice. It returns the list, with any that it lacked.
func (s Shop) listedMachines(uses []use, result *Result) (_ []use, machines []Machine, err error) {
	machines, err = s.withCopies()
	if err != nil {
		return nil, nil, err
	}
	if s.countCommonSetups()*int64(len(machines)) > maxSetups {
		return nil, nil, errTooManySetups
	}
	places := map[string]sheet.Place{}
	for _, machine := range machines {
		if other, twice := places[sheet.Key(machine.Name.Text)]; twice {
			return nil, nil, Faultf(machine.Place, "the machine %s is listed twice; the other is at %s",
				sheet.Quote(machine.Name.Text), other)
		}
		places[sheet.Key(machine.Name.Text)] = machine.Place
	}
	r, listed, used := indexMachines(machines), len(machines), map[int]bool{}
	numbers := map[string][]string{}
	uses, err = expand(uses, func(op Op) (spread, error) {
		key := sheet.Key(op.Machine.Text)
		if r[key] == nil {
			r[key] = []int{len(machines)}
			machines = append(machines, Machine{Name: op.Machine, Place: op.Place})
		}
		if numbers[key] == nil {
			for _, m := range r[key] {
				numbers[key] = append(numbers[key], strconv.Itoa(m))
				used[m] = true
			}
		}
		return spread{machines: numbers[key]}, nil
	})
	if err != nil || len(machines) == listed {
		return uses, machines, err
	}
	// A list may hold only the machines that are special, but then all of it is in use.
	stray := machines[listed]
	if s.Listed || len(used) < len(machines) {
		first := cmp.Or(machines[0].Workcentre.Text, machines[0].Name.Text)
		return nil, nil, Faultf(stray.Place,
			"there is no machine %s in the list of machines, which starts with %s at %s",
			sheet.Quote(stray.Name.Text), sheet.Quote(first), machines[0].Place)
	}
	result.Note("%s (%s) is not in the list of machines, and was taken for a single machine.",
		sheet.Quote(stray.Name.Text), stray.Place)
	return uses, machines, nil
}

// dropUnusedDetails drops those, and the families, that change nothing, so that a classic shop stays one.
func dropUnusedDetails(in *instances.Instance) {
	members := map[string]int{}
	for _, detail := range in.Details {
		members[detail.Workcentre]++
	}
	parts, needed := in.Parts(), false
	for m := range in.Details {
		detail := &in.Details[m]
		if members[detail.Workcentre] == 1 && !parts.Choices {
			detail.Workcentre = ""
		}
		if !parts.Setups {
			detail.Family, detail.Setups = "", nil
		}
		needed = needed || parts.Setups || detail.Workcentre != "" || detail.Release != 0
	}
	if !needed {
		in.Details = nil
	}
	if parts.Setups {
		return
	}
	for j := range in.Jobs {
		for step := range in.Jobs[j].Operations {
			in.Jobs[j].Operations[step].Family = ""
		}
	}
}
