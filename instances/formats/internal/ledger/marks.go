package ledger

import (
	"strings"
	"unicode"

	"shoplab/internal/sheet"
)

// Marks say, for each byte of a ledger's cells, whether it was used.
type Marks []bool

// NewMarks returns marks with nothing used.
func (l *Ledger) NewMarks() Marks { return make(Marks, l.size+1) }

// Mark records that a cell was used.
func (m Marks) Mark(cell sheet.Cell) {
	for i := cell.Span.Start; i < cell.Span.End && int(i) < len(m); i++ {
		m[i] = true
	}
}

// rest returns what is unmarked of a cell, and whether any of it is marked. The
// punctuation between marked pieces does not count.
func (m Marks) rest(cell sheet.Cell) (rest string, touched bool) {
	own, marked := m[cell.Span.Start:cell.Span.End], 0
	for _, used := range own {
		if used {
			marked++
		}
	}
	switch {
	case marked == len(own):
		return "", marked > 0
	case marked == 0 || len(own) != len(cell.Text):
		return cell.Text, marked > 0
	}
	text := []byte(cell.Text)
	for i, used := range own {
		if used {
			text[i] = ' '
		}
	}
	rest = string(text)
	if !strings.ContainsFunc(rest, isLetterOrDigit) {
		return "", true
	}
	return strings.Trim(sheet.Clean(rest), " ,;:()[]"), true
}

func isLetterOrDigit(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) }
