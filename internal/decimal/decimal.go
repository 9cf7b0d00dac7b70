// Package decimal reads numbers as people type them, and keeps them exact.
package decimal

import (
	"errors"
	"math"
	"math/big"
	"regexp"
	"strconv"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// The limits of a number.
const (
	MaxPlaces = 6
	// MaxTicks keeps every number exact as a float64 too.
	MaxTicks int64 = 1_000_000_000_000_000
)

// The errors of Parse complete a sentence about the text.
var (
	ErrSyntax   = errors.New("is not a number")
	ErrTooLarge = errors.New("is too large; use a larger unit of time")
)

// A Number is Digits / 10^Places, with as few places as will do.
type Number struct {
	Digits int64
	Places int
	// Rounded says that the text had more than MaxPlaces places.
	// The noise at the end of a printed float64 does not count.
	Rounded bool
}

const maxLength = 64

var (
	plain   = regexp.MustCompile(`^([+-]?)(\d*)(?:[.,](\d*))?(?:[eE]([+-]?\d{1,3}))?$`)
	grouped = regexp.MustCompile(`^[+-]?[1-9]\d{0,2}(?:(?:(,)\d{3})+(?:\.\d*)?|(?:(\.)\d{3})+(?:,\d*)?|(?:([ '’])\d{3})+(?:[.,]\d*)?)$`)
)

// Parse reads a number with a decimal point or comma, an exponent, or grouped
// thousands. A lone point or comma is always the decimal mark.
func Parse(text string) (Number, error) {
	if len(text) > maxLength || !strings.ContainsFunc(text, isDigit) || startsWithLetter(text) {
		return Number{}, ErrSyntax
	}
	if whole, err := strconv.ParseInt(text, 10, 48); err == nil {
		return Number{Digits: whole}, nil
	}
	text = strings.TrimSpace(strings.ReplaceAll(norm.NFKC.String(text), "−", "-"))
	parts := plain.FindStringSubmatch(text)
	if parts == nil {
		if marks := grouped.FindStringSubmatch(text); marks != nil {
			parts = plain.FindStringSubmatch(strings.ReplaceAll(text, marks[1]+marks[2]+marks[3], ""))
		}
	}
	if parts == nil || parts[2]+parts[3] == "" {
		return Number{}, ErrSyntax
	}
	exponent, _ := strconv.Atoi(parts[4])
	number, err := fromDigits(parts[2]+parts[3], len(parts[3])-exponent)
	if parts[1] == "-" {
		number.Digits = -number.Digits
	}
	return number, err
}

// startsWithLetter spares names such as M12 the regular expressions.
func startsWithLetter(text string) bool { return 'A' <= text[0] && text[0] <= 'z' }

func isDigit(r rune) bool { return '0' <= r && r <= '9' || '０' <= r && r <= '９' }

func fromDigits(digits string, places int) (Number, error) {
	significant := len(strings.Trim(digits, "0"))
	digits = strings.Repeat("0", max(places, 0)+1) + digits + strings.Repeat("0", max(-places, 0))
	point := len(digits) - max(places, 0)
	fraction, dropped := digits[point:], ""
	if len(fraction) > MaxPlaces {
		fraction, dropped = fraction[:MaxPlaces], strings.TrimRight(fraction[MaxPlaces:], "0")
	}
	if dropped == "" {
		fraction = strings.TrimRight(fraction, "0")
	}
	value, err := strconv.ParseInt(digits[:point]+fraction, 10, 63)
	if err != nil {
		return Number{}, ErrTooLarge
	}
	if dropped >= "5" {
		value++
	}
	noise := significant >= 15 && (strings.HasPrefix(dropped, "000") || strings.HasPrefix(dropped, "999"))
	n := Number{value, len(fraction), dropped != "" && !noise}
	for n.Places > 0 && n.Digits%10 == 0 {
		n.Digits, n.Places = n.Digits/10, n.Places-1
	}
	return n, nil
}

// Is reports whether the text is written as a number, however large.
func Is(text string) bool {
	_, err := Parse(text)
	return !errors.Is(err, ErrSyntax)
}

// Whole returns the value of a whole number, such as "3" or "3.0", that fits 32 bits.
func Whole(text string) (int, bool) {
	n, err := Parse(text)
	return int(n.Digits), err == nil && n.Places == 0 && !n.Rounded && n.Digits == int64(int32(n.Digits))
}

// Ticks returns the number in units of 10^-places, which must be at least its
// own, unless that is beyond MaxTicks.
func (n Number) Ticks(places int) (int64, error) {
	ticks := n.Digits
	for p := n.Places; max(ticks, -ticks) <= MaxTicks; p++ {
		if p >= places {
			return ticks, nil
		}
		ticks *= 10
	}
	return 0, ErrTooLarge
}

// Float returns the nearest float64, for putting numbers in order.
func (n Number) Float() float64 { return float64(n.Digits) / math.Pow10(n.Places) }

// Rat returns the number exactly.
func (n Number) Rat() *big.Rat { return big.NewRat(n.Digits, int64(math.Pow10(n.Places))) }

// Value returns the Float of a text, or 0 if that is no number.
func Value(text string) float64 {
	n, _ := Parse(text)
	return n.Float()
}
