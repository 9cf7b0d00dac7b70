package layout

import (
	"errors"
	"fmt"
	"slices"
)

func (l Layout) validate() error {
	seen := map[Role]bool{}
	for i, s := range l.sections {
		if err := s.validate(s.fields, false, seen); err != nil {
			return err
		}
		if last := i == len(l.sections)-1; !last && (s.unit == eachOperation || seen[Rest]) {
			return errors.New(`"each operation" and "rest" run to the end of the file, so nothing can follow them`)
		}
		if s.unit == eachOperation && !(Layout{l.sections[i:]}).Has(Job) {
			return errors.New(`"each operation" needs the word job, to say whose operation it is`)
		}
	}
	switch {
	case !seen[Time] && !seen[TimeByMachine]:
		return fmt.Errorf("a layout needs the word time, as in %q", Example)
	case seen[Time] && seen[TimeByMachine]:
		return errors.New("a layout has time or time-by-machine, not both")
	case seen[Place] && seen[Machine]:
		return errors.New("a route is given by machine or by place, not by both")
	case seen[Choices] && (!seen[Machine] || !seen[Time] || seen[Step]):
		return errors.New(`choices go with pairs, as in "each job: count (choices (machine time)*)*"`)
	}
	return nil
}

func (s section) validate(fields []field, repeated bool, seen map[Role]bool) error {
	for _, f := range fields {
		repeats := repeated || f.repeat != 0
		if f.group != nil {
			if err := s.validate(f.group, repeats, seen); err != nil {
				return err
			}
			continue
		}
		listed := slices.Contains([]Role{Machine, Time, TimeByMachine, Place, Step, Choices, Setup, Skip}, f.role)
		across := s.unit == eachMachine || s.unit == eachStep
		switch units := f.role.meaning().units; {
		case !slices.Contains(units, s.unit) && units[0] == once:
			return fmt.Errorf("%s belongs in the header, before a semicolon, as in %q", f.role, Example)
		case !slices.Contains(units, s.unit):
			return fmt.Errorf(`%s belongs after "each %s:"`, f.role, units[0])
		case f.given > 0 && s.unit != once:
			return fmt.Errorf("%s=%d belongs in the header", f.role, f.given)
		case repeats && !listed:
			return fmt.Errorf(`%s cannot be repeated; for a list with a value for every job, write "each job: due"`,
				f.role)
		case repeats && s.unit == eachOperation && f.role != Skip:
			return errors.New(`"each operation" has one machine and one time`)
		case across && !repeats && f.role != Skip:
			return fmt.Errorf(`"each %s" has a value for every job, so write %s*`, s.unit, f.role)
		case f.role == Setup && (repeated || f.repeat != open):
			return errors.New(`set-up times are a matrix, written "each machine: setup*"`)
		case seen[f.role] && f.role != Skip && (!listed || repeats):
			return fmt.Errorf("%s stands twice", f.role)
		}
		seen[f.role] = true
	}
	return nil
}
