package experiment

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/verify"
)

// An Entry is a schedule with a name.
type Entry struct {
	Name     string               `json:"name"`
	Schedule solver.Schedule      `json:"starts"`
	Machines instances.Assignment `json:"machines,omitempty"`
	// Pieces is nil unless the shop is pre-emptive. Schedule and Machines then have each job's first.
	Pieces []instances.Piece `json:"pieces,omitempty"`
}

// Check puts the entry through the verifier.
func (e Entry) Check(in *instances.Instance) verify.Report {
	return solver.Run{Schedule: e.Schedule, Machines: e.Machines, Pieces: e.Pieces}.Check(in)
}

// A LogBook sets schedules of one instance against every objective that applies.
type LogBook struct {
	Instance   *instances.Instance
	Objectives []instances.Objective
	Lines      []LogLine
}

// A LogLine is one schedule of a [LogBook].
type LogLine struct {
	Entry
	// Index is the place of the entry among those that the book was made from.
	Index int
	// Values and Best follow the book's objectives. Values are exact, as
	// [instances.Objective.Format] takes them, and Best marks those that no line beats.
	Values []int64
	Best   []bool
}

// NewLogBook has the verifier measure each entry, and refuses one that is not feasible.
func NewLogBook(in *instances.Instance, entries []Entry) (*LogBook, error) {
	b := &LogBook{Instance: in, Objectives: in.Objectives()}
	for i, entry := range entries {
		report := entry.Check(in)
		if !report.Feasible() {
			return nil, fmt.Errorf("%s is not feasible: %s", entry.Name, report.Faults[0].Message)
		}
		line := LogLine{Entry: entry, Index: i}
		for _, objective := range b.Objectives {
			line.Values = append(line.Values, report.Values[objective])
		}
		b.Lines = append(b.Lines, line)
	}
	for column := 0; column < len(b.Objectives) && len(b.Lines) > 0; column++ {
		best := slices.MinFunc(b.Lines, byColumn(column)).Values[column]
		for i := range b.Lines {
			b.Lines[i].Best = append(b.Lines[i].Best, b.Lines[i].Values[column] == best)
		}
	}
	return b, nil
}

func byColumn(column int) func(a, b LogLine) int {
	return func(a, b LogLine) int { return cmp.Compare(a.Values[column], b.Values[column]) }
}

// SortedBy returns the book with its best lines under an objective first. Ties
// keep their order, as all lines do if the objective does not apply.
func (b *LogBook) SortedBy(objective instances.Objective) *LogBook {
	sorted := *b
	if column := slices.Index(b.Objectives, objective); column >= 0 {
		sorted.Lines = slices.SortedStableFunc(slices.Values(b.Lines), byColumn(column))
	}
	return &sorted
}

// Rows is the book for a file. The marks have a column of their own, so that the
// values stay numbers.
func (b *LogBook) Rows() Rows {
	header := texts("Schedule")
	for _, objective := range b.Objectives {
		header = append(header, text(objective.Title()))
	}
	rows := Rows{append(header, text("Best for"))}
	for _, line := range b.Lines {
		row, wins := texts(line.Name), []string(nil)
		for column, objective := range b.Objectives {
			row = append(row, Cell{objective.Format(b.Instance, line.Values[column]), true})
			if line.Best[column] {
				wins = append(wins, objective.Symbol())
			}
		}
		rows = append(rows, append(row, text(strings.Join(wins, " "))))
	}
	return rows
}

// String is the book for a terminal, with a star on the best of each column.
func (b *LogBook) String() string {
	rows := Rows{texts("Schedule")}
	for _, objective := range b.Objectives {
		rows[0] = append(rows[0], text(objective.Symbol()+" "))
	}
	for _, line := range b.Lines {
		row := texts(line.Name)
		for column, objective := range b.Objectives {
			mark := " "
			if line.Best[column] {
				mark = "*"
			}
			row = append(row, Cell{objective.Format(b.Instance, line.Values[column]) + mark, true})
		}
		rows = append(rows, row)
	}
	return rows.String()
}
