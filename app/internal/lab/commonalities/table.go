package commonalities

import (
	"cmp"
	"fmt"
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
	shown    *display.Display
	snapshot func(viz.Chart) labfile.Snapshot

	slot  task.Slot
	order display.Order
	done  tableRequest
	listing
}

// A listing is what the table shows. The rows begin with the headings, and listed does not.
type listing struct {
	rows    experiment.Rows
	listed  []listedCommonality
	caption string
	// guest is a chosen element that has the last row, since it has none among the others.
	guest solver.Element
}

// NewTable lists those of the snapshots that it is given.
func NewTable(c *core.Core, shown *display.Display, snapshot func(viz.Chart) labfile.Snapshot) *Table {
	return &Table{core: c, shown: shown, snapshot: snapshot}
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

// Pick is part of [display.LinkedTable].
func (t *Table) Pick(row int) {
	if row >= 0 && row < len(t.listed) {
		c := t.listed[row]
		t.shown.Choose(c.element, c.words+": "+c.tally)
	}
}

// Linked is part of [display.LinkedTable].
func (t *Table) Linked() int { return rowOf(t.listed, t.shown.Chosen()) }

// Caption counts the rows.
func (t *Table) Caption() string { return t.caption }

// Rows returns those at hand, and has them brought up to date.
func (t *Table) Rows() experiment.Rows {
	request := tableRequest{t.snapshot(viz.Precedence), t.order}
	if t.done.Instance() != request.Instance() {
		t.listing = listing{}
	}
	if (t.done.order != request.order || !t.done.Same(request.Snapshot)) && !t.slot.Busy() {
		guest := t.guest
		t.core.Tasks.Start(&t.slot, func(job *task.Task) func() {
			scene, _ := request.Scene(job.Context()) // without it there is no elite, and the caption says so
			listing := request.list(scene, guest)
			return func() { t.listing, t.done = listing, request }
		})
	}
	return t.rows
}

func (r tableRequest) list(scene viz.Scene, guest solver.Element) listing {
	settings, elite := scene.Settings, scene.Elite
	if elite == nil {
		return listing{rows: rowsOf(scene, nil), caption: "Commonalities need a method that makes several runs."}
	}
	var listed []listedCommonality
	total, broken, oneOrder := 0, 0, scene.Instance.Kind.OneOrder()
	for _, kind := range elite.Kinds(settings) {
		total += elite.Count(kind, settings.Rule(kind).Threshold)
		for _, c := range elite.Commonalities(kind, settings, maxListed) {
			if machine := r.View().Machine; machine == 0 || c.Machine == machine-1 || oneOrder {
				listed = append(listed, describe(scene, c))
			}
		}
	}
	slices.SortStableFunc(listed, func(a, b listedCommonality) int { return compare(r.order, a, b) })
	for _, c := range listed {
		if c.fate == "broken" {
			broken++
		}
	}
	caption := phrase.Number(len(listed)) + " listed"
	if elite.Estimated() {
		caption += " of about " + phrase.Number(total)
	} else if len(listed) < total {
		caption += " of " + phrase.Number(total)
	}
	// The guest stays while other rows are chosen, or the table would shrink under the pointer.
	if chosen := r.View().Chosen; rowOf(listed, chosen) < 0 {
		guest = chosen
	}
	listed = withGuest(scene, listed, guest)
	return listing{rowsOf(scene, listed), listed, caption + ", " + phrase.Number(broken) + " broken", guest}
}

func rowOf(listed []listedCommonality, element solver.Element) int {
	return slices.IndexFunc(listed, func(c listedCommonality) bool { return c.element == element })
}

func withGuest(scene viz.Scene, listed []listedCommonality, guest solver.Element) []listedCommonality {
	c, ok := scene.Elite.Find(guest, scene.Settings)
	if !ok || rowOf(listed, guest) >= 0 {
		return listed
	}
	row := describe(scene, c)
	if !scene.Elite.Meets(c.Share, scene.Settings.Rule(c.Kind).Threshold) {
		row.tally += ", too few"
	}
	return append(listed, row)
}

func rowsOf(scene viz.Scene, listed []listedCommonality) experiment.Rows {
	text := func(text string) experiment.Cell { return experiment.Cell{Text: text} }
	number := func(value float64) experiment.Cell {
		return experiment.Cell{Text: strconv.FormatFloat(phrase.Rounded(value, 'g', 4), 'f', -1, 64), Number: true}
	}
	penalty := "Penalty"
	if scene.Settings.PenaltyDecay > 0 {
		penalty = "Penalty at the start (shrinks with t)"
	}
	rows := experiment.Rows{{
		text("Kind"), text("Machine"), text("Operations"), text("Share (%)"), text(penalty),
		text("On screen"), text("In the elite"),
	}}
	for _, c := range listed {
		rows = append(rows, []experiment.Cell{
			text(c.Kind.Title()), text(machineOf(scene.Instance, c.Commonality)), text(c.words),
			number(math.Round(1000*c.Share) / 10),
			number(scene.Result.Settings.Objective.Units(scene.Instance, c.Penalty)), text(c.fate), text(c.tally),
		})
	}
	return rows
}

func machineOf(in *instances.Instance, c solver.Commonality) string {
	switch {
	case c.InJob:
		return "–"
	case in.Kind.OneOrder():
		return "All"
	}
	return in.MachineName(c.Machine)
}

type listedCommonality struct {
	solver.Commonality
	element            solver.Element
	words, fate, tally string
}

func describe(scene viz.Scene, c solver.Commonality) listedCommonality {
	size := len(scene.Elite.Runs)
	tally := fmt.Sprintf("%.0f of %d", c.Share*float64(size), size)
	return listedCommonality{c, c.Element(), c.Describe(scene.Instance), fate(c, scene.Analysis), tally}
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
		cmp.Compare(a.Share, b.Share),
	}[o.Column]
}
