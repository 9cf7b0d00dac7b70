package formats_test

import (
	"encoding/csv"
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/shareddata"
	"shoplab/internal/shoptest"
)

// expectations returns the rows of an expected.csv, by their headings.
func expectations(t *testing.T, path string) (rows []map[string]string) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	records, err := csv.NewReader(strings.NewReader(string(data))).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	for _, record := range records[1:] {
		row := map[string]string{}
		for i, heading := range records[0] {
			row[heading] = record[i]
		}
		rows = append(rows, row)
	}
	return rows
}

// mentions holds what a file's refusal, or else its notes, must say.
var mentions = map[string]string{
	"flexible-job-shop.fjs":  "flexible job shop",
	"taillard-open-shop.txt": "times but no routes",
	"taillard-flow-shop.fsp": "times but no routes",
	"lisa.xml":               "The file's objective is Sum_wiTi",
	"cut-short.txt":          "cut-short.txt, line 1: the header says 3 jobs and the file has 2",
	"letter-in-number.txt":   `letter-in-number.txt, line 3: the duration "4O" is not a number`,
	"negative-time.txt":      "negative-time.txt, line 2: the duration -2 is negative",
	"lekin-style.job":        "lekin-style.mch, is missing",
	"from-one-uneven.txt":    "counts its machines from 1",
	"spreadsheet-german.csv": `"Säge" and "säge" were taken for the same machine`,
}

func checkFolder(t *testing.T, dir string) {
	for _, want := range expectations(t, filepath.Join(dir, "expected.csv")) {
		t.Run(filepath.Base(want["file"]), func(t *testing.T) {
			file, err := readPath(filepath.Join(dir, want["file"]))
			if strings.HasPrefix(want["note"], "refuse") {
				if err == nil || mentions[want["file"]] == "" || !strings.Contains(err.Error(), mentions[want["file"]]) {
					t.Fatalf("got %v, want a refusal with %q", err, mentions[want["file"]])
				}
				return
			}
			if err != nil {
				t.Fatal(err)
			}
			in := file.Instances[0]
			record, _ := instances.Known(in)
			for column, got := range map[string]string{
				"instances": strconv.Itoa(len(file.Instances)), "name": in.Name, "same_as": record.Name,
				"jobs": strconv.Itoa(len(in.Jobs)), "machines": strconv.Itoa(len(in.Machines)),
				"operations": strconv.Itoa(in.OperationCount()), "total_time": in.FormatTime(in.TotalTime()),
			} {
				if want[column] != "" && got != want[column] {
					t.Errorf("%s is %q, want %q", column, got, want[column])
				}
			}
			if want["optimum"] != "" && in.FormatTime(optimum(in)) != want["optimum"] {
				t.Errorf("the optimum is %s, want %s", in.FormatTime(optimum(in)), want["optimum"])
			}
			if notes := strings.Join(file.Notes, " "); !strings.Contains(notes, mentions[want["file"]]) {
				t.Errorf("the notes are %q, want %q", notes, mentions[want["file"]])
			}
		})
	}
}

func TestCases(t *testing.T) { checkFolder(t, filepath.Join("testdata", "cases")) }

func TestRealFiles(t *testing.T) {
	t.Parallel()
	checkFolder(t, shareddata.Path(t, "formats"))
}

// optimum tries every order of dispatching the operations.
func optimum(in *instances.Instance) int64 {
	next, jobFree, machineFree := make([]int, len(in.Jobs)), make([]int64, len(in.Jobs)), make([]int64, len(in.Machines))
	var search func(makespan int64) int64
	search = func(makespan int64) int64 {
		best := int64(-1)
		for j, job := range in.Jobs {
			if next[j] == len(job.Operations) {
				continue
			}
			op := job.Operations[next[j]]
			jobWas, machineWas := jobFree[j], machineFree[op.Machine]
			if op.Duration > 0 {
				jobFree[j] = max(jobWas, machineWas) + op.Duration
				machineFree[op.Machine] = jobFree[j]
			}
			next[j]++
			if found := search(max(makespan, jobFree[j])); best < 0 || found < best {
				best = found
			}
			next[j]--
			jobFree[j], machineFree[op.Machine] = jobWas, machineWas
		}
		return max(best, makespan)
	}
	return search(0)
}

func TestBakeryOptimum(t *testing.T) {
	bakery, _ := instances.Builtin("bakery")
	if got := optimum(bakery); got != 12 {
		t.Errorf("the optimum is %d, want 12", got)
	}
}

func TestCollectionsHoldTheBenchmarksUnderTheirNames(t *testing.T) {
	t.Parallel()
	for _, path := range []string{"jobshop1.txt", "formats/job-shop-lib.json", "formats/taillard-headed-ten.txt"} {
		file, err := readPath(shareddata.Path(t, path))
		if err != nil {
			t.Fatal(err)
		}
		for _, in := range file.Instances {
			if in.Fingerprint() != shoptest.Benchmark(t, in.Name).Fingerprint() {
				t.Errorf("%s: %s differs from the benchmark", path, in.Name)
			}
		}
		if len(file.Notes) > 0 {
			t.Errorf("%s: needless notes %q", path, file.Notes)
		}
	}
}

func TestEveryBenchmarkFile(t *testing.T) {
	t.Parallel()
	paths, _ := filepath.Glob(filepath.Join(shareddata.Path(t, "benchmarks"), "*"))
	for _, path := range paths {
		file, err := formats.ReadFile(path, formats.Options{})
		if err != nil {
			t.Fatal(err)
		}
		record, _ := instances.Known(file.Instances[0])
		if got, want := fmt.Sprint(record.Name, file.Instances[0].Name, file.Notes), fmt.Sprint(filepath.Base(path), filepath.Base(path), []string{}); got != want {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestLiSAGivesEachMachinesPlace(t *testing.T) {
	file, err := formats.ReadFile(shareddata.Path(t, "formats", "lisa.xml"), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	// The first row of machine_order has its 1 in column 29, and its 2 in column 25.
	ops := file.Instances[0].Jobs[0].Operations
	if ops[0] != (instances.Operation{Machine: 28, Duration: 75}) || ops[1] != (instances.Operation{Machine: 24, Duration: 28}) {
		t.Errorf("the first job starts %v", ops[:2])
	}
}
