package commonalities

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// maxListed caps each kind in the table: APCs grow with the square of the jobs.
const maxListed = 5000

// A Table lists the commonalities, working off the UI thread as a
// Painter does.
type Table struct {
	core     *core.Core
	snapshot func(viz.Chart) labfile.Snapshot

	slot    task.Slot
	order   display.Order
	done    tableRequest
	rows    experiment.Rows
	caption string
}

// NewTable lists those of the snapshots that it is given.
func NewTable(c *core.Core, snapshot func(viz.Chart) labfile.Snapshot) *Table {
	return &Table{core: c, snapshot: snapshot}
}

type tableRequest struct {
	labfile.Snapshot
	order display.Order
}

// SortBy is part of [display.SortedTable].
func (t *Table) SortBy(column int) {
	t.order = t.order.By(column)
	t.core.Changed()
}

// Order is part of [display.SortedTable].
func (t *Table) Order() (column int, descending bool) {
	return t.order.Column, t.order.Descending
}

// Caption counts the rows.
func (t *Table) Caption() string { return t.caption }

// Rows returns those at hand, and has them brought up to date.
func (t *Table) Rows() experiment.Rows {
	request := tableRequest{t.snapshot(viz.Precedence), t.order}
	if t.done.Instance() != request.Instance() {
		t.rows, t.caption = nil, ""
	}
	if (t.done.order != request.order || !t.done.Same(request.Snapshot)) && !t.slot.Busy() {
		t.core.Tasks.Start(&t.slot, func(job *task.Task) func() {
			scene, _ := request.Scene(job.Context()) // without it there is no elite, and the caption says so
			rows, caption := request.rows(scene)
			return func() { t.rows, t.caption, t.done = rows, caption, request }
		})
	}
	return t.rows
}

func (r tableRequest) rows(scene viz.Scene) (rows experiment.Rows, caption string) {
	text := func(text string) experiment.Cell { return experiment.Cell{Text: text} }
	number := func(value float64) experiment.Cell {
		return experiment.Cell{Text: strconv.FormatFloat(phrase.Rounded(value, 'g', 4), 'f', -1, 64), Number: true}
	}
	heading := []experiment.Cell{
		text("Kind"), text("Machine"), text("Operations"), text("Share (%)"), text("Penalty"), text("On screen"),
	}
	in, settings, elite, analysis := scene.Instance, scene.Settings, scene.Elite, scene.Analysis
	if elite == nil {
		return experiment.Rows{heading}, "Commonalities need a method that makes several runs."
	}
	var listed []listedCommonality
	total, broken := 0, 0
	for _, kind := range solver.Kinds() {
		total += elite.Count(kind, settings.Rule(kind).Threshold)
		for _, c := range elite.Commonalities(kind, settings, maxListed) {
			if machine := r.View().Machine; machine == 0 || c.Machine == machine-1 {
				listed = append(listed, listedCommonality{c, c.Describe(in), fate(c, analysis)})
			}
		}
	}
	slices.SortStableFunc(listed, func(a, b listedCommonality) int { return compare(r.order, a, b) })
	for _, c := range listed {
		rows = append(rows, []experiment.Cell{
			text(c.Kind.String()), text(in.MachineName(c.Machine)), text(c.words),
			number(math.Round(1000*c.Share) / 10),
			number(scene.Result.Settings.Objective.Units(in, c.Penalty)), text(c.fate),
		})
		if c.fate == "broken" {
			broken++
		}
	}
	caption = phrase.Number(len(listed)) + " listed"
	if elite.Estimated() {
		caption += " of about " + phrase.Number(total)
	} else if len(listed) < total {
		caption += " of " + phrase.Number(total)
	}
	return slices.Insert(rows, 0, heading), caption + ", " + phrase.Number(broken) + " broken"
}

type listedCommonality struct {
	solver.Commonality
	words, fate string
}

func fate(c solver.Commonality, analysis *solver.Analysis) string {
	switch {
	case analysis == nil:
		return ""
	case c.KeptBy(analysis):
		return "kept"
	}
	return "broken"
}

func compare(o display.Order, a, b listedCommonality) int {
	if o.Descending {
		a, b = b, a
	}
	byOperations := slices.CompareFunc(a.Ops, b.Ops, func(a, b instances.Op) int { return cmp.Compare(a.Job, b.Job) })
	return [...]int{
		cmp.Compare(a.Kind, b.Kind), cmp.Compare(a.Machine, b.Machine), byOperations,
		cmp.Compare(a.Share, b.Share), cmp.Compare(a.Penalty, b.Penalty), cmp.Compare(a.fate, b.fate),
	}[o.Column]
}
