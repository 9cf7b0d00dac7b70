package exact

import (
	"encoding/csv"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shareddata"
	"shoplab/internal/shoptest"
)

var budget = flag.Int64("budget", 0, "the work for every published shop; with 0, only the small ones are tried")

const provedAssemblies = "yfjs01 yfjs02 yfjs03 yfjs04 yfjs05 yfjs06 yfjs07 yfjs08 yfjs09 yfjs10 yfjs11 yfjs12 yfjs13"

func TestProvesThePublishedOptimaOfAssemblies(t *testing.T) {
	for name := range strings.FieldsSeq(provedAssemblies) {
		want, _ := shoptest.AssemblyBound(t, name)
		r := solve(t.Context(), t, shoptest.Assembly(t, name), instances.Makespan, Options{Budget: 2_000_000, Workers: 2})
		if r.Value != want || r.Bound != want {
			t.Errorf("%s: from %d to %d, but the optimum is %d", name, r.Bound, r.Value, want)
		}
	}
}

func TestNoBoundExceedsABestKnownValue(t *testing.T) {
	t.Parallel()
	for _, set := range []struct {
		table, file string
		read        func(testing.TB, string) *instances.Instance
		objective   instances.Objective
	}{
		{"bounds.csv", "benchmarks/%s", shoptest.Benchmark, instances.Makespan},
		{"flexible/bounds.csv", "flexible/%s.fjs", shoptest.Flexible, instances.Makespan},
		{"tardiness.csv", "benchmarks/%s", shoptest.Dated, instances.WeightedTardiness},
	} {
		file, err := os.Open(shareddata.Path(t, set.table))
		if err != nil {
			t.Fatal(err)
		}
		rows, err := csv.NewReader(file).ReadAll()
		file.Close()
		if err != nil {
			t.Fatal(err)
		}
		folder, tried, proved := shareddata.Path(t), 0, 0
		for _, row := range rows[1:] {
			known, err := strconv.ParseInt(row[slices.Index(rows[0], "best_known")], 10, 64)
			if _, absent := os.Stat(filepath.Join(folder, fmt.Sprintf(set.file, row[0]))); err != nil || absent != nil {
				continue // the tables list more than there are values and files for
			}
			in, work := set.read(t, row[0]), *budget
			if work == 0 {
				work = 40_000
				if in.OperationCount() > 100 || testing.Short() && tried > 2 {
					continue
				}
			}
			r := solve(t.Context(), t, in, set.objective, Options{Budget: work, Workers: 2})
			if r.Bound > known {
				t.Errorf("%s, %v: the bound %d exceeds the known %d", row[0], set.objective, r.Bound, known)
			}
			tried++
			if r.Bound == r.Value {
				proved++
			}
		}
		t.Logf("%s: %d of %d proved", set.table, proved, tried)
	}
}
