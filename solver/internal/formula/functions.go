package formula

import (
	"math"

	"shoplab/solver/internal/portable"
)

// The tables are all that a formula can do. No entry is called with a number that has no value.
var (
	unaryOperators = map[string]func(Number) Number{
		"+":   func(x Number) Number { return x },
		"-":   Number.negated,
		"not": func(x Number) Number { return truth(x.sign() == 0) },
	}
	arithmetic = map[string]func(x, y Number) Number{
		"+": Number.plus, "-": Number.minus, "*": Number.Times, "/": Number.Over, "^": power,
	}
	conditions = map[string]func(x, y Number) Number{
		"<":   func(x, y Number) Number { return truth(x.Compare(y) < 0) },
		"<=":  func(x, y Number) Number { return truth(x.Compare(y) <= 0) },
		">":   func(x, y Number) Number { return truth(x.Compare(y) > 0) },
		">=":  func(x, y Number) Number { return truth(x.Compare(y) >= 0) },
		"==":  func(x, y Number) Number { return truth(x.Compare(y) == 0) },
		"!=":  func(x, y Number) Number { return truth(x.Compare(y) != 0) },
		"and": both,
		"&&":  both, // as the parser writes 1 < p < 5
		"or":  func(x, y Number) Number { return truth(x.sign() != 0 || y.sign() != 0) },
	}
	functionsOfOne = map[string]func(Number) Number{
		"abs": absolute, "exp": exponential, "log": logarithm, "ln": logarithm, "sqrt": squareRoot,
		"floor": floor, "ceil": func(x Number) Number { return floor(x.negated()).negated() }, "round": round,
	}
	functionsOfSeveral = map[string]func(x, y Number) Number{
		"min": func(x, y Number) Number { return either(x.Compare(y) <= 0, x, y) },
		"max": func(x, y Number) Number { return either(x.Compare(y) >= 0, x, y) },
	}
)

const functionList = "min, max, abs, exp, log, sqrt, floor, ceil and round"

func isFunction(name string) bool {
	return functionsOfOne[name] != nil || functionsOfSeveral[name] != nil
}

func both(x, y Number) Number { return truth(x.sign() != 0 && y.sign() != 0) }

func either(first bool, x, y Number) Number {
	if first {
		return x
	}
	return y
}

func absolute(x Number) Number { return either(x.sign() >= 0, x, x.negated()) }

func exponential(x Number) Number {
	switch value := x.float(); {
	case value == 0:
		return Whole(1)
	case value > maxExponent:
		return Number{mantissa: math.Inf(1)}
	case value < -maxExponent:
		return Whole(0)
	default:
		return rounded(portable.Exp(value))
	}
}

func logarithm(x Number) Number {
	switch {
	case x.sign() < 0:
		return None()
	case x.sign() == 0:
		return Number{mantissa: math.Inf(-1)}
	case x.isInfinite():
		return x
	case x.float() == 1:
		return Whole(0)
	}
	mantissa, exponent := x.split()
	return rounded(portable.Log(mantissa)+float64(float64(exponent)*math.Ln2), 0)
}

// squareRoot can use math.Sqrt, which every processor rounds alike.
func squareRoot(x Number) Number {
	mantissa, exponent := x.split()
	odd := exponent & 1
	return rounded(math.Sqrt(scaled(mantissa, odd)), (exponent-odd)/2)
}

func floor(x Number) Number {
	if x.isExact() {
		return Whole(x.top/x.bottom - truth(x.top%x.bottom < 0).top)
	}
	if math.Abs(x.float()) > 1<<53 {
		return x
	}
	// What ties with a whole number counts as that number.
	nearest := Whole(int64(math.Round(x.float())))
	return either(x.Compare(nearest) >= 0, nearest, nearest.minus(Whole(1)))
}

// round takes a half away from 0.
func round(x Number) Number {
	size := floor(absolute(x).plus(Decimal(5, 1)))
	return either(x.sign() >= 0, size, size.negated())
}

func power(base, exponent Number) Number {
	whole := floor(exponent)
	if whole.isExact() && whole.Compare(exponent) == 0 {
		return wholePower(base, whole.top)
	}
	scaledLog := exponent.Times(logarithm(base))
	if scaledLog.isNone() {
		return scaledLog
	}
	return exponential(scaledLog)
}

// wholePower squares and multiplies, which keeps a fraction exact.
func wholePower(base Number, exponent int64) Number {
	if exponent < 0 {
		return Whole(1).Over(wholePower(base, -exponent))
	}
	result := Whole(1)
	for ; exponent > 1; exponent /= 2 {
		if exponent%2 == 1 {
			result = result.Times(base)
		}
		base = base.Times(base)
	}
	return either(exponent == 0, result, result.Times(base))
}
