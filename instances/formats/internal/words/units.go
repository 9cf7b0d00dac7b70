package words

import (
	"slices"
	"strings"
)

var unitSizes = []string{
	"ms", "s sec secs second seconds", "min mins minute minutes minuten minutos minuti",
	"h hr hrs hour hours std stunden heures horas ore", "day days tage jours dias giorni", "week weeks wochen",
}

// SameUnit reports whether two words are one unit of time.
func SameUnit(a, b string) bool {
	return sizeOf(a) == sizeOf(b)
}

func sizeOf(unit string) int {
	unit = strings.ToLower(strings.TrimSuffix(unit, "."))
	return slices.IndexFunc(unitSizes, func(names string) bool { return slices.Contains(strings.Fields(names), unit) })
}

// UnitIn returns the unit of time that a heading such as "Due (days)" names, if any.
func UnitIn(heading string) string {
	for _, part := range slices.Backward(Split(heading)) {
		if sizeOf(part) >= 0 && (len(part) > 1 || strings.ContainsAny(heading, "([")) {
			return part
		}
	}
	return ""
}

// Milliseconds returns the length of a unit of time up to the hour, or else 0,
// since a working day has no fixed length.
func Milliseconds(unit string) int64 {
	for i, name := range []string{"ms", "s", "min", "h"} {
		if SameUnit(unit, name) {
			return []int64{1, 1000, 60_000, 3_600_000}[i]
		}
	}
	return 0
}

// IsUnit reports whether the word is a unit of time.
func IsUnit(word string) bool { return isUnit(strings.ToLower(strings.TrimSuffix(word, "."))) }
