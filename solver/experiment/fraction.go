package experiment

import (
	"math"
	"math/big"

	"shoplab/internal/decimal"
)

// largestDenominator allows a hundred machines with two decimals.
const largestDenominator = 10_000

// fractionOf returns the fraction, such as 22/3, of a pre-emptive shop's value that
// fills a float64 with digits. Any other value comes back as its decimal.
func fractionOf(value float64) (number *big.Rat, recurs bool) {
	digits := exact(value).Text
	for below := 3.0; len(digits) > 15 && below <= largestDenominator; below++ {
		if above := math.Round(value * below); above/below == value && math.Abs(above) < 1e12 {
			return big.NewRat(int64(above), int64(below)), true
		}
	}
	if number, ok := new(big.Rat).SetString(digits); ok {
		return number, false
	}
	return new(big.Rat), false
}

// valueCell is exact for an objective's value, which may be 7⅓.
func valueCell(value float64) Cell {
	if number, recurs := fractionOf(value); recurs {
		return Cell{decimal.Fraction(number), true}
	}
	return exact(value)
}

// difference is free of a float64's noise.
func difference(a, b float64) Cell {
	x, xRecurs := fractionOf(a)
	y, yRecurs := fractionOf(b)
	if xRecurs || yRecurs {
		return Cell{decimal.Fraction(x.Sub(x, y)), true}
	}
	return exact(significant(a-b, 12))
}
