package formula

import (
	"cmp"
	"math"
	"math/bits"
	"strconv"
	"strings"

	"shoplab/solver/internal/ratio"
)

// A Number is an exact fraction for as long as that fits, so that 0.1 + 0.2 ties with 0.3.
// Otherwise it is rounded, with an exponent so wide that exp(−5000) still differs from exp(−5001).
type Number struct {
	// An exact number is top / bottom, not always in its lowest terms.
	top, bottom int64
	// Where bottom is 0, the number is mantissa × 2^top.
	mantissa float64
}

const (
	// maxTerm leaves room for the sum of two terms.
	maxTerm = 1 << 61
	// maxExponent is where a rounded number becomes infinite, or 0.
	maxExponent = 1 << 50
	// tolerance is the share by which rounded numbers may differ and still tie.
	tolerance = 1e-13
)

// None is the number without a value. Whatever is worked out from it has none either.
func None() Number { return Number{mantissa: math.NaN()} }

// Whole returns an integer as a Number.
func Whole(n int64) Number { return Decimal(n, 0) }

// Decimal returns digits / 10^places.
func Decimal(digits int64, places int) Number {
	x := Number{top: digits, bottom: 1}
	if max(digits, -digits) > maxTerm {
		x = rounded(float64(digits), 0)
	}
	for range places {
		x = x.Times(Number{top: 1, bottom: 10})
	}
	for range -places {
		x = x.Times(Number{top: 10, bottom: 1})
	}
	return x
}

// AsTyped returns the shortest decimal that gives a finite float64: for 0.1, exactly a tenth.
func AsTyped(value float64) Number {
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(value, 'e', -1, 64), "e")
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits, _ := strconv.ParseInt(whole+fraction, 10, 64)
	shift, _ := strconv.Atoi(exponent)
	return Decimal(digits, len(fraction)-shift)
}

func rounded(value float64, exponent int64) Number {
	mantissa, shift := math.Frexp(value)
	exponent += int64(shift)
	switch {
	case mantissa == 0 || math.IsInf(mantissa, 0) || math.IsNaN(mantissa):
		return Number{mantissa: mantissa}
	case exponent > maxExponent:
		return Number{mantissa: math.Copysign(math.Inf(1), mantissa)}
	case exponent < -maxExponent:
		return Number{}
	}
	return Number{top: exponent, mantissa: mantissa}
}

// isNone reports whether the number has no value.
func (x Number) isNone() bool { return math.IsNaN(x.mantissa) }

func (x Number) isExact() bool    { return x.bottom != 0 }
func (x Number) isInfinite() bool { return math.IsInf(x.mantissa, 0) }

func (x Number) sign() int {
	if x.isExact() {
		return cmp.Compare(x.top, 0)
	}
	return cmp.Compare(x.mantissa, 0)
}

// split returns the number as mantissa × 2^exponent. Equal fractions give equal bits.
func (x Number) split() (mantissa float64, exponent int64) {
	if x.isExact() {
		if max(x.top, -x.top, x.bottom) > 1<<53 {
			x = x.reduced()
		}
		x = rounded(float64(x.top)/float64(x.bottom), 0)
	}
	return x.mantissa, x.top
}

func (x Number) float() float64 { return scaled(x.split()) }

func scaled(mantissa float64, exponent int64) float64 {
	const beyondFloat64 = 2000
	return math.Ldexp(mantissa, int(min(max(exponent, -beyondFloat64), beyondFloat64)))
}

func (x Number) reduced() Number {
	divisor := gcd(x.top, x.bottom)
	return Number{top: x.top / divisor, bottom: x.bottom / divisor}
}

func gcd(a, b int64) int64 {
	for b != 0 {
		a, b = b, a%b
	}
	return max(a, -a)
}

// product reports whether a × b can be a term of a fraction.
func product(a, b int64) (int64, bool) {
	high, low := bits.Mul64(uint64(max(a, -a)), uint64(max(b, -b)))
	return a * b, high == 0 && low <= maxTerm
}

// exactly tries an operation on two fractions, first as they are, since reducing them is slow.
func exactly(operation func(x, y Number) (Number, bool), x, y Number) (Number, bool) {
	if !x.isExact() || !y.isExact() {
		return Number{}, false
	}
	if result, fits := operation(x, y); fits {
		return result, true
	}
	return operation(x.reduced(), y.reduced())
}

