package plain

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const longestTitle = 8

// A section is a title and the numbers after it, in rows[from:to] of its part.
type section struct {
	title    string
	from, to int
	rows     []sheet.Row
	values   []draft.Value
	// labels are the jobs' names and the like, which stand before the rows below the title.
	labels []string
	// lettered says that the title is the D of jobs A, B, C, D, and so means nothing.
	lettered bool
}

func (s *section) add(row sheet.Row, numbers sheet.Cells) {
	s.rows = append(s.rows, row)
	for _, cell := range numbers {
		s.values = append(s.values, draft.Value{Cell: cell, Place: row.Place})
	}
}

// titled splits a row into the words that it starts with and its numbers.
func titled(row sheet.Row) (title string, numbers sheet.Cells, ok bool) {
	if IsComment(row) {
		return strings.Trim(row.Text(), "#%/:=-* "), nil, len(row.Cells) <= longestTitle
	}
	cells := filled(row.Cells)
	if label, rest, _ := strings.Cut(row.Cell(0), ":"); rest != "" && !decimal.Is(label) {
		cells = append(cells[0].Pieces(label, rest), cells[1:]...)
	}
	cells = tokens(cells)
	length := index(cells, draft.IsNumber)
	if length < 0 {
		length = len(cells)
	}
	title, numbers = strings.Trim(strings.Join(cells[:length].Texts(), " "), ":=-*[] "), cells[length:]
	return title, numbers, length <= longestTitle && !numbers.Any(isWord)
}

// findSections returns the titles that numbers follow, on their own line or below.
func findSections(rows []sheet.Row) (all []section) {
	var current *section
	for i, row := range rows {
		isIdleComment := IsComment(row) && (i+1 == len(rows) || IsComment(rows[i+1]))
		if isIdleComment || IsRule(row) || current == nil && decimal.Is(row.Cell(0)) {
			continue
		}
		title, numbers, ok := titled(row)
		_, _, numbered := sheet.Numbered(title)
		if ok && current != nil && (title == "" || numbered && len(title) < 12) {
			current.add(row, numbers)
			current.labels = append(current.labels, title)
			current.to = i + 1
			continue
		}
		current = nil
		if ok && title != "" && title[0] != '#' {
			s := section{title: title, from: i, to: i + 1}
			s.add(row, numbers)
			all = append(all, s)
			if len(numbers) == 0 {
				current = &all[len(all)-1]
			}
		}
	}
	run := 0
	for i, s := range all {
		if i == 0 || len(s.title) != 1 || all[i-1].title != string(rune(s.title[0]-1)) {
			run = 0
		}
		run++
		all[i].lettered = run > 3
	}
	return slices.DeleteFunc(all, func(s section) bool { return s.values == nil })
}

// terms returns what a title such as "Due dates" or "release, due, weight" gives for
// each job. Unused stands for a value that is not understood.
func (s section) terms() (roles []words.Role) {
	if strings.EqualFold(s.title, "reldue") { // in the flow-shop benchmarks with due dates
		return []words.Role{words.Release, words.Due, words.Unused, words.Weight}
	}
	if s.lettered || !words.SaysOnly(s.title, draft.TermRoles...) {
		return nil
	}
	for _, word := range append(words.Split(s.title), s.title) {
		meaning := words.Of(word)
		for _, role := range draft.TermRoles {
			isClear := meaning[role] != words.Possible || word == s.title || len(word) > 3
			if meaning.Has(role) && isClear && !slices.Contains(roles, role) {
				roles = append(roles, role)
			}
		}
	}
	return roles
}

func (s section) isSetups() bool {
	namesSetups := words.Of(s.title).Has(words.Setup) && words.SaysOnly(s.title, words.Setup, words.Machine)
	return namesSetups || strings.EqualFold(s.title, "SSD")
}

// countsMachines tells "Machines per stage: 2 1" from a size, and from the title of the routes.
func (s section) countsMachines() bool {
	return len(s.values) > 1 && len(words.Split(s.title)) > 1 && words.CountsMachines(s.title)
}

// isBeside reports whether the title names something other than routes and times.
func (s section) isBeside() bool {
	meaning := words.Of(s.title)
	namesOtherData := slices.Max(meaning[words.Release:]) > words.None && meaning[words.Family] != words.Possible ||
		words.Outside(s.title) != ""
	isOther := namesOtherData && len(s.title) > 2 && !words.IsTotal(s.title)
	return isOther || s.terms() != nil || s.isSetups() || s.countsMachines()
}

func without(rows []sheet.Row, sections []section) (rest []sheet.Row) {
	from := 0
	for _, s := range sections {
		rest = append(rest, rows[from:s.from]...)
		from = s.to
	}
	return append(rest, rows[from:]...)
}
