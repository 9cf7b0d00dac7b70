package decimal

import (
	"math/big"
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// thirds are the fractions that have a sign of their own in every font.
var thirds = map[string]string{"1/3": "⅓", "2/3": "⅔"}

// Fraction writes a number exactly: as a decimal if MaxPlaces will do, and otherwise
// as in "7⅓" or "2 3/7".
func Fraction(number *big.Rat) string {
	if places, exact := number.FloatPrec(); exact && places <= MaxPlaces {
		return number.FloatString(places)
	}
	whole, rest := new(big.Int).QuoRem(new(big.Int).Abs(number.Num()), number.Denom(), new(big.Int))
	text := rest.String() + "/" + number.Denom().String()
	if sign, ok := thirds[text]; ok {
		text = sign
	} else if whole.Sign() != 0 {
		text = " " + text
	}
	if whole.Sign() != 0 {
		text = whole.String() + text
	}
	if number.Sign() < 0 {
		return "-" + text
	}
	return text
}

var (
	fractionSign = regexp.MustCompile(`[¼-¾⅐-⅞]`)
	mixedNumber  = regexp.MustCompile(`^(-?) *(?:(\d{1,18})[ +]+)?(\d{1,18}) *[/⁄] *(\d{1,18})$`)
)

// ParseFraction reads a number such as "22/3", "7 1/3" or "7⅓".
func ParseFraction(text string) (*big.Rat, bool) {
	if len(text) > maxLength || !strings.ContainsAny(text, "/⁄") && !fractionSign.MatchString(text) {
		return nil, false
	}
	text = norm.NFKC.String(fractionSign.ReplaceAllString(text, " $0"))
	parts := mixedNumber.FindStringSubmatch(strings.TrimSpace(strings.ReplaceAll(text, "−", "-")))
	if parts == nil {
		return nil, false
	}
	whole, above, below := wholeNumber(parts[2]), wholeNumber(parts[3]), wholeNumber(parts[4])
	if below.Sign() == 0 {
		return nil, false
	}
	number := new(big.Rat).SetFrac(above.Add(above, whole.Mul(whole, below)), below)
	if parts[1] == "-" {
		number.Neg(number)
	}
	return number, true
}

func wholeNumber(digits string) *big.Int {
	number, _ := new(big.Int).SetString("0"+digits, 10)
	return number
}

// Plain turns what [Fraction] wrote into a number that JSON and spreadsheets take,
// rounded to MaxPlaces. Any other text stays as it is.
func Plain(text string) string {
	if number, ok := ParseFraction(text); ok {
		return number.FloatString(MaxPlaces)
	}
	return text
}
