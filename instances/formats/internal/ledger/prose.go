package ledger

import (
	"strings"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// addRemark records prose. It is harmless unless it speaks of what the model lacks,
// or has several numbers, as "The saw is down from 2 to 5" has.
func (f *findings) addRemark(place sheet.Place, cell sheet.Cell) {
	s := subject{name: Remarks, harmless: true}
	label, _, _ := strings.Cut(cell.Text, ":")
	if numbers, _ := countNumbers(cell.Text); numbers > 1 && !words.IsHarmless(label) {
		s = subjectOf("remark", cell.Text)
	}
	if outside := words.Outside(cell.Text); outside != "" && (sheet.HasDigit(cell.Text) || len(fields(cell.Text)) <= 2) {
		s = subject{name: outside}
	}
	f.add(s, place, cell)
}

// isRemark reports whether a line is one stretch of prose, and no row of values.
func (g grid) isRemark(l line) bool {
	if !g.spaced && len(l.Filled()) > 1 {
		return !l.Cells.Any(isShort)
	}
	return isProse(l.Text())
}

// isShort tells a value from a clause of a sentence that was cut at its commas.
func isShort(cell string) bool { return cell != "" && (!strings.Contains(cell, " ") || !isProse(cell)) }

// isTitle recognises "Week 3", which below the data would be a value with its label.
func (g grid) isTitle(l line) bool {
	numbers, _ := countNumbers(l.Text())
	isOneText := g.spaced || len(l.Filled()) == 1
	return isOneText && numbers == 1 && words.IsTitle(l.Text()) && !strings.ContainsAny(l.Text(), ":=")
}

// isProse reports whether a text is mostly words, and no label with a value.
func isProse(text string) bool {
	numbers, others := countNumbers(text)
	return others > 2*numbers && !isLabelled(text)
}

// isLabelled recognises "Crew: 4 2 1" and "Splitting = yes".
func isLabelled(text string) bool {
	at := strings.IndexAny(text, ":=")
	if at <= 0 {
		return false
	}
	rest := strings.TrimSpace(text[at+1:])
	numbers, others := countNumbers(rest)
	return numbers > 0 && numbers >= others || isOneOf(rest, "yes", "true", "allowed", "no", "false")
}

func fields(text string) []string {
	return strings.FieldsFunc(text, func(r rune) bool { return strings.ContainsRune(" ,;:=-()[]{}", r) })
}

// countNumbers counts names such as J1 among the numbers.
func countNumbers(text string) (numbers, others int) {
	for _, field := range fields(text) {
		if stem, _, numbered := sheet.Numbered(field); decimal.Is(field) || numbered && len(stem) == 1 {
			numbers++
		} else {
			others++
		}
	}
	return numbers, others
}

// firstNumber returns where the first word that is a number starts, or -1.
func firstNumber(text string) int {
	at := 0
	for word := range strings.SplitSeq(text, " ") {
		if numbers, others := countNumbers(word); numbers > 0 && others == 0 {
			return at
		}
		at += len(word) + 1
	}
	return -1
}
