package timetable

import (
	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

// A labelReader turns a schedule's labels into jobs or machines.
type labelReader struct {
	what  string
	count int
	name  func(int) string
	// hasNone says that "none", or an empty label, stands for [instances.NoMachine].
	hasNone bool
}

func jobReadings(in *instances.Instance, entries []entry) ([][]int, error) {
	return labelReader{"job", len(in.Jobs), in.JobName, false}.readings(entries, func(e entry) string { return e.job })
}

func machineReadings(in *instances.Instance, entries []entry) ([][]int, error) {
	machines := labelReader{"machine", len(in.Machines), in.MachineName, in.Parts().Waits}
	return machines.readings(entries, func(e entry) string { return e.machine })
}

// readings returns the ways to place all labels: by name, or by number from 0 or from 1.
func (r labelReader) readings(entries []entry, label func(entry) string) ([][]int, error) {
	byName := map[string]int{}
	for i := r.count - 1; i >= 0; i-- {
		byName[sheet.Key(r.name(i))] = i
	}
	for i := r.count - 1; i >= 0; i-- {
		byName[sheet.Clean(r.name(i))] = i
	}
	named := func(text string) (int, bool) {
		if i, ok := byName[text]; ok {
			return i, true
		}
		i, ok := byName[sheet.Key(text)]
		return i, ok
	}
	numbered := func(base int) func(string) (int, bool) {
		return func(text string) (int, bool) {
			_, number, ok := sheet.Numbered(text)
			return number - base, ok && number >= base && number-base < r.count
		}
	}
	var all [][]int
	culprit, fewest := entry{}, len(entries)+1
	for way, find := range []func(string) (int, bool){named, numbered(1), numbered(0)} {
		indices := make([]int, len(entries))
		var misses []entry
		for i, e := range entries {
			var ok bool
			indices[i], ok = find(label(e))
			if !ok && r.hasNone && (draft.IsNone(label(e)) || draft.IsBlank(label(e))) {
				indices[i] = instances.NoMachine
			} else if !ok {
				misses = append(misses, e)
			}
		}
		if len(misses) == 0 {
			all = append(all, indices)
			if way == 0 {
				break
			}
		} else if len(misses) < fewest {
			culprit, fewest = misses[0], len(misses)
		}
	}
	if all == nil {
		return nil, draft.Faultf(culprit.Place, "the instance has no %s %s", r.what, sheet.Quote(label(culprit)))
	}
	return all, nil
}
