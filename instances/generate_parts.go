package instances

import (
	"fmt"
	"strconv"
)

const (
	maxGeneratedFamilies = 26 // A to Z
	maxGeneratedChoices  = 50
	maxGeneratedSetups   = 1_000_000
)

func (r Recipe) validateParts() error {
	copies := max(r.Copies, 1)
	switch {
	case r.Choices < 0 || r.Choices > min(r.Machines, maxGeneratedChoices):
		return fmt.Errorf("an operation can have from 1 to %d machines to choose from, not %d",
			min(r.Machines, maxGeneratedChoices), r.Choices)
	case r.Copies < 0 || r.Copies > maxCopies:
		return fmt.Errorf("there can be from 1 to %d of a machine, not %d", maxCopies, r.Copies)
	case r.Copies > 1 && r.Machines*copies > 1000:
		return fmt.Errorf("%d of each of %d machines are too many; the limit is 1000 in all", copies, r.Machines)
	case r.Jobs*r.Machines*(max(r.Choices, 1)*copies-1) > MaxChoices:
		return fmt.Errorf("the operations would have more than %d alternative machines", MaxChoices)
	case r.Families < 0 || r.Families > maxGeneratedFamilies:
		return fmt.Errorf("there can be from 1 to %d families, not %d", maxGeneratedFamilies, r.Families)
	case r.Families > 1 && (r.MaxSetup < 1 || r.MaxSetup > maxGeneratedDuration):
		return fmt.Errorf("the longest set-up is %d; give from 1 to %d", r.MaxSetup, maxGeneratedDuration)
	case r.MaxRelease < 0 || r.MaxRelease > maxGeneratedDuration:
		return fmt.Errorf("the latest release time is %d; give from 0 to %d", r.MaxRelease, maxGeneratedDuration)
	case r.Families*(r.Families-1)*r.Machines*copies > maxGeneratedSetups:
		return fmt.Errorf("%d families on %d machines make more than %d set-ups",
			r.Families, r.Machines*copies, maxGeneratedSetups)
	}
	return nil
}

// addParts adds the recipe's choices, set-ups, copies, precedence and release times to its classic shop.
func (r Recipe) addParts(in *Instance, draws stream) (*Instance, error) {
	if r.Choices > 1 {
		r.drawChoices(in, &draws)
		in.Name += "-c" + strconv.Itoa(r.Choices)
		in.Description += fmt.Sprintf(", up to %d machines for an operation", r.Choices)
	}
	if r.Families > 1 {
		r.drawSetups(in, &draws)
		in.Name += "-f" + strconv.Itoa(r.Families)
		in.Description += fmt.Sprintf(", %d families with set-ups up to %d", r.Families, r.MaxSetup)
	}
	if r.Copies > 1 {
		for machine := range r.Machines {
			in.addCopies(machine, r.Copies)
		}
		in.Name += "-x" + strconv.Itoa(r.Copies)
		in.Description += fmt.Sprintf(", %d of each machine", r.Copies)
	}
	if r.Project {
		r.turnIntoProject(in)
	}
	if r.Precedence != "" {
		r.drawPrecedence(in, &draws)
		in.Name += "-" + string(r.Precedence)
		in.Description += ", precedence: " + string(r.Precedence)
	}
	if r.MaxRelease > 0 {
		r.drawReleases(in, &draws)
		in.Name += "-r" + strconv.FormatInt(r.MaxRelease, 10)
		in.Description += fmt.Sprintf(", release times up to %d", r.MaxRelease)
	}
	return in, in.Validate()
}

func (r Recipe) drawReleases(in *Instance, draws *stream) {
	first := int(draws.between(0, int64(r.Jobs-1)))
	for j := range in.Jobs {
		if j != first {
			in.Jobs[j].Release = draws.between(0, r.MaxRelease)
		}
	}
}

func (r Recipe) drawChoices(in *Instance, draws *stream) {
	for j := range in.Jobs {
		for step := range in.Jobs[j].Operations {
			for missing := draws.between(0, int64(r.Choices-1)); missing > 0; {
				machine := int(draws.between(0, int64(r.Machines-1)))
				if _, has := in.DurationOn(Op{j, step}, machine); !has {
					in.Jobs[j].addChoice(step, Choice{machine, draws.between(r.MinDuration, r.MaxDuration)})
					missing--
				}
			}
		}
	}
}

func (r Recipe) drawSetups(in *Instance, draws *stream) {
	name := func(family int) string { return string(rune('A' + family)) }
	anyFamily := func() string { return name(int(draws.between(0, int64(r.Families-1)))) }
	for _, job := range in.Jobs {
		family := anyFamily()
		for step := range job.Operations {
			job.Operations[step].Family = family
		}
	}
	for range in.Machines {
		detail := MachineDetail{Family: anyFamily()}
		for from := range r.Families {
			for to := range r.Families {
				if from != to {
					detail.Setups = append(detail.Setups, Setup{name(from), name(to), draws.between(1, r.MaxSetup)})
				}
			}
		}
		in.Details = append(in.Details, detail)
	}
}
