package lekin

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
)

// Fit returns the shop as LEKIN holds it: every machine in a workcentre, a
// workcentre's machines together, and families that are letters.
func Fit(in *instances.Instance) (*instances.Instance, error) {
	groups, err := groupsOf(in)
	if err != nil {
		return nil, err
	}
	letters, err := lettersOf(in)
	if err != nil {
		return nil, err
	}
	fit, number := in.Clone(), make([]int, len(in.Machines))
	fit.Machines, fit.Details = nil, nil
	centres, machines := names{}, names{}
	for _, group := range groups {
		first := in.Detail(group[0])
		centre := centres.free(cmp.Or(first.Workcentre, in.MachineName(group[0])+strings.Repeat(" group", min(len(group)-1, 1))))
		for _, m := range group {
			detail := in.Detail(m)
			if !slices.Equal(setupsOf(detail, letters), setupsOf(first, letters)) {
				return nil, fmt.Errorf(
					"in LEKIN the machines of a workcentre have the same set-ups, but %s and %s differ",
					in.MachineName(group[0]), in.MachineName(m))
			}
			number[m], fit.Machines = len(fit.Machines), append(fit.Machines, machines.free(in.MachineName(m)))
			fit.Details = append(fit.Details, instances.MachineDetail{
				Workcentre: centre, Release: detail.Release, Family: letters(detail.Family), Setups: setupsOf(detail, letters),
			})
		}
	}
	jobs := names{}
	for j := range fit.Jobs {
		job := &fit.Jobs[j]
		job.Name = jobs.free(in.JobName(j))
		for step, op := range job.Operations {
			job.Operations[step].Machine, job.Operations[step].Family = number[op.Machine], letters(op.Family)
		}
		for _, others := range job.Alternatives {
			for i := range others {
				others[i].Machine = number[others[i].Machine]
			}
		}
	}
	return fit, nil
}

// groupsOf finds the workcentres from the operations' choices.
func groupsOf(in *instances.Instance) (groups [][]int, err error) {
	groupOf := make([][]int, len(in.Machines))
	for j, job := range in.Jobs {
		for step, own := range job.Operations {
			var group []int
			for _, choice := range in.Choices(instances.Op{Job: j, Step: step}) {
				group = append(group, choice.Machine)
				if choice.Duration != own.Duration {
					return nil, fmt.Errorf(
						"in LEKIN an operation takes equally long on each of its machines, but step %d of %s does not",
						step+1, in.JobName(j))
				}
			}
			for _, m := range group {
				if groupOf[m] != nil && !slices.Equal(groupOf[m], group) {
					return nil, fmt.Errorf(
						"in LEKIN an operation may use every machine of one workcentre, "+
							"but those on %s have different choices",
						in.MachineName(m))
				}
				groupOf[m] = group
			}
		}
	}
	for m, group := range groupOf {
		if group == nil {
			groups = append(groups, []int{m})
		} else if group[0] == m {
			groups = append(groups, group)
		}
	}
	return groups, nil
}

// lettersOf keeps families that are letters already, and gives the others free ones.
func lettersOf(in *instances.Instance) (func(string) string, error) {
	if !in.Parts().Setups {
		return func(string) string { return usualFamily }, nil
	}
	free, letters := "ABCDEFGHIJKLMNOPQRSTUVWXYZ", map[string]string{}
	all := Families(in)
	if len(all) > len(free) {
		return nil, fmt.Errorf("LEKIN has %d families, and the shop has %d", len(free), len(all))
	}
	for _, family := range all {
		if len(family) == 1 && strings.Contains(free, family) {
			letters[family], free = family, strings.Replace(free, family, "", 1)
		}
	}
	for _, family := range all {
		if letters[family] == "" {
			letters[family], free = free[:1], free[1:]
		}
	}
	return func(family string) string { return letters[family] }, nil
}

// Families lists the families that a shop names, in order.
func Families(in *instances.Instance) []string {
	var all []string
	for _, job := range in.Jobs {
		for _, op := range job.Operations {
			all = append(all, op.Family)
		}
	}
	for _, detail := range in.Details {
		all = append(all, detail.Family)
		for _, setup := range detail.Setups {
			all = append(all, setup.From, setup.To)
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func setupsOf(detail instances.MachineDetail, letters func(string) string) (setups []instances.Setup) {
	for _, setup := range detail.Setups {
		if setup.Time != 0 {
			setups = append(setups, instances.Setup{From: letters(setup.From), To: letters(setup.To), Time: setup.Time})
		}
	}
	slices.SortFunc(setups, func(a, b instances.Setup) int { return cmp.Compare(a.From+a.To, b.From+b.To) })
	return setups
}

// names hands out names that differ, and that LEKIN's lines can hold.
type names map[string]bool

func (n names) free(name string) string {
	base := strings.Join(strings.Fields(strings.ReplaceAll(name, ";", ",")), " ")
	name = base
	for number := len(n) + 1; n[strings.ToLower(name)]; number++ {
		name = fmt.Sprintf("%s-%d", base, number)
	}
	n[strings.ToLower(name)] = true
	return name
}
