package portable

import "math"

// Exp returns e to the power of x as fraction × 2^exponent, with the same last bit on every
// processor. In that form it neither overflows nor vanishes. x must lie within ±2^52.
func Exp(x float64) (fraction float64, exponent int64) {
	// ln 2 in two parts, of which the first has so few bits that its multiples are exact.
	const ln2High, ln2Low = 6.93147180369123816490e-01, 1.90821492927058770002e-10
	twos := math.Round(x / math.Ln2)
	rest := x - float64(twos*ln2High) - float64(twos*ln2Low)
	fraction = 1
	for term := 18.0; term > 0; term-- {
		fraction = 1 + float64(fraction*rest)/term
	}
	return fraction, int64(twos)
}
