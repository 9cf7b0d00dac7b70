package kit

import (
	"math"
	"slices"

	"gonum.org/v1/plot"
)

// An Axis is a range of values and how it is marked.
type Axis struct {
	Title    string
	Min, Max float64
	Log      bool
	// Least is the smallest step between ticks, such as 1 for counts.
	Least float64
	// Format writes a tick; the default is Number.
	Format func(float64) string
	// Ticks, if any, replace the round values. Extra ones come before those,
	// and clear the axis up to themselves.
	Ticks, Extra []plot.Tick
	// NoLabels hides the labels, for a panel that shares them with its neighbour.
	NoLabels bool
	NoGrid   bool
}

// Span returns an axis without a range yet, for Include.
func Span(title string) Axis { return Axis{Title: title, Min: math.Inf(1), Max: math.Inf(-1)} }

// Include widens the range to the values.
func (a *Axis) Include(values ...float64) {
	for _, value := range values {
		if finite(value) && (!a.Log || value > 0) {
			a.Min, a.Max = min(a.Min, value), max(a.Max, value)
		}
	}
}

// Padded returns the axis with a share of its range added at each end.
func (a Axis) Padded(share float64) Axis {
	a = a.withRange()
	a.Min, a.Max = a.value(-share), a.value(1+share)
	return a
}

// Part returns the stretch of the axis between two shares of it.
func (a Axis) Part(from, to float64) Axis {
	a = a.withRange()
	a.Min, a.Max = a.value(from), a.value(to)
	return a
}

func finite(value float64) bool { return !math.IsNaN(value) && !math.IsInf(value, 0) }

// withRange returns an axis with a real range, whatever the data was.
func (a Axis) withRange() Axis {
	if !finite(a.Max-a.Min) || a.Min > a.Max {
		a.Min, a.Max = 0, 1
	}
	a.Log = a.Log && a.Min > 0
	switch {
	case a.Max-a.Min > 1e-13*math.Abs(a.Max) && a.Max-a.Min > 1e-100:
	case a.Log:
		a.Min, a.Max = a.Min/2, a.Max*2
	default:
		room := max(a.Least, math.Abs(a.Max)*1e-3)
		if room < 1e-100 {
			room = 1
		}
		a.Max += room
		if a.Min != 0 {
			a.Min -= room
		}
	}
	return a
}

func (a Axis) scale() plot.Normalizer {
	if a.Log {
		return plot.LogScale{}
	}
	return plot.LinearScale{}
}

// onScale lifts what a logarithm cannot take to the start of the axis.
func (a Axis) onScale(value float64) float64 {
	if a.Log && !(value > 0) {
		return a.Min
	}
	return value
}

func (a Axis) share(value float64) float64 {
	return a.scale().Normalize(a.Min, a.Max, a.onScale(value))
}

func (a Axis) value(share float64) float64 {
	if a.Log {
		return a.Min * math.Pow(a.Max/a.Min, share)
	}
	return a.Min + share*(a.Max-a.Min)
}

// ticks returns round values that are at least a share of the axis apart.
func (a Axis) ticks(apart float64) []plot.Tick {
	if a.Ticks != nil {
		return a.Ticks
	}
	format := a.Format
	if format == nil {
		format = Number
	}
	ticks, from := slices.Clone(a.Extra), -1e-9
	for _, tick := range a.Extra {
		from = max(from, a.share(tick.Value)+apart/2)
	}
	for _, value := range a.roundValues(min(max(apart, 0.02), 1)) {
		share := a.share(value)
		if share > from && share < 1+1e-9 {
			ticks = append(ticks, plot.Tick{Value: value, Label: format(value)})
		}
	}
	return ticks
}

func (a Axis) roundValues(apart float64) []float64 {
	var values []float64
	decades := math.Log10(a.Max / a.Min)
	if a.Log && decades >= 1 {
		factors := []float64{1}
		if apart*decades < 0.3 {
			factors = []float64{1, 2, 5}
		}
		stride := math.Ceil(apart * decades)
		for power := math.Floor(math.Log10(a.Min)); power <= math.Log10(a.Max)+1e-9; power += stride {
			for _, factor := range factors {
				values = append(values, factor*math.Pow(10, power))
			}
		}
		return values
	}
	step := RoundStep(max(apart*(a.Max-a.Min), a.Least))
	first := math.Ceil(a.Min/step - 1e-9)
	for i := range int((a.Max-a.Min)/step) + 2 {
		values = append(values, (first+float64(i))*step)
	}
	return values
}

// RoundStep returns the first of 1, 2, 5, 10, … (or their tenths) that is not below least.
func RoundStep(least float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(least)))
	for _, factor := range []float64{1, 2, 5} {
		if factor*power >= least*(1-1e-9) {
			return factor * power
		}
	}
	return 10 * power
}
