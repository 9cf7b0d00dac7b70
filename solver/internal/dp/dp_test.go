package dp

import (
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/solver/internal/general"
)

func TestCountsAreReadable(t *testing.T) {
	for want, c := range map[string]count{
		"1": factorial(1), "720": factorial(6), "1,048,576": powerOfTwo(20), "87,178,291,200": factorial(14),
		"2.4 × 10¹⁸": factorial(20), "4.0 × 10²⁵⁶⁷": factorial(1000), "1.0 × 10¹³": countOf(9_990_000_000_000),
	} {
		if got := c.String(); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestNumberedSetsJoinTheirRuns(t *testing.T) {
	if got, want := new(subsets).setName(0b1_0110_1111), "{1–4, 6, 7, 9}"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNearestKeepsEveryCentre(t *testing.T) {
	if got, want := nearest([]int{0, 50}, 5, 100), []int{0, 1, 49, 50, 51}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

// lines writes a sheet with a mark for each role: ! written, ? read and * taken.
func lines(sheet Sheet) (rows []string) {
	for _, row := range sheet.Rows {
		var cells []string
		for _, cell := range row {
			cells = append(cells, cell.Text+map[Role]string{Written: "!", Read: "?", Taken: "*"}[cell.Role])
		}
		rows = append(rows, strings.Join(cells, "|"))
	}
	return rows
}

func exercise(t *testing.T, name string) *Table {
	t.Helper()
	in, _ := instances.Builtin(name)
	table, err := NewPlan(general.NewShop(in, in.StatedObjective)).Fill(t.Context(), func(float64) {})
	if err != nil {
		t.Fatal(err)
	}
	return table
}

func TestTheTablesOverTimeAreThoseWorkedByHand(t *testing.T) {
	for name, want := range map[string][]string{
		"florist": {
			`j \ t|0|1|2|3|4|5|6|7|8`,
			"0|0*|∞|∞|∞|∞|∞|∞|∞|∞",
			"1 Posy|3*|∞|0|∞|∞|∞|∞|∞|∞",
			"2 Wreath|10|∞|7|3*|∞|∞|∞|∞|∞",
			"3 Arch|16|∞|13|9|10|∞|7|3*|∞",
			"4 Vase|18|∞|15|11|12|9|9|5*|7",
		},
		"carwash": {
			`j \ t|0|1|2|3|4|5|6|7|8|9|10|11`,
			"0|yes*|–|–|–|–|–|–|–|–|–|–|–",
			"1 Van|yes*|–|–|–|–|yes|–|–|–|–|–|–",
			"2 Bus|yes|–|–|–|–|yes|–|yes*|–|–|–|–",
			"3 Taxi|yes|–|–|yes|–|yes|–|yes*|yes|–|yes|–",
			"4 Mini|yes|–|–|yes|–|yes|yes|yes*|yes|–|yes|yes",
			"5 Jeep|yes|–|–|yes|yes|yes|yes|yes|yes|yes|yes|yes*",
		},
	} {
		table := exercise(t, name)
		if diff := cmp.Diff(want, lines(table.Step(table.Steps()).Sheets[0])); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

func TestAStepOverSubsetsShowsWhatItReadsAndWrites(t *testing.T) {
	step := exercise(t, "atelier").Step(5)
	if want := "V({Coat, Suit}) = min(Coat last: 0 + 10, Suit last: 0 + 6) = 6."; step.Text != want {
		t.Errorf("got %q, want %q", step.Text, want)
	}
	want := []string{
		"S|End|Coat last|Suit last|Gown last|Vest last|V(S)",
		"{Coat}|4|0|–|–|–|0?",
		"{Suit}|5|–|0|–|–|0?",
		"{Gown}|3|–|–|0|–|0",
		"{Vest}|2|–|–|–|0|0",
		"{Coat, Suit}|9|0 + 10!|0 + 6!|–|–|6!",
		"{Coat, Gown}||||||",
	}
	if diff := cmp.Diff(want, lines(step.Sheets[0])[:len(want)]); diff != "" {
		t.Error(diff)
	}
}

func TestFillEndsWithinAPageOfItsContext(t *testing.T) {
	in, err := instances.Generate(instances.Recipe{Jobs: 25, Machines: 1, MinDuration: 1, MaxDuration: 9, Seed: 1})
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	pages := 0
	_, err = NewPlan(general.NewShop(in, instances.Completion)).Fill(ctx, func(float64) {
		pages++
		cancel()
	})
	if !errors.Is(err, context.Canceled) || pages != 1 {
		t.Errorf("got %v after %d pages", err, pages)
	}
}
