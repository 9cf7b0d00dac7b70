package sliders

import (
	"math"

	"shoplab/app/internal/phrase"
	"shoplab/solver"
)

const (
	// offShare is the part of a slider that means Off.
	offShare = 0.06
	// snapDistance is how near the knob must come to snap to the paper's value.
	snapDistance = 0.015
	// freeReach is how far a free name's slider goes on either side of 0; more can be typed.
	// Beyond freeKnee it is all but logarithmic.
	freeReach, freeKnee = 10, 0.5
)

// A Scale lays a numeric setting out along a slider, from position 0 to 1.
type Scale struct{ solver.Setting }

// nearsOne holds for the cooling factor, where what counts is the gap to 1.
func (s Scale) nearsOne() bool { return s.Max > 0.99 && s.Max < 1 }

func (s Scale) linear(value float64) float64 {
	switch {
	case s.Free():
		return math.Asinh(value / freeKnee)
	case s.nearsOne():
		return -math.Log(1 - value)
	case s.Logarithmic:
		return math.Log(value)
	}
	return value
}

func (s Scale) ends() (low, high float64) {
	if s.Free() {
		return -freeReach, freeReach
	}
	return s.Min, s.Max
}

func (s Scale) begin() float64 {
	if s.CanBeOff {
		return offShare
	}
	return 0
}

// Position returns where a value stands.
func (s Scale) Position(value float64) float64 {
	if s.CanBeOff && value == 0 {
		return 0
	}
	least, most := s.ends()
	low, high := s.linear(least), s.linear(most)
	if s.Free() {
		value = min(max(value, least), most)
	}
	return s.begin() + (1-s.begin())*(s.linear(value)-low)/(high-low)
}

// Value returns a round value for a position.
func (s Scale) Value(position float64) float64 {
	least, most := s.ends()
	switch {
	case s.CanBeOff && position < offShare/2:
		return 0
	case position <= s.begin():
		return least
	case position >= 1:
		return most
	case math.Abs(position-s.Position(s.Paper)) < snapDistance:
		return s.Paper
	case s.Free() && math.Abs(position-s.Position(0)) < snapDistance/2:
		return 0
	}
	low, high := s.linear(least), s.linear(most)
	value := low + (high-low)*(position-s.begin())/(1-s.begin())
	switch {
	case s.Free():
		value = phrase.Rounded(freeKnee*math.Sinh(value), 'g', 2)
	case s.nearsOne():
		value = phrase.Rounded(1-math.Exp(-value), 'f', 3)
	case s.Logarithmic:
		value = phrase.Rounded(math.Exp(value), 'g', 2)
	default:
		value = phrase.Rounded(value, 'f', 2)
	}
	if s.Whole {
		value = math.Round(value)
	}
	return min(max(value, least), most)
}

// Step returns the next value in a direction, -1 or 1, for the arrow keys.
func (s Scale) Step(value float64, direction int) float64 {
	position := s.Position(value)
	for range 100 {
		position += 0.01 * float64(direction)
		if next := s.Value(position); (next-value)*float64(direction) > 0 {
			return next
		}
	}
	return value
}
