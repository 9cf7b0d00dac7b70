package tree

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
)

// A quantity is a time for which the file gives a unit.
type quantity struct {
	node         *Node
	number, unit string
}

// unifyUnits writes all times in the smallest of their units, if they have several.
// Where that cannot be done, each gets its own written out, for the draft to refuse.
func (r *reader) unifyUnits(root *Node) {
	var times []quantity
	convertible := true
	r.eachTime(root, "", false, func(time quantity) {
		convertible = convertible && time.unit != ""
		if time.unit != "" {
			times = append(times, time)
		}
	})
	lengthOf := memoized(words.Milliseconds)
	isOther := memoized(func(unit string) bool { return !words.SameUnit(unit, times[0].unit) })
	if !slices.ContainsFunc(times, func(time quantity) bool { return isOther(time.unit) }) {
		return
	}
	byUnit := func(a, b quantity) int { return cmp.Compare(lengthOf(a.unit), lengthOf(b.unit)) }
	smallest := slices.MinFunc(times, byUnit).unit
	for _, time := range times {
		n, err := decimal.Parse(time.number)
		factor := lengthOf(time.unit) / max(lengthOf(smallest), 1)
		if convertible && lengthOf(smallest) > 0 && err == nil && max(n.Digits, -n.Digits) < math.MaxInt64/factor {
			n.Digits *= factor
			time.number, time.unit = strconv.FormatFloat(n.Float(), 'f', -1, 64), smallest
		}
		time.node.Text = time.number + " " + time.unit
	}
}

var timeRoles = []words.Role{words.Duration, words.Release, words.Due, words.Setup}

// eachTime finds a time's unit in its own text, in its key, or in a field beside or
// above it. It makes one value of {"value": 20, "unit": "min"}.
func (r *reader) eachTime(n *Node, unit string, isTime bool, visit func(quantity)) {
	if n.Key != "" && r.of(n.Key) != (words.Meaning{}) {
		isTime = slices.ContainsFunc(timeRoles, r.of(n.Key).Has)
		unit = cmp.Or(r.unitIn(n.Key), unit)
	}
	if own := n.where(r.isUnitKey); words.IsUnit(own.Text) {
		unit = own.Text
		if amount := n.Named("value", "amount"); isTime && len(n.Items) == 2 && isNumber(amount) {
			n.Cell, n.List, n.Items = amount.As(amount.Text+" "+unit), false, nil
		}
	}
	for _, item := range n.Items {
		r.eachTime(item, unit, isTime, visit)
	}
	if !isTime || n.List || n.Text == "0" {
		return
	}
	if number, own := draft.CutUnit(n.Text); decimal.Is(number) {
		visit(quantity{n, number, cmp.Or(own, unit)})
	}
}