func addFractions(x, y Number) (Number, bool) {
	if x.bottom == y.bottom {
		sum := x.top + y.top
		return Number{top: sum, bottom: x.bottom}, max(sum, -sum) <= maxTerm
	}
	common := gcd(x.bottom, y.bottom)
	left, leftFits := product(x.top, y.bottom/common)
	right, rightFits := product(y.top, x.bottom/common)
	bottom, bottomFits := product(x.bottom, y.bottom/common)
	sum := left + right
	return Number{top: sum, bottom: bottom}, leftFits && rightFits && bottomFits && max(sum, -sum) <= maxTerm
}

func multiplyFractions(x, y Number) (Number, bool) {
	top, topFits := product(x.top, y.top)
	bottom, bottomFits := product(x.bottom, y.bottom)
	return Number{top: top, bottom: bottom}, topFits && bottomFits
}

func (x Number) negated() Number {
	if x.isExact() {
		return Number{top: -x.top, bottom: x.bottom}
	}
	return Number{top: x.top, mantissa: -x.mantissa}
}

// plus returns x + y.
func (x Number) plus(y Number) Number {
	if sum, ok := exactly(addFractions, x, y); ok {
		return sum
	}
	switch {
	case x.sign() == 0:
		return y
	case y.sign() == 0:
		return x
	}
	a, b, exponent := aligned(x, y)
	return rounded(a+b, exponent)
}

// aligned returns the mantissas of two numbers other than 0 under one exponent.
func aligned(x, y Number) (a, b float64, exponent int64) {
	a, ofA := x.split()
	b, ofB := y.split()
	exponent = max(ofA, ofB)
	return float64(scaled(a, ofA-exponent)), float64(scaled(b, ofB-exponent)), exponent
}

func (x Number) minus(y Number) Number { return x.plus(y.negated()) }

// Times returns x × y.
func (x Number) Times(y Number) Number {
	if result, ok := exactly(multiplyFractions, x, y); ok {
		return result
	}
	a, ofA := x.split()
	b, ofB := y.split()
	return rounded(float64(a*b), ofA+ofB)
}

// Over returns x / y. Dividing by 0 gives infinity with the sign of x, and 0 / 0 is 0.
func (x Number) Over(y Number) Number {
	switch {
	case x.isNone() || y.isNone():
		return None()
	case y.sign() == 0 && x.sign() == 0:
		return Whole(0)
	case y.sign() == 0:
		return Number{mantissa: math.Inf(x.sign())}
	case y.isExact():
		return x.Times(Number{top: y.bottom * int64(y.sign()), bottom: max(y.top, -y.top)})
	}
	a, ofA := x.split()
	return rounded(a/y.mantissa, ofA-y.top)
}

// Compare orders numbers from the lowest to the highest, and then those without a value.
func (x Number) Compare(y Number) int {
	switch {
	case x.isNone() || y.isNone():
		return cmp.Compare(truth(x.isNone()).top, truth(y.isNone()).top)
	case x.sign() != y.sign() || x.sign() == 0:
		return cmp.Compare(x.sign(), y.sign())
	case x.isExact() && y.isExact():
		return x.sign() * ratio.Compare(max(x.top, -x.top), x.bottom, max(y.top, -y.top), y.bottom)
	}
	a, b, _ := aligned(x, y)
	if math.Abs(a-b) <= tolerance {
		return 0
	}
	return cmp.Compare(a, b)
}

// BarelyDiffers reports whether two numbers are near the edge of a tie. Only among such
// numbers can x tie with y, and y with z, although x is below z.
func (x Number) BarelyDiffers(y Number) bool {
	if x.sign() != y.sign() || x.sign() == 0 {
		return false
	}
	a, b, _ := aligned(x, y)
	gap := math.Abs(a - b)
	if x.isExact() && y.isExact() {
		return gap < 10*tolerance && x.Compare(y) != 0
	}
	return gap > tolerance/100 && gap < 10*tolerance
}

func truth(condition bool) Number {
	if condition {
		return Number{top: 1, bottom: 1}
	}
	return Number{top: 0, bottom: 1}
}
