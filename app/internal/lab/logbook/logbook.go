package logbook

import (
	"cmp"
	"fmt"
	"slices"

	"shoplab/app/internal/lab/compare"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/lab/stage"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
	"shoplab/instances/formats"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

const maxKept = 200

// PageName is that of the log book's page.
const PageName = "log-book"

// LogBook sets schedules of the instance against every objective: those kept in it,
// the pins, the best of each method compared, and the one on screen.
type LogBook struct {
	core  *core.Core
	needs Needs
	kept  []experiment.Entry
	logTable
}

// Needs is what the log book is built on.
type Needs struct {
	Sliders     *sliders.Sliders
	Runs        *runs.Runs
	Display     *display.Display
	Stage       *stage.Stage
	Checker     *stage.Checker
	Experiments *compare.Experiments
	// Entries lists the schedules of the whole work: those kept, the pins' and the methods'.
	Entries func() []experiment.Entry
}

// New returns an empty log book.
func New(c *core.Core, needs Needs) *LogBook {
	return &LogBook{core: c, needs: needs, logTable: newLogTable()}
}

// Show brings the log book to the front, also for a classic shop.
func (b *LogBook) Show() {
	b.asked = true
	b.needs.Display.ShowNamed(PageName)
}

// Useful reports whether the log book has its page.
func (b *LogBook) Useful() bool {
	return b.asked || len(b.kept) > 0 || b.core.Shop.BeyondThePaper(b.needs.Sliders.Settings().Objective)
}

// add leaves out what is there already under the same name, and numbers other namesakes.
func (b *LogBook) add(entries ...experiment.Entry) {
	for _, entry := range entries {
		same := func(other experiment.Entry) bool { return other.Name == entry.Name && sameSchedule(entry, other) }
		if slices.ContainsFunc(b.kept, same) {
			continue
		}
		if len(b.kept) >= maxKept {
			b.core.Say(fmt.Sprintf("The log book keeps %d schedules at most; remove some.", maxKept))
			return
		}
		entry.Name = phrase.UnusedName(entry.Name, b.hasName)
		b.kept = append(slices.Clip(b.kept), entry)
	}
	b.core.Changed()
}

func (b *LogBook) hasName(name string) bool {
	return slices.ContainsFunc(b.kept, func(entry experiment.Entry) bool { return entry.Name == name })
}

// AddFromFile takes those schedules of a file that are feasible, and says so.
func (b *LogBook) AddFromFile(schedules []*formats.Schedule) {
	in, before := b.core.Instance(), len(b.kept)
	for _, schedule := range schedules {
		entry, err := labfile.GivenOf("", schedule).Entry(in)
		if err != nil {
			b.core.Notices.AddNotes([]string{fmt.Sprintf("The log book leaves out %q: %v", schedule.Name, err)})
			continue
		}
		entry.Name = cmp.Or(schedule.Name, "From a file")
		b.add(entry)
	}
	if added := len(b.kept) - before; added > 0 {
		b.core.Say("The log book (L) has " + phrase.Count(added, "schedule") + " from the file.")
	}
}

func sameSchedule(a, b experiment.Entry) bool {
	return a.Schedule.Equal(b.Schedule) && a.Machines.Equal(b.Machines) && slices.Equal(a.Pieces, b.Pieces)
}

// Keep puts the schedule on screen into the book.
func (b *LogBook) Keep() {
	entry, ok := b.needs.Stage.Entry()
	if !ok {
		b.core.Say("There is no whole, feasible schedule on screen.")
		return
	}
	at := slices.IndexFunc(b.kept, func(other experiment.Entry) bool { return sameSchedule(entry, other) })
	if at >= 0 {
		b.core.Say("The log book has this schedule already, as “" + b.kept[at].Name + "”.")
		return
	}
	b.core.Say("Kept in the log book (L).")
	b.add(entry)
}

// CanShow reports whether a line is picked.
func (b *LogBook) CanShow() bool { return b.Picked() >= 0 }

// ShowPicked puts the picked line's schedule on screen.
func (b *LogBook) ShowPicked() {
	if !b.CanShow() {
		return
	}
	if line := b.book.Lines[b.Picked()]; line.Name != onScreenName {
		b.needs.Checker.Show(*labfile.GivenOfEntry(b.core.Instance(), line.Entry))
	}
	b.needs.Display.ShowChart(viz.Gantt)
}

// CanRemove reports whether the picked line is the book's own, and not a pin or a method's.
func (b *LogBook) CanRemove() bool { return b.pickedKept() >= 0 }

func (b *LogBook) pickedKept() int {
	if !b.CanShow() {
		return -1
	}
	picked := b.book.Lines[b.Picked()].Entry
	return slices.IndexFunc(b.kept, func(entry experiment.Entry) bool { return identical(entry, picked) })
}

// RemovePicked takes the picked line out of the book.
func (b *LogBook) RemovePicked() {
	if at := b.pickedKept(); at >= 0 {
		b.kept = slices.Delete(slices.Clone(b.kept), at, at+1)
		b.core.Changed()
	}
}

// Reset is part of [core.Part].
func (b *LogBook) Reset() {
	b.slot.Drop()
	b.kept, b.logTable = nil, newLogTable()
}

// SaveTo is part of [core.Part].
func (b *LogBook) SaveTo(doc *labfile.Lab) { doc.Kept = b.kept }

// LoadFrom is part of [core.Part].
func (b *LogBook) LoadFrom(doc *labfile.Lab) { b.kept = doc.Kept }
