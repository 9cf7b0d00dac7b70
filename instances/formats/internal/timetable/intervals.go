package timetable

import (
	"regexp"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// moment matches 7, 7.5, 22/3, 7 1/3 and 7⅓.
const moment = `\s*(\d+(?:\.\d+)?|(?:\d+ )?\d+/\d+|(?:\d+ ?)?[¼-¾⅐-⅞])\s*`

var (
	interval = regexp.MustCompile(`[(\[]` + moment + `(?:[,;–-]|-?>|→|to|\.\.)` + moment + `[)\]]`)
	// OR-Tools' example prints job_0_1, or job_0_task_1.
	jobAndStep = regexp.MustCompile(`(?i)\b(job_\d+)_(?:task_)?\d+\b`)
)

// A lane is what a Gantt chart in text says of one machine.
type lane struct {
	machine string
	jobs    []entry
	times   []entry
}

// fromLanes reads "M1: J2 (0-3) J1 (3-5)". The times may also follow the jobs, on the
// next line or on another line of that machine.
func fromLanes(c *draft.Context, in *instances.Instance, text string) (*Timetable, error) {
	jobs := namesOf(len(in.Jobs), in.JobName, words.Job)
	machines := namesOf(len(in.Machines), in.MachineName, words.Machine)
	var lanes []*lane
	var current *lane
	var place sheet.Place
	byMachine := map[string]*lane{}
	for line := range strings.Lines(text) {
		place.Line++
		if strings.HasPrefix(strings.TrimSpace(line), "#") {
			continue
		}
		parts := jobs.wordsOf([]string{interval.ReplaceAllString(line, " ")})
		if len(parts) > 0 {
			machine, rest, ok := machines.cut(parts)
			current = byMachine[machine]
			if !ok {
				continue
			}
			if current == nil {
				current = &lane{machine: machine}
				byMachine[machine] = current
				lanes = append(lanes, current)
			}
			turns, _ := jobs.list(place, rest)
			current.jobs = append(current.jobs, turns...)
		}
		for _, times := range interval.FindAllStringSubmatch(line, instances.MaxOperations) {
			if current != nil {
				current.times = append(current.times, entry{Place: place, start: times[1], end: times[2]})
			}
		}
	}
	var entries []entry
	for _, l := range lanes {
		if len(l.jobs) != len(l.times) {
			return nil, errNoSchedule
		}
		for i, e := range l.times {
			e.job, e.machine = l.jobs[i].job, l.machine
			entries = append(entries, e)
		}
	}
	matched, err := match(c, in, entries)
	if err != nil {
		return nil, err
	}
	return toTicks(c, in, matched)
}
