package lekin

import (
	"cmp"
	"strconv"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

const maxSchedules = 1000

// A Schedule is an order of jobs for each machine.
type Schedule struct {
	Name   string
	Queues []Queue
}

// A Queue is one machine's order, with the jobs as the file spells them.
type Queue struct {
	Place sheet.Place
	// Names has what the machine may be called in the shop, the surest first.
	Names []string
	Turns []Turn
}

// A Turn is a job in a queue. One that was moved by hand is held until a time, before
// which not even its set-up begins.
type Turn struct {
	Place     sheet.Place
	Job, Held string
}

// ReadSchedules reads a list of schedules.
func ReadSchedules(text Text) (all []Schedule, err error) {
	var queue *Queue
	for l := range text.lines() {
		switch {
		case l.key == "schedule" && len(all) == maxSchedules:
			return nil, draft.Faultf(l.Place, "there are more than %d schedules, which is the limit", maxSchedules)
		case l.key == "schedule":
			all, queue = append(all, Schedule{Name: cmp.Or(sheet.Brief(l.value, draft.MaxNameLength), "Schedule "+strconv.Itoa(len(all)+1))}), nil
		case l.key == "machine" && len(all) > 0:
			s, names := &all[len(all)-1], l.fields()
			if len(names) > 1 {
				names = []string{qualified(names[0], names[1]), names[1], names[0]}
			}
			s.Queues = append(s.Queues, Queue{Place: l.Place, Names: names})
			queue = &s.Queues[len(s.Queues)-1]
		case l.key == "oper" && queue != nil:
			fields := append(l.fields(), "")
			queue.Turns = append(queue.Turns, Turn{l.Place, fields[0], fields[1]})
			if len(queue.Turns) > instances.MaxOperations {
				return nil, draft.ErrTooMany
			}
		case l.key == "oper" || l.key == "machine":
			return nil, draft.Faultf(l.Place, `a schedule has a "Schedule:" line, then a "Machine:" line, then that machine's "Oper:" lines`)
		}
	}
	return all, nil
}
