package worksheet

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

// A termColumn holds one of the jobs' release times, due dates, weights, families or predecessors.
type termColumn struct {
	heading string
	cell    func(job int) string
}

func termColumns(in *instances.Instance) []termColumn {
	var columns []termColumn
	parts := in.Parts()
	if parts.Setups && !familyByStep(in) {
		columns = append(columns, termColumn{"Family", func(job int) string {
			return cmp.Or(in.Jobs[job].Operations[0].Family, "none")
		}})
	}
	if parts.Releases {
		columns = append(columns, termColumn{"Release", func(job int) string {
			return in.FormatTime(in.Jobs[job].Release)
		}})
	}
	if parts.DueDates {
		columns = append(columns, termColumn{"Due", func(job int) string { return phrase.Due(in, job) }})
	}
	if parts.Weights {
		columns = append(columns, termColumn{"Weight", in.FormatWeight})
	}
	if parts.Precedence {
		columns = append(columns, termColumn{"After", func(job int) string { return describeAfter(in, job) }})
	}
	return columns
}

// describeAfter lists what a job waits for, by number. It names steps only where a link does not
// lead from the end of one job to the start of the other.
func describeAfter(in *instances.Instance, job int) string {
	var links []string
	for step, predecessors := range in.Jobs[job].After {
		for _, before := range predecessors {
			link := phrase.JobNames(in).Short(before.Job)
			if before.Step+1 < len(in.Jobs[before.Job].Operations) {
				link += fmt.Sprintf(" step %d", before.Step+1)
			}
			links = append(links, link+phrase.If(step != 0, fmt.Sprintf(" (for step %d)", step+1)))
		}
	}
	return cmp.Or(strings.Join(links, ", "), "–")
}

// familyByStep reports whether a job changes its family along its route, so that each cell must say it.
func familyByStep(in *instances.Instance) bool {
	return in.Parts().Setups && slices.ContainsFunc(in.Jobs, func(job instances.Job) bool {
		return slices.ContainsFunc(job.Operations, func(op instances.Operation) bool {
			return op.Family != job.Operations[0].Family
		})
	})
}

// stepWordings returns ways to write a step's machines and durations, the fullest first.
func stepWordings(in *instances.Instance, op instances.Op) []string {
	if own := in.Operation(op); own.Machine == instances.NoMachine {
		return []string{"wait: " + in.FormatTime(own.Duration)}
	}
	choices, family := in.Choices(op), ""
	if familyByStep(in) {
		family = " (" + cmp.Or(in.Operation(op).Family, "none") + ")"
	}
	short := phrase.MachineNames(in).Short
	equal := !slices.ContainsFunc(choices, func(c instances.Choice) bool { return c.Duration != choices[0].Duration })
	write := func(name func(int) string, colon, or string) string {
		var items []string
		for i, choice := range choices {
			saysDuration := !equal || i == len(choices)-1
			items = append(items, name(choice.Machine)+phrase.If(saysDuration, colon+in.FormatTime(choice.Duration)))
		}
		return strings.Join(items, or) + family
	}
	return []string{write(in.MachineName, ": ", " or "), write(short, ": ", " or "), write(short, ":", " / ")}
}

func drawRoutes(d *drawing.Drawing, in *instances.Instance, box kit.Box) {
	top, jobs := box.CutTop(1.5*d.Em), len(in.Jobs)
	box = box.CutTop(float64(jobs) * 3 * d.Em)
	// A short bar has only the number, so the name needs it too.
	name := phrase.JobNames(in).Full
	widest := box.W() / 4
	if shops.MostSteps(in) == 1 {
		widest = box.W() / 3
	}
	names := box.CutLeft(d.NamesWidth(jobs, name, widest))
	rows := d.Rows(box, jobs, drawing.Zoom{})
	rows.WriteNames(names.W(), name)
	for _, column := range slices.Backward(termColumns(in)) {
		strip := box.CutRight(max(d.Small().Width(column.heading)+0.6*d.Em, d.NamesWidth(jobs, column.cell, box.W()/3)))
		d.Write(column.heading, top.CutRight(strip.W()), d.Small().Aligned(kit.Centre))
		for j := range jobs {
			writeCell(d, rows.Box(j).Within(strip), column.cell(j))
		}
	}
	captions := []string{"Machine and duration of each step", "Machine and duration", "Steps"}
	d.Caption(d.Font(1, d.Ink).Strong().Choose(top.W(), captions...), &top)
	for j, job := range in.Jobs {
		cells := rows.Box(j).Within(box).Inset(0, 1).Tiles(shops.MostSteps(in), 1, 2, 0)
		for step := range job.Operations {
			d.Fill(cells[step], d.Tint(kit.JobColour(j), 0.4))
			writeCell(d, cells[step], stepWordings(in, instances.Op{Job: j, Step: step})...)
		}
	}
}

// writeCell takes the first wording that fits, on several lines or in smaller type if need be.
func writeCell(d *drawing.Drawing, cell kit.Box, wordings ...string) {
	written := fitCell(d, cell, wordings)
	if !written && allowSmallType(d) {
		written = fitCell(d, cell, wordings)
	}
	if !written {
		d.Note("The worksheet has no room for all of its table. Make the picture larger.")
	}
}

// allowSmallType gives up the type size of a slide, as nobody can work a sheet that lacks
// some of its figures. It reports whether there was one to give up.
func allowSmallType(d *drawing.Drawing) bool {
	changed := d.AllowSmallType()
	if changed {
		d.Note("Some of the worksheet's type is smaller than was asked for, so that nothing is left out.")
	}
	return changed
}

func fitCell(d *drawing.Drawing, cell kit.Box, wordings []string) bool {
	f := d.Small().In(d.Ink).Aligned(kit.Centre)
	for f.Size = min(f.Size, math.Floor(cell.H())); f.Size >= d.LeastSize(7); f.Size-- {
		for _, text := range wordings {
			// A machine stays on one line with its duration.
			wrapped := f.Wrap(strings.ReplaceAll(text, ": ", ":\u00a0"), cell.W()-2, max(int(cell.H()/(1.1*f.Size)), 1))
			if slices.ContainsFunc(wrapped, isCut) {
				continue
			}
			for i, line := range wrapped {
				d.Try(line, cell.Centre().Add(0, (float64(i)-float64(len(wrapped)-1)/2)*1.1*f.Size), f)
			}
			return true
		}
	}
	return false
}

func isCut(line string) bool { return line == "" || strings.HasSuffix(line, "…") }
