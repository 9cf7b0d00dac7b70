package experiment

import (
	"cmp"
	"slices"
)

// Standings rank a league's entrants by their distance from the best value that any
// of them reached on each instance.
type Standings struct {
	// InPercent is false where a per cent would mean nothing: for every objective of
	// due dates, whose best may be 0, below 0 or a small count. Distances are then differences.
	InPercent bool `json:"in_percent"`
	// Counted has the indices of the lines that count: all entrants have had their
	// turn there, and one at least has a value. Best has the lowest value of each.
	Counted []int     `json:"counted"`
	Best    []float64 `json:"best"`
	// Places are in the order of their ranks.
	Places []Place `json:"places"`
}

// A Place is how one entrant stands.
type Place struct {
	// Rank counts from 1, and ties share it. Fewer Missed come first, and then a lower Mean.
	Rank int    `json:"rank"`
	Name string `json:"name"`
	// Entrant is its index in the league.
	Entrant int `json:"entrant"`
	// Mean is that of the distances, and nil if there is none. A missed instance
	// counts as the worst distance on it, so that it never pays to miss one.
	Mean *float64 `json:"mean"`
	// Wins counts the instances on which none did better, and Missed those without a value.
	Wins   int `json:"wins"`
	Missed int `json:"missed"`
	// Distances follow Counted, with nil for a missed instance.
	Distances []*float64 `json:"distances"`
	Seconds   float64    `json:"seconds"`
}

// Standings ranks the entrants of a valid league, as far as it has come. Until the
// first instance is done, they are those that have had their turn on it.
func (l *League) Standings() Standings {
	s := Standings{InPercent: !l.Objective().NeedsDueDates()}
	entered := len(l.Lines[0].Scores)
	var worst []float64
	for i, line := range l.Lines {
		if values := line.values(); len(line.Scores) == entered && values != nil {
			s.Counted = append(s.Counted, i)
			s.Best, worst = append(s.Best, slices.Min(values)), append(worst, slices.Max(values))
			s.InPercent = s.InPercent && slices.Min(values) > 0
		}
	}
	for entrant := range entered {
		s.Places = append(s.Places, s.placeOf(l, entrant, worst))
	}
	slices.SortStableFunc(s.Places, byMerit)
	for i := range s.Places {
		s.Places[i].Rank = i + 1
		if i > 0 && byMerit(s.Places[i-1], s.Places[i]) == 0 {
			s.Places[i].Rank = s.Places[i-1].Rank
		}
	}
	return s
}

func (line LeagueLine) values() (values []float64) {
	for _, score := range line.Scores {
		if score.Value != nil {
			values = append(values, *score.Value)
		}
	}
	return values
}

func (s Standings) placeOf(l *League, entrant int, worst []float64) Place {
	place := Place{Name: l.Entrants[entrant].Name, Entrant: entrant, Distances: make([]*float64, len(s.Counted))}
	var total float64
	for i, line := range s.Counted {
		target, score := Target{Value: s.Best[i], NoGap: !s.InPercent}, l.Lines[line].Scores[entrant]
		place.Seconds += score.Seconds
		if score.Value == nil {
			place.Missed++
			total += target.above(worst[i])
			continue
		}
		if *score.Value == target.Value {
			place.Wins++
		}
		place.Distances[i] = new(significant(target.above(*score.Value), 12))
		total += target.above(*score.Value)
	}
	if place.Missed < len(s.Counted) {
		// The rounding keeps the order of a sum from breaking a tie.
		place.Mean = new(significant(total/float64(len(s.Counted)), 10))
	}
	return place
}

func byMerit(a, b Place) int {
	if a.Missed != b.Missed || a.Mean == nil {
		return cmp.Compare(a.Missed, b.Missed)
	}
	return cmp.Compare(*a.Mean, *b.Mean)
}
