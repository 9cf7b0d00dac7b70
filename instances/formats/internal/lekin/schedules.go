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

// A Queue is one machine's order, with the names as the file spells them.
type Queue struct {
	Place sheet.Place
	// Either name may be empty.
	Workcentre, Machine string
	Turns               []Turn
}

// Names returns what the machine may be called in the shop, the surest first.
func (q Queue) Names() []string {
	return []string{qualified(q.Workcentre, q.Machine), q.Machine, q.Workcentre}
}

// A Turn is a job in a queue.
type Turn struct {
	Place sheet.Place
	Job   string
	// Held is LEKIN's deliberate wait: a time before which not even the set-up begins.
	Held string
	// Step, Start and End are lekinpy's, whose times are the schedule.
	Step, Start, End string
}

// HasSchedules reports whether a text is a .seq file, or lekinpy's JSON of a schedule.
func HasSchedules(text string) bool {
	_, isJSON := scheduleFromJSON(text)
	return isJSON || KindOf(text) == Schedules
}

// ReadSchedules reads a list of schedules.
func ReadSchedules(text string) (all []Schedule, err error) {
	if schedule, isJSON := scheduleFromJSON(text); isJSON {
		return []Schedule{schedule}, nil
	}
	var queue *Queue
	for l := range (Text{Content: text}).lines() {
		switch {
		case l.key == "schedule" && len(all) == maxSchedules:
			return nil, draft.Faultf(l.Place, "there are more than %d schedules, which is the limit", maxSchedules)
		case l.key == "schedule":
			all = append(all, newSchedule(l.value.Text, len(all)+1))
			queue = nil
		case l.key == "machine" && len(all) > 0:
			schedule, names := &all[len(all)-1], append(l.fields(), "")
			schedule.Queues = append(schedule.Queues, Queue{Place: l.Place, Workcentre: names[0], Machine: names[1]})
			queue = &schedule.Queues[len(schedule.Queues)-1]
		case l.key == "oper" && queue != nil:
			queue.Turns = append(queue.Turns, turnOf(l))
			if len(queue.Turns) > instances.MaxOperations {
				return nil, draft.ErrTooMany
			}
		case l.key == "oper" || l.key == "machine":
			return nil, draft.Faultf(l.Place,
				`a schedule has a "Schedule:" line, then a "Machine:" line, then that machine's "Oper:" lines`)
		}
	}
	return all, nil
}

func newSchedule(name string, number int) Schedule {
	return Schedule{Name: cmp.Or(sheet.Brief(name, draft.MaxNameLength), "Schedule "+strconv.Itoa(number))}
}

// turnOf reads LEKIN's "job" or "job;held", or lekinpy's "job;step;start;end;position;status".
func turnOf(l line) Turn {
	fields := append(l.fields(), "", "", "")
	if fields[3] != "" {
		return Turn{Place: l.Place, Job: fields[0], Step: fields[1], Start: fields[2], End: fields[3]}
	}
	return Turn{Place: l.Place, Job: fields[0], Held: fields[1]}
}
