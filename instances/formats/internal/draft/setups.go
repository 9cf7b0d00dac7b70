package draft

import (
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/internal/sheet"
)

// A Setup is a change of family as its file spells it. In [Shop.Setups], Machine
// names a machine or a workcentre, and is empty for all.
type Setup struct {
	Machine, From, To sheet.Cell
	Time              Value
	// OfJobs says that the families are single jobs or operations, which do not follow themselves.
	OfJobs bool
}

// SetupsBetweenJobs makes each job a family. The values are a matrix for each
// machine, with a row for the job before and a column for the job after.
func (s *Shop) SetupsBetweenJobs(values []Value) {
	s.setupsBetween("J", len(s.Jobs), values, func(job, _ int) int { return job })
}

// SetupsBetweenOperations is the same for so many operations, counted job by job.
func (s *Shop) SetupsBetweenOperations(values []Value, operations int) {
	s.setupsBetween("O", operations, values, func(_, operation int) int { return operation })
}

func (s *Shop) setupsBetween(letter string, size int, values []Value, familyOf func(job, operation int) int) {
	if len(values) == 0 {
		return
	}
	family := func(k int) sheet.Cell { return sheet.Made(letter + strconv.Itoa(k+1)) }
	for i, time := range values {
		s.Setups = append(s.Setups, Setup{
			Machine: sheet.Made("M" + strconv.Itoa(i/size/size+1)),
			From:    family(i / size % size),
			To:      family(i % size),
			Time:    time,
			OfJobs:  true,
		})
	}
	operation := 0
	for j := range s.Jobs {
		s.Jobs[j].Ops = slices.Clone(s.Jobs[j].Ops)
		for step := range s.Jobs[j].Ops {
			s.Jobs[j].Ops[step].Family = family(familyOf(j, operation))
			operation++
		}
	}
}

func (s Shop) hasSetups() bool {
	return len(s.Setups) > 0 || slices.ContainsFunc(s.Details, func(m Machine) bool { return len(m.Setups) > 0 })
}

// countCommonSetups counts those that every machine gets.
func (s Shop) countCommonSetups() (count int64) {
	for _, setup := range s.Setups {
		if setup.Machine.Text == "" {
			count++
		}
	}
	return count
}

// assignSetups hands the shop's set-ups to the machines that they concern.
func (s Shop) assignSetups(machines []Machine, result *Result) error {
	r := indexMachines(machines)
	r[""] = nil
	for m := range machines {
		r[""] = append(r[""], m)
		if r[sheet.Key(result.MachineName(m))] == nil {
			r[sheet.Key(result.MachineName(m))] = []int{m}
		}
	}
	var count int64
	for _, machine := range machines {
		count += int64(len(machine.Setups))
	}
	for _, setup := range s.Setups {
		concerned := r[sheet.Key(setup.Machine.Text)]
		if concerned == nil {
			return Faultf(setup.Time.Place, "the set-up is for the machine %s, which does not exist",
				sheet.Quote(setup.Machine.Text))
		}
		count += int64(len(concerned))
		if count > maxSetups {
			break
		}
	}
	if count > maxSetups {
		return errTooManySetups
	}
	for m := range machines {
		machines[m].Setups = slices.Clone(machines[m].Setups)
	}
	for _, setup := range s.Setups {
		for _, m := range r[sheet.Key(setup.Machine.Text)] {
			machines[m].Setups = append(machines[m].Setups, setup)
		}
	}
	diagonal, isFree := false, s.hasSetups() && !s.repeatsFamily()
	for m := range machines {
		diagonal = isFree && startFromDiagonal(machines[m].Setups) || diagonal
		var err error
		machines[m].Setups, err = distinct(machines[m].Setups)
		if err != nil {
			return err
		}
	}
	if diagonal {
		result.Note("The diagonal of the set-ups was taken for the set-up before a machine's first job.")
	}
	return nil
}

// startFromDiagonal takes the set-up from a job to itself for that before the first
// job, unless those are given. A 0 or 9999 there only fills the place, as does one
// large number throughout.
func startFromDiagonal(setups []Setup) (found bool) {
	if slices.ContainsFunc(setups, func(setup Setup) bool { return setup.From.Text == "" }) {
		return false
	}
	var diagonal []int
	for i, setup := range setups {
		if setup.OfJobs && setup.From.Text == setup.To.Text {
			diagonal = append(diagonal, i)
		}
	}
	differs := func(i int) bool { return setups[i].Time.Text != setups[diagonal[0]].Time.Text }
	varies := slices.ContainsFunc(diagonal, differs)
	for _, i := range diagonal {
		time, _ := asFloat(setups[i].Time.Text)
		if time > 0 && (varies || time < 99) && !isNines(setups[i].Time.Text) {
			setups[i].From, found = sheet.Cell{}, true
		}
	}
	return found
}

// repeatsFamily reports whether some machine may have two operations of one family.
func (s Shop) repeatsFamily() bool {
	seen := map[[2]string]bool{}
	for _, job := range s.Jobs {
		for _, op := range job.Ops {
			visit := [2]string{op.Machine.Text, op.Family.Text}
			if seen[visit] {
				return true
			}
			seen[visit] = true
		}
	}
	return false
}

// SetupsInto adds set-ups that depend only on the family To: from every other
// family of the shop, and before a machine's first operation.
func (s *Shop) SetupsInto(setups []Setup) error {
	origins, seen := sheet.Cells{{}}, map[string]bool{"": true}
	add := func(family sheet.Cell) {
		if key := sheet.Key(family.Text); !seen[key] {
			seen[key] = true
			origins = append(origins, family)
		}
	}
	s.EachOp(func(_ int, op *Op) { add(op.Family) })
	for _, machine := range s.Details {
		add(machine.Family)
	}
	switch {
	case len(origins)*len(setups) > maxSetups:
		return errTooManySetups
	case len(origins) > instances.MaxFamilies && len(setups) > 0:
		return errTooManyFamilies(len(origins))
	}
	s.Setups = slices.Grow(s.Setups, len(origins)*len(setups))
	for _, setup := range setups {
		for _, setup.From = range origins {
			if sheet.Key(setup.From.Text) != sheet.Key(setup.To.Text) {
				s.Setups = append(s.Setups, setup)
			}
		}
	}
	return nil
}

// distinct lets a machine's own set-up overrule one for all machines.
func distinct(setups []Setup) (kept []Setup, err error) {
	at := map[[2]string]int{}
	for _, setup := range setups {
		change := [2]string{sheet.Key(setup.From.Text), sheet.Key(setup.To.Text)}
		i, seen := at[change]
		switch {
		case !seen:
			at[change] = len(kept)
			kept = append(kept, setup)
		case kept[i].Machine.Text == "" && setup.Machine.Text != "":
			kept[i] = setup
		case setup.Machine.Text == "" && kept[i].Machine.Text != "", sameNumber(kept[i].Time.Text, setup.Time.Text):
		default:
			return nil, Faultf(setup.Time.Place, "the set-up from %s to %s takes %s here, but %s at %s",
				sheet.Quote(setup.From.Text), sheet.Quote(setup.To.Text), sheet.Quote(setup.Time.Text),
				sheet.Quote(kept[i].Time.Text), kept[i].Time.Place)
		}
	}
	return kept, nil
}
