package kit

import (
	"math"
	"strconv"
	"strings"
)

// Number writes a value without the noise of binary fractions.
func Number(value float64) string {
	if value != math.Trunc(value) {
		value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', 13, 64), 64)
	}
	if value == 0 {
		return "0"
	}
	return Fixed(value, -1)
}

// Fixed writes a value with so many decimals, and a true minus sign.
func Fixed(value float64, decimals int) string {
	return strings.Replace(strconv.FormatFloat(value, 'f', decimals, 64), "-", "−", 1)
}

// Rounded writes a value to so many significant digits, but all of its whole part.
func Rounded(value float64, digits int) string {
	if math.Abs(value) >= math.Pow10(digits) {
		return Number(math.Round(value))
	}
	value, _ = strconv.ParseFloat(strconv.FormatFloat(value, 'g', digits, 64), 64)
	return Number(value)
}

// Count writes a whole number with commas between its thousands.
func Count[T int | int64 | float64](value T) string {
	digits := strconv.FormatFloat(math.Abs(math.Round(float64(value))), 'f', 0, 64)
	for i := len(digits) - 3; i > 0; i -= 3 {
		digits = digits[:i] + "," + digits[i:]
	}
	return digits
}

// Percent writes a share from 0 to 1 as a whole percentage.
func Percent(share float64) string { return Number(math.Round(share*100)) + " %" }
