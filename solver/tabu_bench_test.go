package solver_test

import (
	"context"
	"encoding/csv"
	"flag"
	"fmt"
	"maps"
	"math"
	"os"
	"regexp"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/stat"

	"shoplab/instances"
	"shoplab/internal/shareddata"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/igjobs"
	"shoplab/solver/internal/tabu"
	"shoplab/solver/verify"
)

var byWork = flag.Bool("by-work", false, "give BenchmarkTabu and BenchmarkSums budgets instead of seconds, for a busy machine")

// A tabuTrial is a shop to solve, and the value that the result is held against.
type tabuTrial struct {
	method    solver.Method
	in        *instances.Instance
	objective instances.Objective
	seconds   float64
	target    int64
}

// BenchmarkTabu measures gts, and tabu search with due dates, choices, set-ups and precedence, on two workers.
func BenchmarkTabu(b *testing.B) {
	for _, family := range []struct {
		name   string
		trials func(*testing.B) []tabuTrial
	}{
		{"tardiness", tardinessTrials},
		{"brandimarte", flexibleTrials("^mk")},
		{"barnes", flexibleTrials("^(mt|set)")},
		{"kacem", flexibleTrials("^kacem")},
		{"long", generatedTrials(cast(longJobs...), 10, instances.Makespan)},
		{"setups", generatedTrials(cast(withSetups...), 2, instances.Makespan, instances.WeightedTardiness)},
		{"gts", gtsTrials},
		{"network-assembly", assemblyTrials},
		{"network-branching", generatedTrials(branchingShops(), 2, instances.Makespan)},
		{"network-sums", generatedTrials(linkedShops(), 1, instances.Completion, instances.WeightedTardiness)},
	} {
		b.Run(family.name, func(b *testing.B) {
			for b.Loop() {
				fmt.Printf("\n%-12s %-20s %8s %8s %8s %8s\n", "instance", "objective", "target", "value", "above %", "seconds")
				var gaps []float64
				for _, t := range family.trials(b) {
					result := t.solve(b, 1)
					value := result.BestRun().Value()
					gaps = append(gaps, 100*float64(value-t.target)/float64(t.target))
					fmt.Printf("%-12s %-20s %8d %8d %8.2f %8.1f\n", t.in.Name, t.objective, t.target, value, gaps[len(gaps)-1], result.Seconds())
				}
				b.ReportMetric(stat.Mean(gaps, nil), "%above")
				b.ReportMetric(slices.Max(gaps), "%worst")
			}
		})
	}
	b.Run("large", benchmarkLargeShop)
}

// solve saves waiting: it stops the run from outside at the target, which the
// search itself never sees.
func (t tabuTrial) solve(b *testing.B, seed uint64) *solver.Result {
	ctx, cancel := context.WithCancel(b.Context())
	defer cancel()
	s := solver.Paper.Settings(t.method)
	s.Objective, s.Time, s.Seed = t.objective, t.seconds, seed
	if *byWork {
		s.Budget = t.budget()
	}
	result, err := solver.Solve(ctx, t.in, s, solver.Options{Workers: 2, Progress: func(r *solver.Result) {
		if len(r.Phases) > 0 && r.BestRun().Value() <= t.target {
			cancel()
		}
	}})
	if err != nil {
		b.Fatal(err)
	}
	run := result.BestRun()
	if report := verify.CheckOn(t.in, run.Schedule, run.Machines); !report.Feasible() || report.Values[t.objective] != run.Value() {
		b.Fatalf("%s: the value %d does not hold: %+v", t.in.Name, run.Value(), report)
	}
	return result
}

// budget is about the work that two cores do in the trial's time.
func (t tabuTrial) budget() int {
	if t.method == solver.IG && t.in.Kind == instances.Plain {
		return int(1.85 * t.seconds / igjobs.StepSeconds(t.in, 0))
	}
	return int(tabu.Budget(general.NewShop(t.in, t.objective), 1.85*t.seconds))
}

// bestKnown reads a list of the outside data that has the value in its third column.
func bestKnown(b *testing.B, path ...string) map[string]int64 {
	file, err := os.Open(shareddata.Path(b, path...))
	if err != nil {
		b.Fatal(err)
	}
	defer file.Close()
	rows, err := csv.NewReader(file).ReadAll()
	if err != nil {
		b.Fatal(err)
	}
	values := map[string]int64{}
	for _, row := range rows[1:] {
		if values[row[0]], err = strconv.ParseInt(row[2], 10, 64); err != nil {
			b.Fatal(err)
		}
	}
	return values
}

func tardinessTrials(b *testing.B) (trials []tabuTrial) {
	known := bestKnown(b, "tardiness.csv")
	for _, name := range slices.Sorted(maps.Keys(known)) {
		trials = append(trials, tabuTrial{solver.Tabu, shoptest.Dated(b, name), instances.WeightedTardiness, 10, known[name]})
	}
	return trials
}

