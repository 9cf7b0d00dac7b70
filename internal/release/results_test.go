package release

import (
	"fmt"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

// Users' programs compare these with ==, and use them as keys.
var (
	_ map[instances.Operation]bool
	_ map[instances.Recipe]bool
	_ map[solver.Settings]bool
	_ map[solver.TracePoint]bool
)

// smallBudget lets every method end by its count of work, and soon.
const smallBudget = "seed 7 runs 6 step 25 run-length 200 budget 4000 individuals 20 generations 15 nodes 1500"

// variants are changes to a preset that take a method down other paths.
var variants = map[solver.Method][]string{
	solver.SAC: {
		"start random", "start spt", "start lpt", "start fifo", "start mwkr", "start mor",
		"fix all elite 0.5", "fix bottleneck elite 0.5", "weighting frequency elite 1 apc-threshold 0.6",
		"phases 3", "phases 1", "cpc-penalty 5 cpc-threshold 0.3", "chain-penalty 5 chain-threshold 0.3",
		"apc-penalty off dpc-penalty 30", "neighbourhood all", "acceptance size size-scale 0.7", "acceptance flat",
		"penalty-unit mean penalty-decay 0", "penalty-unit time penalty-decay 2.5",
		"start-t 0.9 cooling 0.8 end-t 0.001 step 60", "seed 18446744073709551615",
	},
	solver.SA:         {"runs 1 step 500"},
	solver.Tabu:       {"budget 30000 patience 2 population 3", "tenure 20 patience 5"},
	solver.TabuC:      {"phases 3 weighting frequency elite 0.5", "cpc-penalty 5 chain-penalty 5 tenure 3 penalty-decay 2.5"},
	solver.Bottleneck: {"reoptimise off", "reoptimise 1"},
	solver.SPT:        {"dispatch active"},
	solver.LPT:        {"dispatch active"},
	solver.FIFO:       {"dispatch active"},
	solver.MWKR:       {"dispatch active"},
	solver.MOR:        {"dispatch active"},
	solver.Random:     {"dispatch active"},
	solver.Formula: {
		"formula p/R dispatch active", "formula p-k*R+n k 0.3", "formula -exp(-R/(k*mean_p))/p k 0.01",
		"formula log(p)*sqrt(R)-n^1.5", "formula t-arrival>mean_p?0:floor(p/10)",
	},
}

func settingsOf(t *testing.T, preset solver.Preset, method solver.Method, changes string) solver.Settings {
	t.Helper()
	settings, words := preset.Settings(method), strings.Fields(changes)
	for i := 0; i < len(words); i += 2 {
		if err := settings.SetText(words[i], words[i+1]); err != nil {
			t.Fatal(err)
		}
	}
	return settings
}

func solve(t *testing.T, in *instances.Instance, settings solver.Settings, options solver.Options) *solver.Result {
	t.Helper()
	result, err := solver.Solve(t.Context(), in, settings, options)
	if err != nil {
		t.Fatal(err)
	}
	return result
}

// holdResultToPin lets a method refuse a shop, unless it once took it.
func holdResultToPin(t *testing.T, name string, in *instances.Instance, settings solver.Settings) {
	t.Helper()
	digests, _ := pinned()
	if settings.Method.Suits(in, settings.Objective) == nil || digests[name] != "" {
		holdToPin(t, name, digestOf(solve(t, in, settings, solver.Options{})))
	}
}

func TestResultsOfEveryMethod(t *testing.T) {
	for _, method := range solver.AllMethods() {
		t.Run(string(method), func(t *testing.T) {
			for _, in := range classicShops(t) {
				for _, preset := range solver.Presets() {
					for _, variant := range append([]string{""}, variants[method]...) {
						name := strings.TrimSpace(fmt.Sprint(method, " ", preset, " ", in.Name, " ", variant))
						holdResultToPin(t, name, in, settingsOf(t, preset, method, smallBudget+" "+variant))
					}
				}
			}
		})
	}
}

func TestResultsOfTheWholePresets(t *testing.T) {
	in, _ := instances.Builtin("workshop")
	for _, preset := range solver.Presets() {
		holdToPin(t, fmt.Sprint("whole ", preset, " workshop"), digestOf(solve(t, in, preset.Settings(solver.SAC), solver.Options{})))
	}
}

func TestResultsFromAGivenSchedule(t *testing.T) {
	for _, in := range classicShops(t) {
		for _, method := range []solver.Method{solver.SAC, solver.TabuC} {
			result := solve(t, in, settingsOf(t, solver.Paper, method, smallBudget), solver.Options{From: solver.RandomSchedule(in, 3)})
			holdToPin(t, fmt.Sprint("from ", method, " ", in.Name), digestOf(result))
		}
	}
}

func TestBoundsAndFingerprints(t *testing.T) {
	for _, in := range classicShops(t) {
		text := in.Fingerprint()
		for _, bound := range solver.Bounds(in) {
			text += fmt.Sprint(" ", bound.Value)
		}
		holdToPin(t, "shop "+in.Name, text)
	}
}

// Recipes name a step of a replay, a critical path or a commonality by its position.
func TestWhatIsDerivedFromAResult(t *testing.T) {
	for _, in := range classicShops(t) {
		for _, method := range []solver.Method{solver.SAC, solver.Bottleneck, solver.MWKR} {
			result := solve(t, in, settingsOf(t, solver.Tuned, method, smallBudget), solver.Options{})
			replay, err := solver.NewReplay(t.Context(), result, len(result.Phases)-1, 0)
			if err != nil {
				t.Fatal(err)
			}
			frame, err := replay.Frame(t.Context(), replay.Steps()/2)
			if err != nil {
				t.Fatal(err)
			}
			analysis, err := solver.Analyze(in, result.BestRun().Schedule)
			if err != nil {
				t.Fatal(err)
			}
			frames, path, mined := newDigest(), newDigest(), newDigest()
			frames.add(replay.Steps(), [][]int64(frame.Schedule))
			path.add(analysis.Blocks)
			for _, swap := range analysis.Swaps() {
				path.add(swap.From, swap.To, swap.Makespan)
			}
			for _, elite := range []*solver.Elite{result.Elite(0, 1), solver.RandomElite(in, 5, 2)} {
				for _, kind := range []solver.Kind{solver.APC, solver.SEC, solver.DPC, solver.CPC, solver.Chain} {
					for _, c := range elite.Commonalities(kind, result.Settings, 20) {
						mined.add(c.Ops, c.Share, float32(c.Penalty))
					}
				}
			}
			holdToPin(t, fmt.Sprint("derived ", method, " ", in.Name), fmt.Sprintf("replay %s, path %s, commonalities %s", frames, path, mined))
		}
	}
}
