package experiment

import (
	"math"
	"strconv"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

const maxDecimals = 8

func text(s string) Cell { return Cell{Text: s} }

func texts(list ...string) []Cell {
	row := make([]Cell, len(list))
	for i, s := range list {
		row[i] = text(s)
	}
	return row
}

func exact(value float64) Cell   { return Cell{strconv.FormatFloat(value, 'f', -1, 64), true} }
func count(n int) Cell           { return exact(float64(n)) }
func mean(value float64) Cell    { return beside(value, value) }
func percent(value float64) Cell { return Cell{fixed(value, 2), true} }

// seconds keeps a dispatch rule's time from looking like none.
func seconds(value float64) Cell {
	if value < 0.01 {
		return Cell{fixed(value, 4), true}
	}
	return Cell{fixed(value, 2), true}
}

// beside rounds a value as the mean that it belongs to is rounded.
func beside(value, mean float64) Cell { return Cell{fixed(value, decimalsFor(mean)), true} }

// decimalsFor allows four significant digits, or three below 10, and one decimal at least.
func decimalsFor(value float64) int {
	if value == 0 {
		return 1
	}
	digits, size := 4, math.Abs(value)
	if size < 10 {
		digits = 3
	}
	return min(max(digits-1-int(math.Floor(math.Log10(size))), 1), maxDecimals)
}

// fixed never writes "-0".
func fixed(value float64, decimals int) string {
	digits := strconv.FormatFloat(value, 'f', decimals, 64)
	if strings.Trim(digits, "-0.") == "" {
		return strings.TrimPrefix(digits, "-")
	}
	return digits
}

func grouped(count float64) string {
	return message.NewPrinter(language.English).Sprintf("%.0f", count)
}

func significant(value float64, digits int) float64 {
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return value
}
