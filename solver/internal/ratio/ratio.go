package ratio

import (
	"cmp"
	"math/bits"
)

// Compare orders a / b against c / d, by cross products that cannot overflow.
// None of the four may be negative.
func Compare(a, b, c, d int64) int {
	leftHigh, leftLow := bits.Mul64(uint64(a), uint64(d))
	rightHigh, rightLow := bits.Mul64(uint64(c), uint64(b))
	if leftHigh != rightHigh {
		return cmp.Compare(leftHigh, rightHigh)
	}
	return cmp.Compare(leftLow, rightLow)
}
