package timetable

import (
	"math"
	"math/big"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// A timeReader reads the times of a pre-emptive shop, which may be fractions.
type timeReader struct {
	// perUnit is the shop's number of ticks in a unit.
	perUnit int64
	// restores takes 7.33 for 7⅓, and restored is the first time that it took so.
	restores bool
	restored string
	// places is how many decimals the shop needs for the times so far.
	places      int
	subdivision int64
}

func newTimeReader(in *instances.Instance, restores bool) *timeReader {
	return &timeReader{
		perUnit: in.TicksPerUnit(), restores: restores, places: in.Decimals, subdivision: max(in.Subdivision, 1),
	}
}

// read returns nil for a time that is not given.
func (k *timeReader) read(place sheet.Place, what, text string) (time *big.Rat, err error) {
	if text == "" {
		return time, nil
	}
	time, isFraction := decimal.ParseFraction(text)
	if !isFraction {
		n, err := parse(place, what, text)
		if err != nil {
			return nil, err
		}
		time = k.meantBy(n, text)
	}
	if size, _ := new(big.Rat).Abs(time).Float64(); size*float64(k.perUnit) > float64(instances.MaxTotalTime) {
		return nil, draft.Faultf(place, "the %s %s %w", what, sheet.Quote(text), decimal.ErrTooLarge)
	}
	places, exact := multiplied(time, k.subdivision).FloatPrec()
	if !exact || places > instances.MaxDecimals {
		return nil, draft.Faultf(place, "the %s %s is a fraction that this shop's times cannot have; give a decimal",
			what, sheet.Quote(text))
	}
	k.places = max(k.places, places)
	return time, nil
}

// meantBy returns the number, or the tick that gives it when rounded or cut short.
func (k *timeReader) meantBy(n decimal.Number, text string) *big.Rat {
	written := n.Rat()
	if !k.restores {
		return written
	}
	nearest, _ := new(big.Rat).SetString(multiplied(written, k.perUnit).FloatString(0))
	nearest.Quo(nearest, big.NewRat(k.perUnit, 1))
	// The distance is in units of the last digit.
	distance, _ := multiplied(new(big.Rat).Sub(nearest, written), int64(math.Pow10(n.Places))).Float64()
	if distance == 0 || distance < -0.5 || distance >= 1 {
		return written
	}
	if k.restored == "" {
		k.restored = text + " was taken for " + decimal.Fraction(nearest)
	}
	return nearest
}

func multiplied(number *big.Rat, factor int64) *big.Rat {
	return new(big.Rat).Mul(number, big.NewRat(factor, 1))
}

// withMixedNumbers joins "7" and "1/3" again, where spaces gave a row too many cells.
func withMixedNumbers(row sheet.Row, width int) sheet.Row {
	for i := len(row.Cells) - 1; i > 0 && len(row.Cells) > width; i-- {
		part, isFraction := decimal.ParseFraction(row.Cell(i))
		whole, isWhole := decimal.Whole(row.Cell(i - 1))
		if isFraction && part.Cmp(big.NewRat(1, 1)) < 0 && isWhole && whole > 0 {
			joined := row.Cells[i-1].As(strings.Join(row.Cells[i-1:i+1].Texts(), " "))
			row.Cells = slices.Replace(slices.Clone(row.Cells), i-1, i+1, joined)
		}
	}
	return row
}
