package draft

import (
	"regexp"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A Value is a number as its file spells it. Empty text means that there is none.
type Value struct {
	sheet.Cell
	Place sheet.Place
}

// A Term is a job's release time, due date or weight. A job may repeat one.
type Term struct {
	Role words.Role
	Value
	// Unit is set if a heading gives it another unit than the durations have.
	Unit string
}

// TermRoles lists the roles that a Term can have.
var TermRoles = []words.Role{words.Release, words.Due, words.Weight}

var termNames = map[words.Role]string{words.Release: "release time", words.Due: "due date", words.Weight: "weight"}

// Give adds a term, unless its text stands for none.
func (job *Job) Give(role words.Role, cell sheet.Cell, place sheet.Place) {
	endless := slices.Contains([]string{"inf", "infinity", "∞", "none"}, strings.ToLower(cell.Text))
	if !IsBlank(cell.Text) && (role != words.Due || !endless) {
		job.Terms = append(job.Terms, Term{Role: role, Value: Value{cell, place}})
	}
}

var calendarDate = regexp.MustCompile(`(?i)^(?:\d{1,2}[./-]\d{1,2}[./-]\d{2,4}|\d{4}[./-]\d\d?[./-]\d\d?|` +
	`\d\d?/\d\d?|\d\d?\.\d\d?\.)(?:$|[ T,])|` +
	`(?:^|[\d .-])(?:jan|feb|f[eé]v|m[aä]r|apr|avr|abr|ma[iy]|ju[nl]|jui|aug|ago|ao[uû]|sep|o[ck]t|nov|d[eéi][cz])` +
	`\pL*[ .,-]*(?:\d|$)|` +
	`^(?:mon|tue|wed|thu|fri|sat|sun)(?:\b|\pL*day)`)

// termsOf returns each job's term of one role, or nil if no job has a usable one.
func termsOf(jobs []Job, role words.Role, unit string, result *Result) ([]Value, error) {
	var given []sheet.Row
	var foreign Value
	for _, job := range jobs {
		for _, term := range job.Terms {
			if term.Role != role || IsBlank(term.Text) {
				continue
			}
			given = append(given, sheet.Row{Place: term.Place, Cells: sheet.Cells{term.Cell}})
			if foreign.Text == "" && isForeign(term, unit) {
				foreign = Value{sheet.Made(strings.TrimSpace(term.Text + " " + term.Unit)), term.Place}
			}
		}
	}
	if foreign.Text != "" {
		leaveForeign(role, foreign, given, result)
	}
	if given == nil || foreign.Text != "" {
		return nil, nil
	}
	values := make([]Value, len(jobs))
	for j, job := range jobs {
		for _, term := range job.Terms {
			switch first := values[j]; {
			case term.Role != role || IsBlank(term.Text):
			case first.Text == "":
				values[j] = term.Value
			case !sameNumber(first.Text, term.Text):
				return nil, Faultf(term.Place, "job %s has the %s %s here, but %s at %s; "+
					"a job has only one (--reading %s leaves them out)",
					sheet.Brief(result.JobName(j), 40), termNames[role], sheet.Quote(term.Text),
					sheet.Quote(first.Text), first.Place, classicReading)
			}
		}
	}
	return values, nil
}

// isForeign recognises a point in time that cannot be set against the durations.
func isForeign(term Term, unit string) bool {
	if term.Role == words.Weight || term.Unit != "" {
		return term.Unit != ""
	}
	if _, own := CutUnit(term.Text); own != "" {
		return unit == clockUnit || unit != "" && !words.SameUnit(own, unit)
	}
	if decimal.Is(term.Text) {
		return unit == clockUnit && term.Text != "0"
	}
	isDate := len(term.Text) < 60 && calendarDate.MatchString(term.Text)
	return isDate || unit != clockUnit && clock.MatchString(term.Text)
}

func leaveForeign(role words.Role, example Value, cells []sheet.Row, result *Result) {
	name := termNames[role] + "s"
	result.Note("The %s were left out: %s (%s) is not a number in the durations' unit. "+
		"Give each as the time from the start of the schedule, in that unit.",
		name, sheet.Quote(example.Text), Places(cells))
	result.LeftOut = append(result.LeftOut, name)
}

func sameNumber(a, b string) bool {
	x, errX := decimal.Parse(a)
	y, errY := decimal.Parse(b)
	return a == b || errX == nil && errY == nil && x == y
}

// setWeights leaves a shop in which every job counts as 1 without weights.
func setWeights(weights []Value, result *Result) error {
	numbers := make([]decimal.Number, len(weights))
	weighted := false
	for j, weight := range weights {
		n, err := decimal.Parse(weight.Text)
		switch {
		case weight.Text == "":
			n = decimal.Number{Digits: 1}
		case err != nil && decimal.Is(weight.Text):
			return Faultf(weight.Place, "the weight %s is too large", sheet.Quote(weight.Text))
		case err != nil:
			return Faultf(weight.Place, "the weight %s %w", sheet.Quote(weight.Text), err)
		case n.Digits < 0:
			return Faultf(weight.Place, "the weight %s is negative", weight.Text)
		case n.Rounded && result.WeightDecimals < instances.MaxDecimals:
			result.Note("Weights such as %s (%s) were rounded to %d decimals.",
				weight.Text, weight.Place, instances.MaxDecimals)
		}
		numbers[j], result.WeightDecimals = n, max(result.WeightDecimals, n.Places)
		weighted = weighted || n != decimal.Number{Digits: 1}
	}
	if !weighted {
		return nil
	}
	for j := range numbers {
		units, err := numbers[j].Ticks(result.WeightDecimals)
		if err != nil {
			return Faultf(weights[j].Place, "the weight %s is too large", sheet.Quote(weights[j].Text))
		}
		result.Jobs[j].Weight = &units
	}
	return nil
}
