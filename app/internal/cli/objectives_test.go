package cli

import (
	"encoding/csv"
	"encoding/json"
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"shoplab/instances"
	"shoplab/instances/library"
	"shoplab/solver"
)

// valued is what objectives and choices add to the JSON of solve, as a script would read it.
type valued struct {
	Objective              string
	Value, Makespan, Bound json.Number
	Values                 map[string]json.Number
	Machines               [][]string
	Optimal                bool
	Phases                 []struct{ Values, Makespans []json.Number }
}

func TestEveryOptimumOfTheCasesIsFound(t *testing.T) {
	records := must(csv.NewReader(strings.NewReader(string(must(os.ReadFile(dataPath(t, "cases", "objectives.csv")))))).ReadAll())
	for _, record := range records[1:] {
		path, flags := dataPath(t, "cases", record[0]), record[1]
		t.Run(record[0], func(t *testing.T) {
			scratch(t)
			for column := 2; column < len(record); column++ {
				objective, optimum := records[0][column], record[column]
				line := "solve --json --method tabu --budget 5000 --objective " + objective + " " + flags
				if optimum == "" {
					if o := shoplab(append(strings.Fields(line), path)...); o.status != badInput || !strings.Contains(o.err, "--due-factor") {
						t.Errorf("%s without due dates: %+v", objective, o)
					}
					continue
				}
				out := succeed(t, line, path).out
				write(t, "a.json", out)
				got, checked := decoded[valued](t, out), decoded[valued](t, succeed(t, "check --json "+flags, path, "a.json").out)
				if got.Objective != objective || got.Value.String() != optimum || got.Values[objective] != got.Value || got.Phases[0].Values[0] != got.Value ||
					got.Values["makespan"] != got.Makespan || !cmp.Equal(got.Values, checked.Values) ||
					must(got.Bound.Float64()) > must(got.Value.Float64()) || got.Optimal != (got.Bound == got.Value) {
					t.Errorf("the optimum of %s is %s; solve gave %+v, and check %v", objective, optimum, got, checked.Values)
				}
			}
		})
	}
}

// plant writes a small shop with every part that generate can add.
func plant(t *testing.T) {
	succeed(t, "generate plant.json --jobs 4 --machines 3 --choices 2 --families 2 --max-setup 9 --due-factor 1.2")
}

func TestEveryMethodTakesAnObjectiveOrSaysWhyNot(t *testing.T) {
	scratch(t)
	plant(t)
	succeed(t, "convert bakery dated.json --due-factor 1.3")
	for _, file := range []string{"plant.json", "dated.json"} {
		in := must(instanceFlags{Instance: file}.one(quietSession(t)))
		for _, method := range solver.AllMethods() {
			for _, objective := range []instances.Objective{instances.Makespan, instances.Lateness, instances.WeightedTardiness} {
				line := fmt.Sprint("solve ", file, " --runs 2 --step 3 --run-length 20 --budget 200 --json --save a.shoplab --method ", method, " --objective ", objective)
				if reason := method.Suits(in, objective); reason != nil {
					if o := shoplab(strings.Fields(line)...); o.status != badInput || !strings.Contains(o.err, reason.Error()) {
						t.Errorf("%s: %+v; want %v", line, o, reason)
					}
					continue
				}
				got := decoded[valued](t, succeed(t, line+" --schedule a.csv").out)
				shown, checked := decoded[valued](t, succeed(t, "show a.shoplab --json").out), decoded[valued](t, succeed(t, "check --json", file, "a.csv").out)
				if diff := cmp.Diff(got, shown) + cmp.Diff(got.Values, checked.Values); diff != "" || got.Value != got.Values[objective.String()] || len(got.Machines) != len(in.Jobs) {
					t.Errorf("%s: %+v\n%s", line, got, diff)
				}
			}
		}
	}
}

func TestDueDatesFromAFactor(t *testing.T) {
	la01 := dataPath(t, "benchmarks", "la01")
	scratch(t)
	succeed(t, "convert --due-factor 1.3", la01, "dated.csv")
	in := must(instanceFlags{Instance: "dated.csv"}.one(quietSession(t)))
	if due := []int64{*in.Jobs[0].Due, *in.Jobs[1].Due, *in.Jobs[2].Due}; !slices.Equal(due, []int64{335, 241, 288}) || in.FormatWeight(0) != "4" {
		t.Error(due, in.FormatWeight(0))
	}
	if out := succeed(t, "info dated.csv --objective tardiness").out; !strings.Contains(out, "It has: due dates, weights") || !strings.Contains(out, "on the total tardiness") {
		t.Error(out)
	}
}

func TestAClassicShopShowsNothingOfTheOtherObjectives(t *testing.T) {
	scratch(t)
	for _, line := range []string{"info workshop", "solve workshop --runs 2", "compare workshop --runs 2 --step 5 --run-length 20 --budget 100"} {
		if o := succeed(t, line); o.err != "" || strings.Contains(o.out, "completion") || strings.Contains(o.out, "Log book") {
			t.Errorf("%s: %+v", line, o)
		}
	}
}

func TestCompareKeepsALogBook(t *testing.T) {
	shop, seq := dataPath(t, "cases", "lekin-flexible.job"), dataPath(t, "cases", "lekin-flexible.seq")
	scratch(t)
	o := succeed(t, "compare --methods spt,edd,tabu=2000 --objective weighted-tardiness --log-book --xlsx book.xlsx --save a.shoplab --schedule", seq, shop)
	rows := must(must(excelize.OpenFile("book.xlsx")).GetRows("Table"))
	column := slices.Index(rows[0], "Weighted tardiness")
	if len(rows) != 6 || rows[1][column] != "10" || !strings.Contains(rows[1][len(rows[1])-1], "ΣwT") || !strings.Contains(o.out, "10*") {
		t.Errorf("%v\n%s", rows, o.out)
	}
	type book struct {
		LogBook []struct{ Values map[string]json.Number } `json:"log_book"`
	}
	if lines := decoded[book](t, succeed(t, "show a.shoplab --json").out).LogBook; len(lines) != 5 || lines[0].Values["makespan"] != "14" || lines[1].Values["makespan"] != "12" {
		t.Error(lines)
	}
}

func quietSession(t *testing.T) *session {
	return &session{out: t.Output(), err: t.Output(), library: library.Open(library.DefaultDir())}
}
