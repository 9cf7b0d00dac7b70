package timetable

import (
	"cmp"
	"regexp"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/lekin"
	"shoplab/internal/sheet"
)

// withTimes is how some versions of LEKIN save a turn: "job:start:end".
var withTimes = regexp.MustCompile(`^(.+):(\d+):\d+$`)

// FromLEKIN matches one of LEKIN's schedules to the instance.
func FromLEKIN(in *instances.Instance, schedule lekin.Schedule) (*Timetable, error) {
	var entries []entry
	named := map[string]bool{}
	for j := range in.Jobs {
		named[sheet.Key(in.JobName(j))] = true
	}
	for _, queue := range schedule.Queues {
		for _, turn := range queue.Turns {
			e := entry{Place: turn.Place, job: turn.Job, start: turn.Held}
			if match := withTimes.FindStringSubmatch(turn.Job); match != nil && !named[sheet.Key(turn.Job)] {
				e.job, e.start = match[1], match[2]
			}
			entries = append(entries, e)
		}
	}
	jobs, err := roster{"job", len(in.Jobs), in.JobName}.readings(entries, func(e entry) string { return e.job })
	if err != nil {
		return nil, err
	}
	machines, orders, next := machinesByName(in), make([][]Turn, len(in.Machines)), jobs[0]
	for _, queue := range schedule.Queues {
		m := 0
		for _, name := range queue.Names {
			m = cmp.Or(m, machines[sheet.Key(name)])
		}
		switch name := sheet.Quote(queue.Names[len(queue.Names)/2]); {
		case len(queue.Turns) == 0:
			continue
		case m == 0:
			return nil, draft.Faultf(queue.Place, "the instance has no machine %s", name)
		case orders[m-1] != nil:
			return nil, draft.Faultf(queue.Place, "%s would be a second order for the machine %s; "+
				"the shop's .mch file may be missing", name, in.MachineName(m-1))
		}
		for i, e := range entries[:len(queue.Turns)] {
			held, _, err := ticksOf(in, e.Place, "start", e.start)
			if err != nil {
				return nil, err
			}
			if held > instances.MaxTotalTime {
				return nil, draft.Faultf(e.Place, "the start %s is too large", sheet.Quote(e.start))
			}
			orders[m-1] = append(orders[m-1], Turn{Job: next[i], Place: e.Place, held: held})
		}
		entries, next = entries[len(queue.Turns):], next[len(queue.Turns):]
	}
	return FromOrders(in, orders)
}

// machinesByName counts from 1, and knows a workcentre of one machine too.
func machinesByName(in *instances.Instance) map[string]int {
	index := map[string]int{}
	for m, detail := range in.Details {
		key := sheet.Key(detail.Workcentre)
		if _, shared := index[key]; shared {
			index[key] = 0
		} else {
			index[key] = m + 1
		}
	}
	for m := range in.Machines {
		index[sheet.Key(in.MachineName(m))] = m + 1
	}
	return index
}
