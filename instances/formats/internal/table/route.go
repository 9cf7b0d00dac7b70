package table

import (
	"regexp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// maxRouteLength is far more than a cell of a spreadsheet can hold.
const maxRouteLength = 1 << 20

// keptComma stands in for a decimal comma while the others separate.
const keptComma = "\x00"

var (
	arrows         = `-+>|=>|–>|[→⇒➔⟶»]| [-–>] `
	routeBreaks    = regexp.MustCompile(arrows + `|[;,|:=()\[\]{}'"]`)
	listBreaks     = regexp.MustCompile(arrows + `|[;,>()\[\]{}'"]`)
	decimalComma   = regexp.MustCompile(`(\d),(\d)`)
	joinedStep     = regexp.MustCompile(`^(\pL+\d+)[/-](\d+(?:\.\d+)?)$`)
	sharedDuration = regexp.MustCompile(`(?:\pL+\d* ?/ ?)+(\pL)`)
	// A choice is an alternative inside a step, between steps that are marked otherwise.
	choice = regexp.MustCompile(`[\d\])] ?(?:\||/| or | oder | ou ) ?\pL`)
)

// parseRoute reads text such as "M2[8] -> M1[5]" or "saw 3, drill 2,5". If it
// is not ok, the operations are the best attempt, for reporting a slip.
func parseRoute(text string) (ops []draft.Op, ok bool) {
	if len(text) > maxRouteLength {
		return nil, false
	}
	if strings.ContainsAny(text, "/o") && isFlexibleRoute(text) {
		text = choiceBreaks.ReplaceAllString(sharedDuration.ReplaceAllString(text, "$1"), "|")
	}
	// A comma between digits is a decimal one, unless that makes no route.
	ops, ok = pairAtoms(atoms(decimalComma.ReplaceAllString(text, "${1}"+keptComma+"${2}")))
	if ok {
		return ops, true
	}
	return pairAtoms(splitJoined(atoms(text)))
}

// splitJoined takes steps such as "M1/30" apart, if all are of that form.
func splitJoined(atoms []string) (parts []string) {
	for step := range strings.FieldsSeq(strings.Join(atoms, " ")) {
		match := joinedStep.FindStringSubmatch(step)
		if match == nil {
			return atoms
		}
		parts = append(parts, match[1], match[2])
	}
	return parts
}

// atoms returns names and numbers in turn.
func atoms(text string) (all []string) {
	var joinable []bool // whether the atom continues the one before it, without a break
	for _, group := range routeBreaks.Split(text, -1) {
		var name []string
		first := true
		emit := func(atom string) { all, joinable, first = append(all, atom), append(joinable, !first), false }
		for word := range strings.FieldsSeq(strings.ReplaceAll(group, keptComma, ",")) {
			switch {
			case draft.IsNumber(word):
				if name != nil {
					emit(strings.Join(name, " "))
				}
				emit(word)
				name = nil
			case !first && name == nil && words.IsUnit(word) && decimal.Is(all[len(all)-1]):
				all[len(all)-1] += " " + word
			default:
				name = append(name, word)
			}
		}
		if name != nil {
			emit(strings.Join(name, " "))
		}
	}
	// In "Lathe 2 (5)" the first number belongs to the name.
	var merged []string
	for i := 0; i < len(all); i++ {
		if i+2 < len(all) && joinable[i+1] && isNumberedName(all[i], all[i+1], all[i+2]) {
			merged = append(merged, all[i]+" "+all[i+1])
			i++
		} else {
			merged = append(merged, all[i])
		}
	}
	return merged
}

func pairAtoms(atoms []string) (ops []draft.Op, ok bool) {
	if len(atoms) == 0 || len(atoms)%2 == 1 {
		return nil, false
	}
	machineAt := 0
	if draft.IsNumber(atoms[0]) && !draft.IsNumber(atoms[1]) {
		machineAt = 1
	}
	for pair := range slices.Chunk(atoms, 2) {
		ops = append(ops, draft.Op{Machine: sheet.Made(pair[machineAt]), Duration: sheet.Made(pair[1-machineAt])})
	}
	return ops, !slices.ContainsFunc(ops, func(op draft.Op) bool {
		return !draft.IsNumber(op.Duration.Text) || strings.Contains(op.Machine.Text, ",")
	})
}

// parseList reads "M2, M1, M3", "2-1-3" or "8 5 3". Semicolons, arrows or
// spaces leave commas free to be decimal.
func parseList(text string) []string {
	if len(text) > maxRouteLength {
		return nil
	}
	if strings.ContainsAny(text, "; >→") {
		text = decimalComma.ReplaceAllString(text, "${1}"+keptComma+"${2}")
	}
	var items []string
	for _, item := range listBreaks.Split(text, -1) {
		item = strings.TrimSpace(strings.ReplaceAll(item, keptComma, ","))
		if item != "" {
			items = append(items, item)
		}
	}
	if len(items) != 1 {
		return items
	}
	parts := strings.FieldsFunc(items[0], func(r rune) bool { return r == ' ' || r == '-' || r == '–' })
	isWord := func(part string) bool { return !sheet.HasDigit(part) && len(part) > 1 }
	if strings.HasPrefix(items[0], "-") || strings.Contains(items[0], " ") && slices.ContainsFunc(parts, isWord) {
		return items
	}
	return parts
}

// isNumberedName reports whether a word without digits is followed by two numbers.
func isNumberedName(word, number, duration string) bool {
	isName := !draft.IsNumber(word) && !sheet.HasDigit(word)
	return isName && draft.IsNumber(number) && draft.IsNumber(duration)
}
