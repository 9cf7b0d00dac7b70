package wire

import (
	"errors"
	"math"
	"reflect"
	"testing"
)

type sample struct {
	Numbers    [3]int64
	Seed       uint64
	Share      float64
	Text       string
	On         bool
	Zero, None *int
	Rows       [][]int32
}

var tricky = sample{
	Numbers: [3]int64{math.MinInt64, -1, math.MaxInt64}, Seed: math.MaxUint64, Share: math.Inf(-1),
	Text: "Säge \xff", On: true, Zero: new(0), Rows: [][]int32{nil, {}, {7}},
}

func TestAValueComesBackExactly(t *testing.T) {
	for _, want := range []sample{{}, tricky} {
		if got, err := Decode[sample](Encode(want)); err != nil || !reflect.DeepEqual(got, want) {
			t.Errorf("%+v came back as %+v, %v", want, got, err)
		}
	}
}

func TestTooFewBytesOrTooManyAreRefused(t *testing.T) {
	data := Encode(tricky)
	for length := range data {
		if _, err := Decode[sample](data[:length]); !errors.Is(err, ErrDamaged) {
			t.Errorf("the first %d bytes gave %v", length, err)
		}
	}
	if _, err := Decode[sample](append(data, 0)); !errors.Is(err, ErrDamaged) {
		t.Errorf("an extra byte gave %v", err)
	}
}
