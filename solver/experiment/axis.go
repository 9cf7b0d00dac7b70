package experiment

import (
	"fmt"
	"math"
	"slices"

	"shoplab/solver"
)

// maxPoints bounds the number of values along an [Axis].
const maxPoints = 50

// An Axis is a range of one numeric setting.
type Axis struct {
	// Name is that of a [solver.Setting].
	Name string `json:"setting"`
	// From may be 0 for a setting that can be off. The first value is then "off",
	// and the others begin at the setting's lowest.
	From   float64 `json:"from"`
	To     float64 `json:"to"`
	Points int     `json:"points"`
}

// NewAxis returns a range that is worth a first look: all of the setting's, but
// for values that would make the runs very long.
func NewAxis(name string, points int) (Axis, error) {
	setting, err := solver.FindSetting(name)
	if err != nil {
		return Axis{}, err
	}
	a := Axis{Name: name, From: setting.Min, To: setting.Max, Points: points}
	if setting.Free() {
		a.From, a.To = 0, 4
	}
	if to, costly := affordable[name]; costly {
		a.To = to
	}
	return a, a.validate()
}

var affordable = map[string]float64{"cooling": 0.98, "step": 2000, "runs": 100, "time": 2, "budget": 1e6, "run-length": 20_000}

// Setting returns the setting of a valid axis, for its label, scale and format.
func (a Axis) Setting() solver.Setting {
	setting, _ := solver.FindSetting(a.Name)
	return setting
}

// Values returns the rising values of a valid axis, rounded and evenly spaced on
// the setting's scale. There are fewer than Points if rounding makes some equal.
func (a Axis) Values() []float64 {
	setting := a.Setting()
	values, from, count := []float64{a.From}, a.From, a.Points
	if from < setting.Min {
		from, count = setting.Min, count-1
	}
	for i := range count - 1 {
		share := float64(i) / float64(count-1)
		// The conversion keeps a processor from fusing the two operations, and the
		// rounding hides the last bits of Pow, which differ between processors too.
		value := from + float64(share*(a.To-from))
		if setting.Logarithmic {
			value = significant(from*math.Pow(a.To/from, share), 14)
		}
		if from < 0 && math.Abs(value) < (a.To-from)*1e-12 {
			value = 0 // and not what rounding has left of it
		}
		if setting.Whole {
			value = math.Round(value)
		} else if i > 0 {
			value = significant(value, digitsFor(from, a.To))
		}
		values = append(values, min(max(value, from), a.To))
	}
	return slices.Compact(append(values, a.To))
}

// digitsFor gives narrow ranges, such as a cooling of 0.99 to 0.999, more digits.
func digitsFor(from, to float64) int {
	digits := 3
	for power := 10.0; digits < 17 && max(to, -from)/(to-from) >= power; power *= 10 {
		digits++
	}
	return digits
}

// admits reports whether stored values are those of the axis. Release 1.0 rounded
// a value that lies halfway up on some processors, and down on others.
func (a Axis) admits(stored []float64) bool {
	setting, planned := a.Setting(), a.Values()
	allNear := func(values, others []float64) bool {
		return !slices.ContainsFunc(values, func(value float64) bool {
			lastDigit := math.Abs(value) / 99
			if setting.Whole {
				lastDigit = 1
			}
			return !slices.ContainsFunc(others, func(other float64) bool { return math.Abs(value-other) <= lastDigit })
		})
	}
	for i, value := range stored {
		if setting.Set(new(solver.Settings), value) != nil || i > 0 && value <= stored[i-1] {
			return false
		}
	}
	return len(stored) >= 2 && len(stored) <= a.Points && stored[0] == a.From && stored[len(stored)-1] == a.To &&
		allNear(stored, planned) && allNear(planned, stored)
}

func (a Axis) validate() error {
	setting, err := solver.FindSetting(a.Name)
	switch {
	case err != nil:
		return err
	case setting.Choices != nil:
		return fmt.Errorf("%s is a choice, and a sweep needs a number", a.Name)
	case a.Points < 2 || a.Points > maxPoints:
		return fmt.Errorf("%s: %d points are out of range; give 2 to %d", a.Name, a.Points, maxPoints)
	}
	var scratch solver.Settings
	for _, end := range []float64{a.From, a.To} {
		if err := setting.Set(&scratch, end); err != nil {
			return err
		}
	}
	if a.From >= a.To {
		return fmt.Errorf("%s: the range must rise, but goes from %s to %s", a.Name, setting.Format(a.From), setting.Format(a.To))
	}
	return nil
}

// depths says in which round of halving each of n positions is reached: the ends
// first, then the middle, then the quarters.
func depths(n int) []int {
	depth := make([]int, n)
	var halve func(low, high, round int)
	halve = func(low, high, round int) {
		if middle := (low + high) / 2; middle > low {
			depth[middle] = round
			halve(low, middle, round+1)
			halve(middle, high, round+1)
		}
	}
	halve(0, n-1, 1)
	return depth
}
