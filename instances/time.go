package instances

import (
	"math/big"
	"strconv"
	"strings"

	"shoplab/internal/decimal"
)

// TicksPerUnit returns the number of ticks in one unit of the file's time.
func (in *Instance) TicksPerUnit() int64 { return powerOfTen(in.Decimals) * max(in.Subdivision, 1) }

func powerOfTen(exponent int) int64 {
	power := int64(1)
	for range exponent {
		power *= 10
	}
	return power
}

// Units converts a number of ticks, such as a mean, to the file's units.
func (in *Instance) Units(ticks float64) float64 {
	return ticks / float64(in.TicksPerUnit())
}

// FormatTime writes ticks exactly in the file's units, without trailing zeros. With a
// [Instance.Subdivision], a schedule's time may be a fraction, such as 7⅓.
func (in *Instance) FormatTime(ticks int64) string {
	return formatSubdivided(ticks, in.Decimals, in.Subdivision)
}

func formatSubdivided(number int64, decimals int, subdivision int64) string {
	subdivision = max(subdivision, 1)
	if number%subdivision == 0 {
		return formatDecimal(number/subdivision, decimals)
	}
	return decimal.Fraction(big.NewRat(number, subdivision*powerOfTen(decimals)))
}

func formatDecimal(number int64, decimals int) string {
	digits := strconv.FormatInt(number, 10)
	if decimals <= 0 {
		return digits
	}
	digits, negative := strings.CutPrefix(digits, "-")
	if missing := decimals + 1 - len(digits); missing > 0 {
		digits = strings.Repeat("0", missing) + digits
	}
	point := len(digits) - decimals
	text := strings.TrimSuffix(digits[:point]+"."+strings.TrimRight(digits[point:], "0"), ".")
	if negative {
		return "-" + text
	}
	return text
}

// Horizon returns a time by which every schedule ends, unless it waits for no
// reason. It is at most [MaxTotalTime] for a valid instance.
func (in *Instance) Horizon() int64 {
	var wait, work int64
	setups := make([]int64, len(in.Machines)) // each machine's longest
	for machine, detail := range in.Details {
		wait = max(wait, detail.Release)
		for _, setup := range detail.Setups {
			setups[machine] = max(setups[machine], setup.Time)
		}
	}
	for _, job := range in.Jobs {
		wait = max(wait, job.Release)
		for step, op := range job.Operations {
			longest := op.Duration
			if op.Machine != NoMachine {
				longest += setups[op.Machine]
			}
			for _, choice := range job.alternatives(step) {
				longest = max(longest, choice.Duration+setups[choice.Machine])
			}
			work = min(work+longest, MaxTotalTime+1)
		}
	}
	return wait + work
}
