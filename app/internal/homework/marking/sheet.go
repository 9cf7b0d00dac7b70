package marking

import (
	"encoding/json"
	"io"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/internal/decimal"
	"shoplab/solver/experiment"
)

// Figures are a row's numbers as text. Each is empty if it is not known.
type Figures struct {
	Value, Optimum string
	// Above is how far the value is from the optimum.
	Above string
}

// Figures returns those of a row.
func (g *Grades) Figures(row Row) (f Figures) {
	objective := g.Plan.Objective
	if row.Optimum.Attained {
		f.Optimum = objective.Format(row.Instance, row.Optimum.Bound)
	}
	if row.value == nil {
		return f
	}
	in := row.Given.Instance
	f.Value = objective.Format(in, *row.value)
	if row.Optimum.Attained {
		f.Above = objective.Format(in, *row.value-row.Optimum.In(in, row.Instance).Bound)
	}
	return f
}

func textCells(texts ...string) []experiment.Cell {
	cells := make([]experiment.Cell, len(texts))
	for i, text := range texts {
		cells[i].Text = text
	}
	return cells
}

func numberCell(text string) experiment.Cell { return experiment.Cell{Text: text, Number: text != ""} }

// Sheet returns the grade sheet: a row for each student, and then one without a name for each stray file.
// A new column goes last, so that the others keep their places.
func (g *Grades) Sheet() experiment.Rows {
	rows := experiment.Rows{textCells(
		"name", "id", "verdict", "value", "optimum", "remark", "files", "above_optimum", "made_by", "copy_of")}
	for _, row := range g.Rows {
		f := g.Figures(row)
		rows = append(rows, []experiment.Cell{
			{Text: row.Name}, {Text: row.ID}, {Text: string(row.Verdict)}, numberCell(f.Value), numberCell(f.Optimum),
			{Text: row.FullRemark()}, {Text: strings.Join(row.Files, "; ")},
			numberCell(f.Above), {Text: row.madeBy()}, {Text: strings.Join(row.copyOf, "; ")},
		})
	}
	for _, stray := range g.Strays {
		rows = append(rows, textCells("", "", "", "", "", stray.Remark, stray.File, "", "", ""))
	}
	return rows
}

// Overview returns the students' rows for a terminal, where the files would make the lines too long.
func (g *Grades) Overview() experiment.Rows {
	rows := experiment.Rows{textCells("name", "id", "verdict", "value", "optimum", "above", "note", "remark")}
	for _, row := range g.Rows {
		f := g.Figures(row)
		rows = append(rows, []experiment.Cell{
			{Text: row.Name}, {Text: row.ID}, {Text: string(row.Verdict)},
			numberCell(f.Value), numberCell(f.Optimum), numberCell(f.Above), {Text: row.Flag()}, {Text: row.FullRemark()},
		})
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
	Above   *json.Number `json:"above_optimum"`
	MadeBy  string       `json:"made_by,omitempty"`
	CopyOf  []string     `json:"copy_of,omitempty"`
}

// WriteJSON writes a list with a row for each student. What is not known is null, as is the verdict [Undecided].
func (g *Grades) WriteJSON(w io.Writer) error {
	list := make([]rowJSON, len(g.Rows))
	for i, row := range g.Rows {
		f := g.Figures(row)
		list[i] = rowJSON{
			Name: row.Name, ID: row.ID, Value: numberJSON(f.Value), Optimum: numberJSON(f.Optimum),
			Remark: row.FullRemark(), Files: row.Files,
			Above: numberJSON(f.Above), MadeBy: row.madeBy(), CopyOf: row.copyOf,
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
