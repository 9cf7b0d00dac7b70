package lekin

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

// NumberNames gives a shop from [Fit] the names under which a plug-in sees it.
func NumberNames(fit *instances.Instance) {
	for j := range fit.Jobs {
		fit.Jobs[j].Name = fmt.Sprintf("Job%03d", j)
	}
	centres, place := workcentreNames(fit), map[int]int{}
	for m, detail := range fit.Details {
		centre := slices.Index(centres, detail.Workcentre)
		fit.Details[m].Workcentre = fmt.Sprintf("Wkc%03d", centre)
		fit.Machines[m] = fmt.Sprintf("Wkc%03d.%03d", centre, place[centre])
		place[centre]++
	}
}

// PlugInMachines returns _user.mch. Plug-ins read by position, so no line may be left out.
func PlugInMachines(in *instances.Instance) []byte {
	var p page
	if len(workcentreNames(in)) == len(in.Machines) {
		p.WriteString("Ordinary:\r\n")
	} else {
		p.WriteString("Flexible:\r\n")
	}
	for m, detail := range in.Details {
		if m == 0 || detail.Workcentre != in.Details[m-1].Workcentre {
			p.line(0, "Workcenter", detail.Workcentre)
			p.line(1, "Setup", setupsText(in, detail))
		}
		p.line(1, "Machine", in.Machines[m])
		p.line(2, "Release", in.FormatTime(detail.Release))
		p.line(2, "Status", detail.Family)
	}
	return p.Bytes()
}

// PlugInJobs returns _user.job.
func PlugInJobs(in *instances.Instance, weighted bool) []byte {
	var p page
	p.line(0, "Shop", shopType(in))
	for j, job := range in.Jobs {
		due, weight := "0", "1"
		if job.Due != nil {
			due = in.FormatTime(*job.Due)
		}
		if weighted {
			weight = in.FormatWeight(j)
		}
		p.line(0, "Job", job.Name)
		p.line(1, "Release", in.FormatTime(job.Release))
		p.line(1, "Due", due)
		p.line(1, "Weight", weight)
		p.route(in, job)
	}
	return p.Bytes()
}

func shopType(in *instances.Instance) string {
	centres := workcentreNames(in)
	isAt := func(op instances.Operation, centre string) bool { return in.Details[op.Machine].Workcentre == centre }
	goesItsOwnWay := func(job instances.Job) bool { return !slices.EqualFunc(job.Operations, centres, isAt) }
	switch {
	case slices.ContainsFunc(in.Jobs, goesItsOwnWay):
		return "Job"
	case len(centres) == 1:
		return "Single"
	}
	return "Flow"
}

var digits = regexp.MustCompile(`\d{1,9}`)

// PadNames turns a plug-in's Job2 into Job002. It refuses any other name, which
// could be taken to count from 1.
func PadNames(in *instances.Instance, schedule Schedule) error {
	pad := func(name string) string {
		return digits.ReplaceAllStringFunc(name, func(text string) string {
			number, _ := strconv.Atoi(text)
			return fmt.Sprintf("%03d", number)
		})
	}
	jobs := map[string]bool{}
	for _, job := range in.Jobs {
		jobs[strings.ToLower(job.Name)] = true
	}
	for q := range schedule.Queues {
		queue := &schedule.Queues[q]
		queue.Workcentre, queue.Machine = pad(queue.Workcentre), pad(queue.Machine)
		for t, turn := range queue.Turns {
			queue.Turns[t].Job = pad(turn.Job)
			if !jobs[strings.ToLower(queue.Turns[t].Job)] {
				return draft.Faultf(turn.Place, "there is no job %s; they are Job000 to %s",
					sheet.Quote(turn.Job), in.JobName(len(in.Jobs)-1))
			}
		}
	}
	return nil
}
