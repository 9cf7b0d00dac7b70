package experiment

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"shoplab/internal/leftout"
)

// Rows lists the entrants by rank, with a column for each instance's values.
func (l *League) Rows() Rows {
	s := l.Standings()
	header := texts("Rank", "Entrant", "Mean above the best", "Wins", "Missed", "Seconds")
	if s.InPercent {
		header[2] = text("Mean % above the best")
	}
	begun := slices.DeleteFunc(slices.Clone(l.Lines), func(line LeagueLine) bool { return len(line.Scores) == 0 })
	for _, line := range begun {
		header = append(header, text(line.Name))
	}
	rows := Rows{header}
	for _, place := range s.Places {
		row := []Cell{count(place.Rank), text(place.Name), {}, count(place.Wins), count(place.Missed), seconds(place.Seconds)}
		if place.Mean != nil {
			row[2] = percent(*place.Mean)
		} else {
			row[0] = Cell{} // without a single value, it has not even come last
		}
		for _, line := range begun {
			row = append(row, line.cell(place.Entrant))
		}
		rows = append(rows, row)
	}
	return rows
}

func (line LeagueLine) cell(entrant int) Cell {
	switch {
	case entrant >= len(line.Scores):
		return Cell{}
	case line.Scores[entrant].Value != nil:
		return valueCell(*line.Scores[entrant].Value)
	case line.Scores[entrant].Unsuited:
		return text("unsuited")
	}
	return text("failed")
}

// Remarks returns the misses of all entrants, what they mean for the ranks, and the notes.
func (l *League) Remarks() (remarks []string) {
	for entrant := range l.Entrants {
		remarks = append(remarks, l.Misses(entrant)...)
	}
	if remarks != nil {
		remarks = append(remarks,
			"Who misses fewer instances ranks first. In a mean, a miss counts as that instance's worst value.")
	}
	return append(remarks, l.Notes...)
}

// Misses says where an entrant has no value, and why: a sentence for its failures
// and one for the instances that it does not suit, each with the first reason.
func (l *League) Misses(entrant int) (sentences []string) {
	for _, unsuited := range []bool{false, true} {
		var names []string
		var reason string
		for _, line := range l.Lines {
			if entrant >= len(line.Scores) {
				continue
			}
			if score := line.Scores[entrant]; score.Value == nil && score.Unsuited == unsuited {
				names, reason = append(names, line.Name), cmp.Or(reason, strings.TrimSpace(score.Reason))
			}
		}
		name, where := l.Entrants[entrant].Name, leftout.List(names, 3)
		switch {
		case names == nil:
		case unsuited:
			sentences = append(sentences, fmt.Sprintf("%s does not suit %s: it %s.", name, where, reason))
		case len(names) == 1:
			sentences = append(sentences, fmt.Sprintf("%s failed on %s: %s", name, where, reason))
		default:
			sentences = append(sentences, fmt.Sprintf("%s failed on %s. On %s: %s", name, where, names[0], reason))
		}
	}
	return sentences
}
