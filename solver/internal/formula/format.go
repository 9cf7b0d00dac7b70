package formula

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"shoplab/solver/internal/phrase"
)

// String writes the number for people: in full if it has up to six decimals, and else to four digits.
func (x Number) String() string { return phrase.WithMinus(x.text()) }

func (x Number) text() string {
	const digits = 4
	value := x.float()
	switch size := math.Abs(value); {
	case x.isNone():
		return "no value"
	case x.sign() == 0:
		return "0"
	case x.isInfinite():
		return strings.Replace(fmt.Sprint(x.sign()), "1", "∞", 1)
	case x.isExact() && 1_000_000%x.reduced().bottom == 0:
		return strconv.FormatFloat(value, 'f', -1, 64)
	case size >= 1e-4 && size < 1e9:
		decimals := max(digits-1-int(math.Floor(math.Log10(size))), 1)
		return strconv.FormatFloat(value, 'f', decimals, 64)
	}
	power := logarithm(absolute(x)).float() / math.Ln10
	tens := math.Floor(power + tolerance)
	return fmt.Sprintf("%.*ge%.0f", digits, float64(x.sign())*math.Pow(10, power-tens), tens)
}
