package preempt

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/solver/internal/phrase"
)

// An event is what happened at one moment of a simulation.
type event struct {
	// instant are the jobs without work, which end as they arrive.
	ended, arrived, instant []int
	starts                  []start
	// weakest is the running job with the highest key, if no machine is free.
	weakest contender
}

type contender struct {
	job int
	key int64
}

type start struct {
	contender
	machine    int
	interrupts *contender
}

func (e event) job() int {
	if len(e.starts) == 0 {
		return -1
	}
	return e.starts[0].job
}

// describe gives words such as "At 2, B arrives: B (4 left) interrupts A (5 left)."
func (s *simulation) describe() string {
	var causes, decisions []string
	for _, list := range []struct {
		jobs      []int
		one, many string
	}{
		{s.event.ended, " ends", " end"},
		{s.event.instant, " takes no time", " take no time"},
		{s.event.arrived, " arrives", " arrive"},
	} {
		if len(list.jobs) == 1 {
			causes = append(causes, s.in.JobName(list.jobs[0])+list.one)
		} else if len(list.jobs) > 1 {
			name := func(i int) string { return s.in.JobName(list.jobs[i]) }
			causes = append(causes, phrase.FirstFew(len(list.jobs), name)+list.many)
		}
	}
	if len(s.event.starts) > 0 {
		decisions = append(decisions, phrase.FirstFew(len(s.event.starts), s.describeStart))
	}
	if waiting := s.describeWaiting(); waiting != "" {
		decisions = append(decisions, waiting)
	}
	text := "At " + s.in.FormatTime(s.now)
	if len(causes) > 0 {
		text += ", " + strings.Join(causes, " and ")
	}
	if len(decisions) > 0 {
		text += ": " + strings.Join(decisions, ", ")
	}
	return text + "."
}

func (s *simulation) name(c contender) string {
	return fmt.Sprintf("%s (%s)", s.in.JobName(c.job), s.rule.Show(s.in, c.key))
}

func (s *simulation) describeStart(i int) string {
	st := s.event.starts[i]
	text := s.name(st.contender) + " runs"
	if st.interrupts != nil {
		text = s.name(st.contender) + " interrupts " + s.name(*st.interrupts)
	}
	if len(s.running) > 1 {
		text += " on " + s.in.MachineName(st.machine)
	}
	return text
}

// describeWaiting names the jobs that lost, unless they were just interrupted.
func (s *simulation) describeWaiting() string {
	var waiting []contender
	for queue := slices.Clone(s.ready); len(queue) > 0; {
		entry := queue.Pop()
		justInterrupted := func(st start) bool { return st.interrupts != nil && st.interrupts.job == int(entry.Item) }
		if !slices.ContainsFunc(s.event.starts, justInterrupted) {
			waiting = append(waiting, contender{int(entry.Item), entry.Key})
		}
	}
	if len(waiting) == 0 {
		return ""
	}
	text := "ahead of " + phrase.FirstFew(len(waiting), func(i int) string { return s.name(waiting[i]) })
	if len(s.event.starts) > 0 {
		return text
	}
	if !slices.ContainsFunc(s.running, func(piece int) bool { return piece != idle }) {
		return ""
	}
	return s.name(s.event.weakest) + " goes on, " + text
}
