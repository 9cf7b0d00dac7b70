package kit

import (
	"math"
	"slices"
	"testing"
)

func TestJobColoursStayApartForEveryEye(t *testing.T) {
	// About 0.02 is the least difference in Oklab that is noticed.
	for jobs, least := range map[int]float64{10: 0.04, 30: 0.035, paletteSize: 0.015} {
		for a := range jobs {
			for b := range a {
				distance := appearanceOf(JobColour(a)).distance(appearanceOf(JobColour(b)))
				if distance < least {
					t.Errorf("jobs %d and %d are only %.3f apart", a+1, b+1, distance)
				}
			}
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	for _, test := range []struct {
		axis Axis
		want []string
	}{
		{Axis{Min: 925, Max: 1010}, []string{"940", "960", "980", "1000"}},
		{Axis{Max: 0.35}, []string{"0", "0.1", "0.2", "0.3"}},
		{Axis{Min: 7, Max: 7, Least: 1}, []string{"6", "7", "8"}},
		{Axis{Min: 0.001, Max: 10, Log: true}, []string{"0.001", "0.01", "0.1", "1", "10"}},
		{Axis{Max: 2, Least: 1, Log: true}, []string{"0", "1", "2"}},
		{Axis{Min: math.NaN(), Least: 1}, []string{"0", "1"}},
		{Span(""), []string{"0", "0.2", "0.4", "0.6", "0.8", "1"}},
	} {
		var got []string
		for _, tick := range test.axis.withRange().ticks(0.2) {
			got = append(got, tick.Label)
		}
		if !slices.Equal(got, test.want) {
			t.Errorf("%+v has %q, want %q", test.axis, got, test.want)
		}
	}
}

func TestNumbers(t *testing.T) {
	got := []string{
		Number(-0.1 * 3),
		Number(1e15),
		Rounded(1234.56, 5),
		Rounded(123456.7, 3),
		Count(38500),
		Count(999),
		Percent(0.955),
	}
	want := []string{"−0.3", "1000000000000000", "1234.6", "123457", "38,500", "999", "96 %"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestTextFitsItsWidth(t *testing.T) {
	const text = "Precision grinding of the drive shaft"
	f := Font{Size: 12}
	for width := 0.0; width < 250; width += 7 {
		for _, line := range append(f.Wrap(text, width, 2), f.Fit(text, width)) {
			if f.Width(line) > width {
				t.Errorf("%q is wider than %v", line, width)
			}
		}
	}
	got := f.Fit(text, f.Width("Precision…"))
	if got != "Precision…" {
		t.Errorf("got %q", got)
	}
}

func TestSeparateMovesItemsAsLittleAsItCan(t *testing.T) {
	for _, c := range []struct{ wanted, sizes, starts []float64 }{
		{[]float64{1, 5}, []float64{1, 1}, []float64{1, 5}},
		{[]float64{4, 4, 9}, []float64{2, 1, 1}, []float64{3, 5, 9}},
		{[]float64{-3, 12, 12}, []float64{1, 1, 1}, []float64{0, 8, 9}},
	} {
		if got := Separate(c.wanted, c.sizes, 10); !slices.Equal(got, c.starts) {
			t.Errorf("%v of the sizes %v start at %v, want %v", c.wanted, c.sizes, got, c.starts)
		}
	}
}

func TestEveryJobsLinesShowOnThePaper(t *testing.T) {
	for _, theme := range []*Theme{&light, &dark} {
		for job := range paletteSize {
			own, line := JobColour(job), theme.ForLines(JobColour(job))
			if contrast(line, theme.Paper) < 2 || contrast(own, theme.Paper) > 3 && line != own {
				t.Errorf("job %d of colour %v has lines of %v", job+1, own, line)
			}
		}
	}
}

func TestALegendsRowsAreAboutAsLong(t *testing.T) {
	s, keys := &Sheet{Theme: &light, Em: ordinaryEm}, slices.Repeat([]Key{Swatch.Key("J1", light.Ink)}, 10)
	width := s.flow(keys, 1000, 1)[9].X // the last has just no room
	if places := s.balanced(keys, width, 2); len(places) != 10 || places[5] != (Point{0, 1}) {
		t.Errorf("the keys are at %v", places)
	}
}
