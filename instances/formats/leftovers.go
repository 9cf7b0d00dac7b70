package formats

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/ledger"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// leaveOutReading is accepted for the scripts that give it, and changes nothing.
const leaveOutReading = "leave-out"

// mostNamed is how many leftovers one note names.
const mostNamed = 8

// audit holds the readings against the ledger. It returns what none of them used, and
// the stretch of the file that holds each.
func audit(c *draft.Context, results []draft.Result) (leftovers []ledger.Leftover, extents []sheet.Span) {
	marks, sizes := c.Ledger.NewMarks(), ledger.Sizes{}
	for _, cell := range c.Used {
		marks.Mark(cell)
	}
	extents = make([]sheet.Span, len(results))
	for i, result := range results {
		extents[i] = mark(marks, result)
		sizes.Add(words.Job, len(result.Jobs))
		sizes.Add(words.Machine, len(result.Machines))
		sizes.Add(words.Step, result.OperationCount())
		sizes.Add(words.Step, len(result.Jobs[0].Operations))
	}
	return c.Ledger.Leftovers(marks, sizes), extents
}

// leaveOut lets each leftover that is not known to be harmless qualify the shops that it concerns.
func (f *File) leaveOut(c *draft.Context, results []draft.Result, leftovers []ledger.Leftover, extents []sheet.Span) {
	c.Wants(leaveOutReading)
	var unknown, harmless []ledger.Leftover
	f.headings = map[string][]string{}
	for _, leftover := range leftovers {
		switch {
		case leftover.Name == ledger.Remarks:
			f.Notes = append(f.Notes, draft.Skipped(leftover.Rows)...)
		case leftover.Harmless || c.OnlyClassic():
			harmless = append(harmless, leftover)
		default:
			unknown = append(unknown, leftover)
			f.headings[leftover.Name] = leftover.Headings
			qualify(results, extents, leftover)
		}
	}
	f.noteLeftovers(unknown, harmless)
}

// mark marks what a reading used, and returns the stretch of the file that holds it.
func mark(marks ledger.Marks, result draft.Result) sheet.Span {
	extent := sheet.Span{Start: math.MaxInt32}
	result.EachCell(func(cell sheet.Cell) {
		if cell.Span != (sheet.Span{}) {
			marks.Mark(cell)
			extent = sheet.Span{Start: min(extent.Start, cell.Span.Start), End: max(extent.End, cell.Span.End)}
		}
	})
	return extent
}

// qualify names a leftover in the shops among whose data it stands, or else in all.
func qualify(results []draft.Result, extents []sheet.Span, leftover ledger.Leftover) {
	var owners []draft.Result
	for i, extent := range extents {
		first, _ := slices.BinarySearchFunc(leftover.Rows, extent.Start, func(row sheet.Row, start int32) int {
			return cmp.Compare(row.Cells[0].Span.Start, start)
		})
		if first < len(leftover.Rows) && leftover.Rows[first].Cells[0].Span.Start < extent.End {
			owners = append(owners, results[i])
		}
	}
	if owners == nil || leftover.Headings == nil {
		owners = results
	}
	for _, owner := range owners {
		if !slices.Contains(owner.LeftOut, leftover.Name) {
			owner.LeftOut = append(owner.LeftOut, leftover.Name)
		}
	}
}

func (f *File) noteLeftovers(unknown, harmless []ledger.Leftover) {
	if unknown != nil {
		f.Notes = append(f.Notes, "Left out: "+listLeftovers(unknown)+". Schedules and bounds hold for the shop without that.")
	}
	if harmless == nil {
		return
	}
	note := "Passed over: " + listLeftovers(harmless) + "."
	isUnpublished := func(in *instances.Instance) bool { return !draft.IsPublished(in) }
	if slices.ContainsFunc(f.Instances, isUnpublished) {
		f.Notes = append(f.Notes, note)
	} else {
		f.Asides = append(f.Asides, note)
	}
}

func listLeftovers(leftovers []ledger.Leftover) string {
	var parts []string
	for _, leftover := range leftovers[:min(len(leftovers), mostNamed)] {
		parts = append(parts, fmt.Sprintf("the %s (%s)", leftover.Name, draft.Places(leftover.Rows)))
	}
	if more := len(leftovers) - mostNamed; more > 0 {
		parts = append(parts, fmt.Sprintf("and %d more", more))
	}
	return strings.Join(parts, ", ")
}
