package layout

import (
	"slices"
	"strings"
	"unicode"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A Number is one value of the stream. It may be a slip, such as 4O, which
// building the shop then reports.
type Number struct {
	draft.Value
	// after counts the numbers that follow it on its line.
	after int
	// label is the word that starts its line, if it comes right after that.
	label string
	// captions are the words that announce it, as "Job 1" above and "Times:" in front do.
	captions sheet.Cells
}

// A Word is a piece of a line. Number is its position in the stream, or -1 if it
// is passed over.
type Word struct {
	sheet.Cell
	Number int
}

// Scan returns the numbers of the rows. Words, comments and lines of prose are passed over.
func Scan(rows []sheet.Row) (numbers []Number) {
	var captions sheet.Cells
	counted := map[string]int{}
	for _, row := range rows {
		if isComment(row.Cell(0)) {
			continue
		}
		first := len(numbers)
		line := Words(row, first)
		isSizes := statesSizes(line)
		for _, word := range line {
			if word.Number >= 0 {
				value := draft.Value{Cell: word.Cell, Place: row.Place}
				numbers = append(numbers, Number{Value: value, captions: captions})
				captions = nil
			} else if len(numbers) == first || isSizes {
				captions = append(captions, word.Cell)
			}
		}
		if len(numbers) == first && !isCaption(row, counted) {
			captions = nil
		}
		if len(line) > 1 && line[0].Number < 0 && line[1].Number >= 0 {
			numbers[first].label = line[0].Text
		}
		for i := first; i < len(numbers); i++ {
			numbers[i].after = len(numbers) - 1 - i
		}
	}
	return numbers
}

// isCaption recognises a line such as "Processing times", or "Job 2" after "Job 1".
// Counted has the last number of each such word.
func isCaption(row sheet.Row, counted map[string]int) bool {
	stem, number, numbered := sheet.Numbered(strings.TrimSuffix(row.Text(), ":"))
	meaning := words.Of(stem)
	if sheet.HasDigit(stem) || slices.Max(meaning[:words.Start]) <= words.Hinted {
		return false
	}
	last := counted[stem]
	counted[stem] = number
	return !numbered || number <= 1 || number == last+1
}

// Words takes a row apart, and counts its numbers on from first.
func Words(row sheet.Row, first int) []Word {
	pieces, comment := cut(row.Cells)
	line := make([]Word, len(pieces), len(pieces)+1)
	values := 0
	for i, piece := range pieces {
		line[i] = Word{piece, -1}
		if decimal.Is(piece.Text) {
			line[i].Number, values = 0, values+1
		}
	}
	data := values > 0 && (line[0].Number == 0 && 2*values >= len(line) || 2*values > len(line) || statesSizes(line))
	for i, word := range line {
		line[i].Number = -1
		if data && (word.Number == 0 || isSlip(word.Text)) {
			line[i].Number, first = first, first+1
		}
	}
	if comment != "" {
		line = append(line, Word{sheet.Made(comment), -1})
	}
	return line
}

func isSlip(piece string) bool { return '0' <= piece[0] && piece[0] <= '9' }

// statesSizes recognises a line such as "Number of jobs: 3".
func statesSizes(line []Word) bool {
	var label []string
	for _, word := range line {
		switch {
		case word.Number < 0:
			label = append(label, word.Text)
		case SizeOf(strings.Join(label, " ")) == Unread:
			return false
		default:
			label = nil
		}
	}
	return label == nil
}

// SizeOf returns Jobs or Machines for a label such as "n" or "Number of machines".
func SizeOf(label string) Role {
	hasPluralEnding := strings.HasSuffix(strings.ToLower(label), "s") || strings.HasSuffix(label, "en")
	plural := hasPluralEnding || len(words.Split(label)) > 1
	switch meaning := words.Of(label); {
	case strings.EqualFold(label, "n") || plural && meaning.Has(words.Job):
		return Jobs
	case strings.EqualFold(label, "m") || plural && meaning.Has(words.Machine):
		return Machines
	}
	return Unread
}

func isComment(cell string) bool {
	return cell != "" && (cell[0] == '#' || cell[0] == '%' || strings.HasPrefix(cell, "//"))
}

const brackets = "()[]{}<>"

func cut(cells sheet.Cells) (pieces sheet.Cells, comment string) {
	if at := slices.IndexFunc(cells, func(cell sheet.Cell) bool { return isComment(cell.Text) }); at >= 0 {
		cells, comment = cells[:at], strings.Join(cells[at:].Texts(), " ")
	}
	// Among brackets, or in every value of a line, a comma is no decimal mark.
	allPairs := len(cells) > 1 && !cells[1:].Any(isNoPair) && (!isNoPair(cells[0].Text) || !decimal.Is(cells[0].Text))
	commasPart := allPairs || cells.Any(func(cell string) bool { return strings.ContainsAny(cell, brackets) })
	var texts []string
	for _, cell := range cells {
		text, remark, commented := strings.Cut(cell.Text, " #")
		texts = texts[:0]
		for piece := range strings.FieldsFuncSeq(text, isBreak) {
			piece = strings.Trim(piece, ",")
			if piece != "" && !commasPart && decimal.Is(piece) {
				texts = append(texts, piece)
			} else {
				texts = slices.AppendSeq(texts, strings.FieldsFuncSeq(piece, func(r rune) bool { return r == ',' }))
			}
		}
		pieces = append(pieces, cell.Pieces(texts...)...)
		if commented {
			return pieces, "#" + remark
		}
	}
	return pieces, comment
}

func isNoPair(cell string) bool { return strings.Count(cell, ",") != 1 }

func isBreak(r rune) bool {
	return (r < '0' || r > '9') && (unicode.IsSpace(r) || strings.ContainsRune(brackets+`;:=|"`, r))
}
