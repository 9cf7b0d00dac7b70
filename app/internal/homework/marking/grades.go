package marking

import (
	"encoding/json"
	"fmt"
	"io"
	"strconv"
	"strings"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/decimal"
	"shoplab/solver/experiment"
)

// A Verdict is a student's result.
type Verdict string

// The verdicts.
const (
	Right      Verdict = "right"
	Wrong      Verdict = "wrong"
	Infeasible Verdict = "infeasible"
	Unreadable Verdict = "unreadable"
	Missing    Verdict = "missing"
	// Undecided is the lack of a verdict, for a feasible schedule that could not be shown to be right or wrong.
	Undecided Verdict = "undecided"
)

// bestFirst orders the verdicts.
var bestFirst = []Verdict{Right, Undecided, Wrong, Infeasible, Unreadable, Missing}

// Grades are the marks of a class.
type Grades struct {
	Plan homework.Plan
	// Rows are in the order of the roster.
	Rows []Row
	// Strays are the files that were marked for nobody.
	Strays []Stray
}

// A Row is one student's mark.
type Row struct {
	homework.Assignment
	Outcome
	// Files are all that are the student's.
	Files []string
	// Optimum is what was proved about the student's instance.
	Optimum Optimum
	// Aside is for the lecturer alone, as it may name other students.
	Aside string
}

// An Outcome is the mark of one schedule, or of a file that has none.
type Outcome struct {
	Verdict Verdict
	// Remark says why, in words for the student.
	Remark string
	// Given is nil if no schedule was read.
	Given *labfile.Given
	// Slip has the operations of the first wrong decision, if there is one.
	Slip []instances.Op
	// value is in the ticks of Given's instance, and nil unless that is feasible.
	value *int64
}

// A Stray is a file that fits no student, or several.
type Stray struct{ File, Remark string }

// FullRemark is the remark of the grade sheet.
func (r Row) FullRemark() string { return sentences(r.Remark, r.Aside) }

// Label returns the student's name, with their id if they have one.
func (r Row) Label() string { return label(r.Student) }

func label(student homework.Student) string {
	if student.ID == "" {
		return student.Name
	}
	return student.Name + " (" + student.ID + ")"
}

// Summary counts the verdicts in a sentence.
func (g *Grades) Summary() string {
	counts := map[Verdict]int{}
	for _, row := range g.Rows {
		counts[row.Verdict]++
	}
	var parts []string
	for _, verdict := range bestFirst {
		if counts[verdict] > 0 || verdict == Right {
			parts = append(parts, fmt.Sprintf("%d %s", counts[verdict], verdict))
		}
	}
	return strings.Join(parts, ", ") + "."
}

// Values returns a row's value and its optimum as text. Each is empty if there is none.
func (g *Grades) Values(row Row) (value, optimum string) {
	if row.value != nil {
		value = g.Plan.Objective.Format(row.Given.Instance, *row.value)
	}
	if row.Optimum.Attained {
		optimum = g.Plan.Objective.Format(row.Instance, row.Optimum.Bound)
	}
	return value, optimum
}

// Sheet returns the grade sheet: a row for each student, and then one without a name for each stray file.
func (g *Grades) Sheet() experiment.Rows {
	cells := func(texts ...string) []experiment.Cell {
		row := make([]experiment.Cell, len(texts))
		for i, text := range texts {
			row[i].Text = text
		}
		return row
	}
	const valueColumn, optimumColumn = 3, 4
	rows := experiment.Rows{cells("name", "id", "verdict", "value", "optimum", "remark", "files")}
	for _, row := range g.Rows {
		value, optimum := g.Values(row)
		files := strings.Join(row.Files, "; ")
		line := cells(row.Name, row.ID, string(row.Verdict), value, optimum, row.FullRemark(), files)
		line[valueColumn].Number, line[optimumColumn].Number = value != "", optimum != ""
		rows = append(rows, line)
	}
	for _, stray := range g.Strays {
		rows = append(rows, cells("", "", "", "", "", stray.Remark, stray.File))
	}
	return rows
}

type rowJSON struct {
	Name    string       `json:"name"`
	ID      string       `json:"id,omitempty"`
	Verdict *Verdict     `json:"verdict"`
	Value   *json.Number `json:"value"`
	Optimum *json.Number `json:"optimum"`
	Remark  string       `json:"remark"`
	Files   []string     `json:"files,omitempty"`
}

// WriteJSON writes a list with a row for each student. What is not known is null, as is the verdict [Undecided].
func (g *Grades) WriteJSON(w io.Writer) error {
	list := make([]rowJSON, len(g.Rows))
	for i, row := range g.Rows {
		value, optimum := g.Values(row)
		list[i] = rowJSON{
			Name: row.Name, ID: row.ID, Value: numberJSON(value), Optimum: numberJSON(optimum),
			Remark: row.FullRemark(), Files: row.Files,
		}
		if row.Verdict != Undecided {
			list[i].Verdict = &row.Verdict
		}
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	return encoder.Encode(list)
}

// numberJSON gives a fraction such as 7⅓ six decimals.
func numberJSON(text string) *json.Number {
	if text == "" {
		return nil
	}
	plain := decimal.Plain(text)
	if value, err := strconv.ParseFloat(plain, 64); err == nil && plain != text {
		plain = strconv.FormatFloat(value, 'f', instances.MaxDecimals, 64)
	}
	return new(json.Number(plain))
}

// sentences joins texts on one line, each with its full stop.
func sentences(texts ...string) string {
	var whole []string
	for _, text := range texts {
		text = strings.Join(strings.Fields(text), " ")
		if text != "" {
			whole = append(whole, strings.TrimSuffix(text, ".")+".")
		}
	}
	return strings.Join(whole, " ")
}
