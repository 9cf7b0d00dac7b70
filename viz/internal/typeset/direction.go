package typeset

import (
	"cmp"
	"slices"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/text/unicode/bidi"
)

// The invisible letters that have nothing but a direction.
const leftToRightMark, rightToLeftMark = '\u200e', '\u200f'

func class(r rune) bidi.Class {
	properties, _ := bidi.LookupRune(r)
	return properties.Class()
}

func isRightToLeft(r rune) bool { return class(r) == bidi.R || class(r) == bidi.AL }

// Isolated keeps a right-to-left name from drawing the figures that follow it
// into its own order, which would turn 10×5 into 5×10.
func Isolated(name string) string {
	if slices.ContainsFunc([]rune(name), isRightToLeft) {
		return name + string(leftToRightMark)
	}
	return name
}

// direction is that of the first letter which has one.
func direction(text []rune) di.Direction {
	for _, r := range text {
		switch class(r) {
		case bidi.L:
			return di.DirectionLTR
		case bidi.R, bidi.AL:
			return di.DirectionRTL
		}
	}
	return di.DirectionLTR
}

// visualOrder puts runs from left to right.
func visualOrder(runs []shaping.Input, base di.Direction) []shaping.Input {
	for from := 0; from < len(runs); from++ {
		to := from
		// A number belongs to the right-to-left words before it.
		follows := func(i int) bool { return i > from && base == di.DirectionLTR && isNumber(runs[i]) }
		for to < len(runs) && (runs[to].Direction != base || follows(to)) {
			to++
		}
		slices.Reverse(runs[from:to])
		from = to
	}
	if base == di.DirectionRTL {
		slices.Reverse(runs)
	}
	return runs
}

func isNumber(run shaping.Input) bool {
	return !slices.ContainsFunc(run.Text[run.RunStart:run.RunEnd], func(r rune) bool { return !unicode.IsDigit(r) })
}

// pairBrackets gives both brackets of a pair one direction, by setting marks
// round them. That is rule N0 of Unicode's algorithm, which package bidi misses.
func pairBrackets(text []rune, base di.Direction) []rune {
	if !slices.ContainsFunc(text, isRightToLeft) {
		return text
	}
	own := rune(leftToRightMark)
	if base == di.DirectionRTL {
		own = rightToLeftMark
	}
	sides, marks, context := sidesOf(text, own), make([]rune, len(text)), own
	for i, closing := range closers(text) {
		inside := sides[i:max(closing, i)]
		if slices.Contains(inside, own) {
			marks[i], marks[closing] = own, own
		} else if slices.ContainsFunc(inside, func(side rune) bool { return side != 0 }) {
			marks[i], marks[closing] = context, context
		}
		context = cmp.Or(marks[i], sides[i], context)
	}
	var marked []rune
	for i, r := range text {
		if marks[i] == 0 {
			marked = append(marked, r)
		} else {
			marked = append(marked, marks[i], r, marks[i])
		}
	}
	return marked
}

// sidesOf returns the mark of each letter's direction, and 0 for neutral
// characters. A digit goes with the letter before it.
func sidesOf(text []rune, letter rune) []rune {
	sides := make([]rune, len(text))
	for i, r := range text {
		switch class(r) {
		case bidi.L:
			letter, sides[i] = leftToRightMark, leftToRightMark
		case bidi.R, bidi.AL:
			letter, sides[i] = rightToLeftMark, rightToLeftMark
		case bidi.EN:
			sides[i] = letter
		case bidi.AN:
			sides[i] = rightToLeftMark
		}
	}
	return sides
}

// closers returns where each opening bracket is closed, and 0 for all else.
func closers(text []rune) []int {
	closing := make([]int, len(text))
	var open []int
	for i, r := range text {
		properties, _ := bidi.LookupRune(r)
		if properties.IsOpeningBracket() {
			open = append(open, i)
		} else if properties.IsBracket() && len(open) > 0 {
			last := len(open) - 1
			closing[open[last]], open = i, open[:last]
		}
	}
	return closing
}