func flexibleTrials(pattern string) func(*testing.B) []tabuTrial {
	return func(b *testing.B) (trials []tabuTrial) {
		known := bestKnown(b, "flexible", "bounds.csv")
		for _, name := range slices.Sorted(maps.Keys(known)) {
			if regexp.MustCompile(pattern).MatchString(name) {
				trials = append(trials, tabuTrial{solver.Tabu, shoptest.Flexible(b, name), instances.Makespan, 10, known[name]})
			}
		}
		return trials
	}
}

func gtsTrials(b *testing.B) (trials []tabuTrial) {
	for _, name := range shoptest.PaperTen {
		if target, listed := gts[name]; listed {
			trials = append(trials, tabuTrial{solver.GTS, shoptest.Benchmark(b, name), instances.Makespan, 10, target})
		}
	}
	return trials
}

// assemblyTrials are the shops with a proved optimum.
func assemblyTrials(b *testing.B) (trials []tabuTrial) {
	for number := 1; number <= 20; number++ {
		name := fmt.Sprintf("yfjs%02d", number)
		if optimum, proved := shoptest.AssemblyBound(b, name); proved {
			trials = append(trials, tabuTrial{solver.Tabu, shoptest.Assembly(b, name), instances.Makespan, 5, optimum})
		}
	}
	return trials
}

func branchingShops() []*instances.Instance {
	return []*instances.Instance{shoptest.Branching(20, 12, 5), shoptest.Branching(21, 10, 7), shoptest.Branching(22, 8, 10)}
}

// linkedShops are one machine, parallel machines and a job shop, with precedence.
func linkedShops() []*instances.Instance {
	shops := cast(
		shoptest.Mould{Jobs: 50, Machines: 1, Steps: 1},
		shoptest.Mould{Jobs: 50, Machines: 4, Steps: 1, Choices: 4},
		shoptest.Mould{Jobs: 15, Machines: 6, Steps: 5},
	)
	for _, in := range shops {
		shoptest.LinkJobs(in, len(in.Jobs), 2)
	}
	return shops
}

func cast(moulds ...shoptest.Mould) (shops []*instances.Instance) {
	for _, mould := range moulds {
		shops = append(shops, mould.Cast(2))
	}
	return shops
}

var (
	// Like the shops of Dauzère-Pérès and Paulli, and the last like Hurink's.
	longJobs = []shoptest.Mould{
		{Jobs: 10, Machines: 5, Steps: 15, MoreSteps: 10, Choices: 1, MoreChoices: 1, Spread: 3},
		{Jobs: 15, Machines: 8, Steps: 15, MoreSteps: 10, Choices: 3, MoreChoices: 3, Spread: 5},
		{Jobs: 20, Machines: 10, Steps: 15, MoreSteps: 10, Choices: 3, MoreChoices: 4},
		{Jobs: 15, Machines: 10, Steps: 10, Choices: 1, MoreChoices: 2},
	}
	// One machine, parallel machines, a job shop and a flexible one.
	withSetups = []shoptest.Mould{
		{Jobs: 40, Machines: 1, Steps: 1, Families: 8, MaxSetup: 60},
		{Jobs: 40, Machines: 4, Steps: 1, Choices: 4, Families: 8, MaxSetup: 60},
		{Jobs: 15, Machines: 5, Steps: 5, Families: 5, MaxSetup: 60},
		{Jobs: 15, Machines: 8, Steps: 6, Choices: 2, MoreChoices: 1, Spread: 10, Families: 5, MaxSetup: 60},
	}
)

// generatedTrials have no published values, so the target is what another seed
// finds in five times as long.
func generatedTrials(shops []*instances.Instance, seconds float64, objectives ...instances.Objective) func(*testing.B) []tabuTrial {
	return func(b *testing.B) (trials []tabuTrial) {
		for _, shop := range shops {
			in, err := shop.WithDueDates(1.3)
			if err != nil {
				b.Fatal(err)
			}
			for _, objective := range objectives {
				target := tabuTrial{solver.Tabu, in, objective, 5 * seconds, math.MinInt64}.solve(b, 2).BestRun().Value()
				trials = append(trials, tabuTrial{solver.Tabu, in, objective, seconds, target})
			}
		}
		return trials
	}
}

// benchmarkLargeShop has 20,000 operations with five machines each.
func benchmarkLargeShop(b *testing.B) {
	in := shoptest.Mould{Jobs: 400, Machines: 50, Steps: 50, Choices: 5, Spread: 30}.Cast(2)
	for b.Loop() {
		fmt.Printf("\n%-12s %10s %10s %10s %10s\n", "objective", "start", "half way", "end", "bound")
		for _, objective := range []instances.Objective{instances.Makespan, instances.Completion} {
			result := tabuTrial{solver.Tabu, in, objective, 10, 0}.solve(b, 1)
			run := result.BestRun()
			half := slices.IndexFunc(run.Trace, func(p solver.TracePoint) bool { return 2*p.Iteration >= run.Iterations })
			fmt.Printf("%-12s %10d %10d %10d %10d\n", objective, run.Trace[0].Best, run.Trace[half].Best, run.Value(), result.LowerBound)
		}
		var memory runtime.MemStats
		runtime.ReadMemStats(&memory)
		b.ReportMetric(float64(memory.Sys)/1e6, "MB")
	}
}
