package lekin

import (
	"bytes"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
)

// A page is laid out as LEKIN saves its files, for Windows.
type page struct{ bytes.Buffer }

func (p *page) line(depth int, key, value string) {
	fmt.Fprintf(p, "%s%-20s%s\r\n", strings.Repeat("  ", depth), key+":", value)
}

func (p *page) gap() { p.WriteString("\r\n") }

// colours are light, so that LEKIN's labels can be read on them. lekinpy wants one for each job.
var colours = []string{"141;211;199", "255;237;111", "190;186;218", "251;128;114", "128;177;211", "253;180;98"}

// noDueDate is the comment on a job that is due at 0 only because lekinpy wants a date.
const noDueDate = "no due date"

// WriteJobs returns the list of jobs of a shop that comes from [Fit].
func WriteJobs(in *instances.Instance) []byte {
	var p page
	p.line(0, "Shop", "Job")
	for j, job := range in.Jobs {
		p.line(0, "Job", in.JobName(j))
		p.line(1, "RGB", colours[j%len(colours)])
		p.line(1, "Release", in.FormatTime(job.Release))
		if job.Due == nil {
			p.line(1, "Due", "0")
			p.line(1, "Comment", noDueDate)
		} else {
			p.line(1, "Due", in.FormatTime(*job.Due))
		}
		p.line(1, "Weight", in.FormatWeight(j))
		p.route(in, job)
		p.gap()
	}
	return p.Bytes()
}

func (p *page) route(in *instances.Instance, job instances.Job) {
	for _, op := range job.Operations {
		p.line(1, "Oper", in.Details[op.Machine].Workcentre+";"+in.FormatTime(op.Duration)+";"+op.Family)
	}
}

func setupsText(in *instances.Instance, detail instances.MachineDetail) string {
	var changes []string
	for _, setup := range detail.Setups {
		changes = append(changes, setup.From+";"+setup.To+";"+in.FormatTime(setup.Time))
	}
	return strings.Join(changes, " ")
}

func isOrdinary(in *instances.Instance) bool {
	isWholeWorkcentre := func(detail instances.MachineDetail, name string) bool { return detail.Workcentre == name }
	return slices.EqualFunc(in.Details, in.Machines, isWholeWorkcentre)
}

// WriteMachines returns the list of machines of a shop that comes from [Fit].
func WriteMachines(in *instances.Instance) []byte {
	var p page
	ordinary := isOrdinary(in)
	if ordinary {
		p.WriteString("Ordinary:")
	} else {
		p.WriteString("Flexible:")
	}
	for m, detail := range in.Details {
		state := func(depth int) {
			p.line(depth, "Release", in.FormatTime(detail.Release))
			p.line(depth, "Status", detail.Family)
		}
		if m == 0 || detail.Workcentre != in.Details[m-1].Workcentre {
			p.gap()
			p.line(0, "Workcenter", detail.Workcentre)
			state(1)
			if len(detail.Setups) > 0 {
				p.line(1, "Setup", setupsText(in, detail))
			}
		}
		if !ordinary {
			p.line(1, "Machine", in.Machines[m])
			state(2)
		}
	}
	return p.Bytes()
}
