package dp

import (
	"math"
	"strconv"
	"strings"
)

// A count is digits × 10^tens, since n! soon outgrows a float. It is exact while tens is 0.
type count struct {
	digits float64
	tens   int
}

const (
	mostExact    = 1e15
	mostSpeltOut = 1e12
)

func countOf(number int64) count { return count{digits: 1}.times(number) }

func (c count) times(factor int64) count {
	c.digits *= float64(factor)
	for c.digits > mostExact {
		c.digits, c.tens = c.digits/10, c.tens+1
	}
	return c
}

func factorial(n int) count {
	product := countOf(1)
	for factor := range int64(n) {
		product = product.times(factor + 1)
	}
	return product
}

func powerOfTwo(n int) count {
	product := countOf(1)
	for range n {
		product = product.times(2)
	}
	return product
}

// float may be +Inf.
func (c count) float() float64 { return c.digits * math.Pow10(c.tens) }

var superscripts = strings.NewReplacer(
	"0", "⁰", "1", "¹", "2", "²", "3", "³", "4", "⁴", "5", "⁵", "6", "⁶", "7", "⁷", "8", "⁸", "9", "⁹")

// String gives "1,048,576" or "2.4 × 10¹⁸".
func (c count) String() string {
	if c.float() < mostSpeltOut {
		text := strconv.FormatFloat(c.digits, 'f', 0, 64)
		for at := len(text) - 3; at > 0; at -= 3 {
			text = text[:at] + "," + text[at:]
		}
		return text
	}
	mantissa, exponent, _ := strings.Cut(strconv.FormatFloat(c.digits, 'e', 1, 64), "e")
	tens, _ := strconv.Atoi(exponent) // FormatFloat wrote it
	return mantissa + " × 10" + superscripts.Replace(strconv.Itoa(tens+c.tens))
}

// of puts a noun behind the count.
func (c count) of(noun string) string {
	if c.float() == 1 {
		return "1 " + noun
	}
	return c.String() + " " + noun + "s"
}
