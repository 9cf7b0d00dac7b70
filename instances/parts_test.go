package instances_test

import (
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shareddata"
	"shoplab/internal/shoptest"
)

func TestDueDatesFromAFactor(t *testing.T) {
	la01 := shoptest.Dated(t, "la01")
	var weights string
	for j := range la01.Jobs {
		weights += la01.FormatWeight(j)
	}
	if got := fmt.Sprint(*la01.Jobs[0].Due, *la01.Jobs[1].Due, *la01.Jobs[2].Due); got != "335 241 288" || weights != "4422222211" {
		t.Errorf("due dates %s, weights %s", got, weights)
	}
	// 1.15 × 100 is 114.99… in floating point.
	in := shoptest.Shop("", []int64{0, 100})
	in.Jobs[0].Release = 7
	if dated, _ := in.WithDueDates(1.15); *dated.Jobs[0].Due != 122 || in.Jobs[0].Due != nil {
		t.Errorf("got %d", *dated.Jobs[0].Due)
	}
	for _, factor := range []float64{0, -1, 1e9, math.NaN()} {
		if _, err := in.WithDueDates(factor); err == nil {
			t.Errorf("the factor %v was taken", factor)
		}
	}
}

func TestTheFingerprintFollowsWhatMatters(t *testing.T) {
	changed := func(name string, change func(*instances.Instance)) bool {
		in, _ := instances.Builtin(name)
		before := in.Fingerprint()
		change(in)
		return in.Fingerprint() != before
	}
	for what, c := range map[string]struct {
		shop    string
		change  func(*instances.Instance)
		matters bool
	}{
		"a release":          {"bakery", func(in *instances.Instance) { in.Jobs[1].Release = 1 }, true},
		"a due date of 0":    {"bakery", func(in *instances.Instance) { in.Jobs[1].Due = new(int64(0)) }, true},
		"a weight of 0.1":    {"orders", func(in *instances.Instance) { in.WeightDecimals = 1 }, true},
		"a set-up":           {"dyeworks", func(in *instances.Instance) { in.Details[0].Setups[0].Time++ }, true},
		"a starting family":  {"dyeworks", func(in *instances.Instance) { in.Details[0].Family = "Red" }, true},
		"another choice":     {"joinery", func(in *instances.Instance) { in.Jobs[0].Alternatives[0][0].Duration++ }, true},
		"a weight of 1":      {"bakery", func(in *instances.Instance) { in.Jobs[1].Weight = new(int64(1)) }, false},
		"an idle family":     {"bakery", func(in *instances.Instance) { in.Jobs[1].Operations[0].Family = "A" }, false},
		"the chosen machine": {"joinery", func(in *instances.Instance) { *in = *in.Assigned(instances.Assignment{{1, 1, 3}}) }, false},
	} {
		if changed(c.shop, c.change) != c.matters {
			t.Errorf("%s: the fingerprint changes: %v", what, !c.matters)
		}
	}
}

func TestOnlyDueDatesLeaveABenchmarkItsMakespan(t *testing.T) {
	in, _ := instances.Builtin("ta01")
	dated, _ := in.WithDueDates(1.5)
	if record, _ := instances.KnownFor(dated, instances.Makespan); record.BestKnown != 1231 {
		t.Errorf("got %+v", record)
	}
	dated.Jobs[0].Release = 1
	copied, _ := in.WithCopies(0, 2)
	for _, other := range []*instances.Instance{dated, copied} {
		if record, known := instances.KnownFor(other, instances.Makespan); known {
			t.Errorf("it passes for %s", record.Name)
		}
	}
}

func TestTardinessAndFlexibleFiguresAgreeWithTheirSources(t *testing.T) {
	rows := func(path ...string) [][]string {
		data, err := os.ReadFile(shareddata.Path(t, path...))
		if err != nil {
			t.Fatal(err)
		}
		rows, err := csv.NewReader(strings.NewReader(string(data))).ReadAll()
		if err != nil {
			t.Fatal(err)
		}
		return rows[1:]
	}
	for _, row := range rows("flexible", "bounds.csv") {
		if r, _ := instances.Known(shoptest.Flexible(t, row[0])); fmt.Sprint(r.Name, " ", r.LowerBound, r.BestKnown) != strings.Join(row, " ") {
			t.Errorf("got %+v, want %v", r, row)
		}
	}
	for _, row := range rows("tardiness.csv") {
		if r, _ := instances.KnownFor(shoptest.Dated(t, row[0]), instances.WeightedTardiness); fmt.Sprint(r.BestKnown) != row[2] || r.Optimal() != (row[3] == "yes") {
			t.Errorf("got %+v, want %v", r, row)
		}
	}
}

func TestCopiesOfAMachine(t *testing.T) {
	in, _ := instances.Builtin("dyeworks")
	copied, err := in.WithCopies(1, 3)
	if err != nil || !cmp.Equal(copied.Machines, []string{"Washer", "Vat.1", "Dryer", "Vat.2", "Vat.3"}) || in.Parts().Choices {
		t.Fatalf("got %v, %v", copied, err)
	}
	want := []instances.Choice{{Machine: 1, Duration: 5}, {Machine: 3, Duration: 5}, {Machine: 4, Duration: 5}}
	if got := copied.Choices(instances.Op{Step: 1}); !cmp.Equal(got, want) || !cmp.Equal(copied.Details[4], copied.Details[1]) || copied.Details[4].Workcentre != "Vat" {
		t.Errorf("got %v and %+v", got, copied.Details)
	}
}

func TestFaultsInEachPartAreNamed(t *testing.T) {
	for want, change := range map[string]func(*instances.Instance){
		"job Jeans has the negative release time -1":        func(in *instances.Instance) { in.Jobs[1].Release = -1 },
		"job Jeans has the negative weight -2":              func(in *instances.Instance) { in.Jobs[1].Weight = new(int64(-2)) },
		"job Jeans, step 2: the machine Vat is given":       func(in *instances.Instance) { in.Jobs[1].Alternatives = [][]instances.Choice{nil, {{Machine: 1}}, nil} },
		"job Jeans, step 1: machine index 9":                func(in *instances.Instance) { in.Jobs[1].Alternatives = [][]instances.Choice{{{Machine: 9}}, nil, nil} },
		`machine Washer: the set-up from "Navy" to "Cream"`: func(in *instances.Instance) { in.Details[0].Setups[0].Time = -1 },
		"set-ups and release times add up":                  func(in *instances.Instance) { in.Details[0].Setups[0].Time = instances.MaxTotalTime },
	} {
		in, _ := instances.Builtin("dyeworks")
		if change(in); in.Validate() == nil || !strings.Contains(in.Validate().Error(), want) {
			t.Errorf("got %v, want %q", in.Validate(), want)
		}
	}
}

func TestObjectivesThatDoNotApplySayWhy(t *testing.T) {
	in, _ := instances.Builtin("bakery")
	if err := instances.Tardiness.Check(in); err == nil || !strings.Contains(err.Error(), "--due-factor") || len(in.Objectives()) != 3 {
		t.Errorf("got %v and %v", err, in.Objectives())
	}
	in.Jobs[0].Weight, in.Jobs[0].Release = new(int64(1e9)), 1e10
	if err := instances.WeightedCompletion.Check(in); err == nil || instances.Completion.Check(in) != nil {
		t.Errorf("a value beyond 10^18 gives %v", err)
	}
	in.Decimals, in.WeightDecimals = 2, 1
	if got := instances.WeightedTardiness.Format(in, 1250) + " " + instances.WeightedLateJobs.Format(in, 25); got != "1.25 2.5" {
		t.Errorf("got %s", got)
	}
}
