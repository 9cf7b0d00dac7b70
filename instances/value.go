package instances

import (
	"fmt"
	"strings"
)

// maxValue leaves room to add and subtract values without overflow.
const maxValue = 1e18

// Check says why the objective does not apply to a valid shop, if it does not.
func (o Objective) Check(in *Instance) error {
	if o == Makespan {
		return nil
	}
	return o.check(in, in.Parts().DueDates, in.Horizon())
}

func (o Objective) check(in *Instance, dated bool, horizon int64) error {
	if _, err := ParseObjective(o.String()); err != nil {
		return err
	}
	if o.NeedsDueDates() && !dated {
		return fmt.Errorf("%s needs due dates, and the shop has none; add a due column to its table or in the editor, "+
			"or give it due dates from a factor, as in: shoplab convert %s dated.csv --due-factor 1.3", o.Noun(), in.argument())
	}
	var most float64
	for j, job := range in.Jobs {
		term := float64(horizon)
		if o.Term() == LateTerm {
			term = 1
		} else if job.Due != nil && o.NeedsDueDates() {
			term -= float64(min(*job.Due, 0))
		}
		if o.Weighted() {
			term = float64(term * float64(in.Weight(j)))
		}
		most += term
	}
	if o.Sum() && most > maxValue {
		return fmt.Errorf("the %s could be too large to calculate exactly; use a larger unit of time, or smaller weights", o.Noun())
	}
	return nil
}

// argument stands for the instance in an example of a command.
func (in *Instance) argument() string {
	if in.Name == "" || strings.ContainsAny(in.Name, " '\"") {
		return "SHOP"
	}
	return in.Name
}

// Decimals returns the number of decimal places in the objective's values.
func (o Objective) Decimals(in *Instance) int {
	decimals := in.Decimals
	if o.Term() == LateTerm {
		decimals = 0
	}
	if o.Weighted() {
		decimals += in.WeightDecimals
	}
	return decimals
}

// subdivision is the shop's, unless the objective counts jobs and not time.
func (o Objective) subdivision(in *Instance) int64 {
	if o.Term() == LateTerm {
		return 1
	}
	return max(in.Subdivision, 1)
}

// Format writes a value exactly in the file's units, without trailing zeros.
func (o Objective) Format(in *Instance, value int64) string {
	return formatSubdivided(value, o.Decimals(in), o.subdivision(in))
}

// Units converts a value, or a mean of values, to the file's units.
func (o Objective) Units(in *Instance, value float64) float64 {
	return value / float64(powerOfTen(o.Decimals(in))*o.subdivision(in))
}
