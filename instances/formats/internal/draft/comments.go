package draft

import (
	"strings"

	"shoplab/internal/decimal"
)

// Of a run of more than longRun comment lines, keptComments stay at each end.
const longRun, keptComments = 500, 25

// WithoutLongComments empties the middle of each long run of comment lines, so that no
// reader spends time there, or takes it for a sample of the file. Lines keep their numbers.
func WithoutLongComments(text string) string {
	var short strings.Builder
	var starts []int // of the lines of the current run
	copied, at := 0, 0
	endRun := func() {
		if len(starts) > longRun {
			short.WriteString(text[copied:starts[keptComments]])
			short.WriteString(strings.Repeat("\n", len(starts)-2*keptComments))
			copied = starts[len(starts)-keptComments]
		}
		starts = starts[:0]
	}
	for line := range strings.Lines(text) {
		if isProse(line) {
			starts = append(starts, at)
		} else {
			endRun()
		}
		at += len(line)
	}
	endRun()
	if copied == 0 {
		return text
	}
	return short.String() + text[copied:]
}

// isProse tells a comment from a table's row for a job such as "#12".
func isProse(line string) bool {
	if line[0] != '#' && line[0] != '%' && !strings.HasPrefix(line, "//") {
		return false
	}
	for cell := range strings.FieldsFuncSeq(line, func(r rune) bool { return strings.ContainsRune(",;\t|", r) }) {
		cell = strings.Trim(cell, " \"\n")
		if cell != "" && cell[0] <= '9' && decimal.Is(cell) {
			return false
		}
	}
	return true
}

// Top returns about so many bytes from the start of a text, not counting long gaps.
func Top(text string, size int) string {
	var top strings.Builder
	for text != "" && top.Len() < size {
		piece, _, gap := strings.Cut(text[:min(len(text), size-top.Len())], "\n\n\n\n")
		top.WriteString(piece)
		text = text[len(piece):]
		if gap {
			top.WriteString("\n\n")
			text = strings.TrimLeft(text, "\n")
		}
	}
	return top.String()
}
