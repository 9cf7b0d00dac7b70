package formats

import (
	"bytes"
	"fmt"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/lekin"
	"shoplab/internal/parts"
)

// Losses says, a sentence each, what writing the instance in that format would
// leave out. The error is for a format that cannot hold the shop at all.
func Losses(in *instances.Instance, format Format) ([]string, error) {
	row, err := writerFor(in, format)
	if err != nil {
		return nil, err
	}
	kept, lost := strip(in, row.drops)
	back, meant, err := readBack(kept, row)
	if err != nil {
		return nil, err
	}
	if back == nil || back.Fingerprint() != meant.Fingerprint() {
		return nil, fmt.Errorf("the %s format cannot hold this instance so that it reads back the same; choose json",
			format)
	}
	var losses []string
	for _, what := range append(lost, lostNames(kept, back)...) {
		losses = append(losses, fmt.Sprintf("The %s format does not keep %s.", format, what))
	}
	if format == LEKIN {
		losses = append(losses, lekin.Objections(meant)...)
	}
	return losses, nil
}

// readBack tries the format, which cannot fall out of step with the writers and
// the readers. It also returns the shop that the file is meant to hold.
func readBack(in *instances.Instance, row writer) (back, meant *instances.Instance, err error) {
	var written bytes.Buffer
	if err := row.write(&written, in); err != nil {
		return nil, nil, err
	}
	if row.format == LEKIN {
		meant, _ = lekin.Fit(in)
		result, _ := lekin.Read(draft.NewContext(""), lekin.Text{Content: written.String()},
			lekin.Text{Content: string(lekin.WriteMachines(meant))})
		return result.Instance, meant, nil
	}
	if file, err := Read("the file", written.Bytes(), Options{}); err == nil {
		back = file.Instances[0]
	}
	return back, in, nil
}

// lossNames has the words for each part that a format may drop.
var lossNames = []struct {
	part parts.Set
	name string
}{
	{parts.Releases, "the release times"},
	{parts.DueDates, "the due dates"},
	{parts.Weights, "the weights"},
	{parts.Setups, "the set-up times"},
	{parts.MachineReleases, "the machines' release times"},
	{parts.Open, "that this is an open shop; read it with --as open"},
	{parts.Permutation, "that this is a permutation shop; read it with --as permutation"},
	{parts.NoWait, "that this is a no-wait shop; read it with --as no-wait"},
	{parts.Preemptive, "that this is a pre-emptive shop; read it with --as preemptive"},
}

// strip returns the shop without the parts that a format drops, and names those. A
// format drops either none of beyondRoutes or all.
func strip(in *instances.Instance, drops parts.Set) (kept *instances.Instance, lost []string) {
	if drops == 0 {
		return in, nil
	}
	dropped := parts.Of(in.Parts()) & drops
	for _, loss := range lossNames {
		if dropped&loss.part != 0 {
			lost = append(lost, loss.name)
		}
	}
	kept = in.Clone()
	if drops&parts.Kinds != 0 {
		kept, _ = kept.As(instances.Plain) // every valid shop can be plain
	}
	if drops&beyondRoutes == 0 {
		return kept, lost
	}
	kept.Details, kept.WeightDecimals = nil, 0
	for j := range kept.Jobs {
		job := &kept.Jobs[j]
		job.Release, job.Due, job.Weight = 0, nil, nil
	}
	return kept, lost
}

func lostNames(in, back *instances.Instance) (lost []string) {
	compare := func(whose string, before, after []string) {
		if name, changed := firstLost(before, after); changed {
			lost = append(lost, fmt.Sprintf("the %s' names, such as %q", whose, name))
		}
	}
	compare("jobs", listNames(len(in.Jobs), in.JobName), listNames(len(back.Jobs), back.JobName))
	compare("machines", listNames(min(len(in.Machines), len(back.Machines)), in.MachineName),
		listNames(len(back.Machines), back.MachineName))
	if in.Parts().Setups {
		compare("families", lekin.Families(in), lekin.Families(back))
	}
	if len(back.Machines) != len(in.Machines) {
		lost = append(lost, "machines that no job visits")
	}
	if oneLine(back.Description) != oneLine(in.Description) && in.Description != "" {
		lost = append(lost, "the description")
	}
	if len(back.LeftOut) < len(in.LeftOut) {
		lost = append(lost, "the remark that this is the shop"+in.Qualification())
	}
	return lost
}

func listNames(count int, name func(int) string) []string {
	names := make([]string, count)
	for i := range names {
		names[i] = name(i)
	}
	return names
}

// firstLost returns the first of the names before that is not among those after.
func firstLost(before, after []string) (string, bool) {
	kept := map[string]bool{"": true}
	for _, name := range after {
		kept[name] = true
	}
	for _, name := range before {
		if !kept[name] {
			return name, true
		}
	}
	return "", false
}
