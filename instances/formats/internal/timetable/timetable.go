package timetable

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/table"
	"shoplab/instances/formats/internal/tree"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// An entry is one operation's line of a schedule, as text. Only the job, and
// the start or the end, are always there.
type entry struct {
	sheet.Place
	job, step, machine   string
	start, end, duration string
	// held is the time before which a turn does not begin, in a schedule of orders.
	held string
	// on is the machine that it was matched to, from 1, or 0.
	on int
	// implied says that the schedule has no line for it.
	implied bool
}

var errNoSchedule = errors.New(`no schedule was found in it; it needs columns for the job, the step or the machine, ` +
	`and the start, or the order of the jobs on each machine, or JSON with "starts"`)

// Read reads the text, or else the sheets. The instance that comes back has
// finer ticks if the starts need them.
func Read(c *draft.Context, in *instances.Instance, text string, sheets [][]sheet.Row) (*Timetable, error) {
	if looks, _ := tree.Looks(text); looks {
		return fromTree(c, in, text)
	}
	if !slices.ContainsFunc(in.Jobs, func(job instances.Job) bool { return jobAndStep.MatchString(job.Name) }) {
		text = jobAndStep.ReplaceAllString(text, "$1") // the steps follow from the machines
	}
	if interval.MatchString(text) {
		if t, err := fromLanes(c, in, text); !errors.Is(err, errNoSchedule) {
			return t, err
		}
	}
	if sheets == nil {
		rows, separator, err := cut(in, text)
		if err != nil {
			return nil, err
		}
		sheets = [][]sheet.Row{rows}
		if separator == ',' {
			c.Grouping = ","
		}
	}
	return withThousands(c, in, sheets)
}

// cut knows a first line of machines' names, which shows the separator where no number does.
func cut(in *instances.Instance, text string) ([]sheet.Row, sheet.Separator, error) {
	machines := namesOf(len(in.Machines), in.MachineName, words.Machine)
	isOther := func(name string) bool { return !machines.known[sheet.Key(strings.TrimSpace(name))] }
	first, _, _ := strings.Cut(text, "\n")
	for _, separator := range []sheet.Separator{',', ';'} {
		headings := strings.Split(first, string(rune(separator)))
		if len(headings) > 1 && !slices.ContainsFunc(headings, isOther) {
			rows, err := sheet.Split(text, separator)
			return rows, separator, err
		}
	}
	return table.Cut(text)
}

func fromSheets(c *draft.Context, in *instances.Instance, sheets [][]sheet.Row) (*Timetable, error) {
	for _, rows := range sheets {
		if entries, err := headed(c, in, rows); err == nil {
			return toTicks(c, in, entries)
		} else if !errors.Is(err, errNoSchedule) {
			return nil, err
		}
	}
	return startsOrOrders(c, in, startRows(in, sheets[0]), sheets[0])
}

// startsOrOrders tells a row of starts for each job from a row of jobs for each machine:
// starts that break their own routes are more likely the numbers of jobs.
func startsOrOrders(c *draft.Context, in *instances.Instance, starts, orders []sheet.Row) (*Timetable, error) {
	ofOrders := &draft.Context{Notes: slices.Clone(c.Notes)}
	c.Note("Assumed: each row holds one job's starts, in the order of its route.")
	var asStarts *Timetable
	entries, err := fromMatrix(in, starts)
	if err == nil {
		asStarts, err = toTicks(c, in, entries)
	}
	if err == nil && asStarts.slips() == 0 {
		return asStarts, nil
	}
	asOrders, ordersErr := fromOrderRows(ofOrders, in, orders)
	bare := !slices.ContainsFunc(orders, func(row sheet.Row) bool {
		return !plain.IsComment(row) && !decimal.Is(row.Cell(0))
	})
	meantAsOrders := starts == nil || !bare && !errors.Is(ordersErr, errNoSchedule)
	if isVerdict(ordersErr) || err != nil && (meantAsOrders || errors.Is(ordersErr, errOpenOrders)) {
		c.Notes = ofOrders.Notes
		if fault, placed := errors.AsType[*draft.Fault](ordersErr); placed {
			fault.Cause = fmt.Errorf("%w (the file was read as the order of the jobs on each machine)", fault.Cause)
		}
		return asOrders, ordersErr
	}
	return asStarts, err
}

// startRows returns the rows of numbers, if there is one for each job.
func startRows(in *instances.Instance, all []sheet.Row) []sheet.Row {
	rows := slices.DeleteFunc(slices.Clone(all), func(row sheet.Row) bool {
		return plain.IsComment(row) || !row.Cells.Any(decimal.Is) || words.IsTotal(row.Cell(0))
	})
	if len(rows) == len(in.Jobs)+1 && len(rows[0].Cells) <= 2 {
		rows = rows[1:]
	}
	if len(rows) != len(in.Jobs) {
		return nil
	}
	for j, row := range rows {
		if len(row.Cells) == len(in.Jobs[j].Operations)+1 &&
			strings.EqualFold(strings.TrimSuffix(row.Cells[0].Text, ":"), in.JobName(j)) {
			rows[j].Cells = row.Cells[1:]
		}
	}
	return rows
}

func fromMatrix(in *instances.Instance, rows []sheet.Row) ([][]entry, error) {
	if len(rows) != len(in.Jobs) {
		return nil, draft.Faultf(sheet.Place{}, "the schedule has %d jobs and %s has %d",
			len(rows), in.Name, len(in.Jobs))
	}
	entries := make([][]entry, len(rows))
	for j, row := range rows {
		if want := len(in.Jobs[j].Operations); len(row.Cells) != want {
			return nil, draft.Faultf(row.Place, "%s has %d operations, but the schedule has %d starts for it",
				in.JobName(j), want, len(row.Cells))
		}
		for _, cell := range row.Cells {
			entries[j] = append(entries[j], entry{Place: row.Place, start: cell.Text})
		}
	}
	return entries, nil
}
