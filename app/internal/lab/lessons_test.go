package lab

import (
	"fmt"
	"maps"
	"math"
	"regexp"
	"slices"
	"strconv"
	"testing"

	"shoplab/app/internal/lesson"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/internal/storage"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

// fact works out, from what is on screen, a number that a lesson may quote.
func (r *rig) fact(name string) string {
	if setting, err := solver.FindSetting(name); err == nil {
		return setting.Text(r.Settings())
	}
	in, counts, phases := r.Instance(), r.Result().Phases[0].Commonalities, r.Result().Phases
	mean := func(phase solver.Phase) string {
		return fmt.Sprintf("%.0f", experiment.Summarize(phase.Makespans()).Mean)
	}
	facts := map[string]func() string{
		"jobs":            func() string { return strconv.Itoa(len(in.Jobs)) },
		"machines":        func() string { return strconv.Itoa(len(in.Machines)) },
		"operations":      func() string { return strconv.Itoa(in.OperationCount()) },
		"longest-job":     func() string { return in.FormatTime(solver.Bounds(in)[0].Value) },
		"busiest-machine": func() string { return in.FormatTime(solver.Bounds(in)[1].Value) },
		"lower-bound":     func() string { return in.FormatTime(r.Result().LowerBound) },
		"optimum":         r.optimum,
		"proved":          r.proved,
		"makespan":        func() string { return in.FormatTime(r.Stage.Analysis().Makespan) },
		"value":           func() string { a := r.Stage.Analysis(); return phrase.Value(in, a.Objective, a.Value) },
		"best-for-all": func() string {
			book, _ := experiment.NewLogBook(in, r.wholeWork().LogEntries())
			winsAll := func(line experiment.LogLine) bool { return !slices.Contains(line.Best, false) }
			if len(book.Lines) < 2 || slices.ContainsFunc(book.Lines, winsAll) {
				return "some"
			}
			return "none"
		},
		"best": func() string { return in.FormatTime(r.Result().BestRun().Makespan) },
		"edges": func() string {
			_, edges := r.Stage.Analysis().Distance(r.Stage.Analysis())
			return phrase.Number(int(edges))
		},
		"length":          func() string { return in.FormatTime(r.wholeWork().Orienting.Graph.Length) },
		"path-operations": func() string { return strconv.Itoa(len(r.Stage.Analysis().Path)) },
		"swaps":           func() string { return strconv.Itoa(len(r.Stage.Analysis().Swaps())) },
		"improving-swaps": func() string {
			if a := r.Stage.Analysis(); slices.ContainsFunc(a.Swaps(), func(s solver.Swap) bool { return s.Makespan < a.Makespan }) {
				return "some"
			}
			return "none"
		},
		"iterations":     func() string { return phrase.Number(r.Settings().Iterations()) },
		"nodes-made":     func() string { return phrase.Number(r.Result().BestRun().Iterations) },
		"first-mean":     func() string { return mean(phases[0]) },
		"last-mean":      func() string { return mean(phases[len(phases)-1]) },
		"first-distance": func() string { return fmt.Sprintf("%.1f", distanceFromElite(r.t, r.Result(), 0)) },
		"last-distance":  func() string { return fmt.Sprintf("%.1f", distanceFromElite(r.t, r.Result(), len(phases)-1)) },
		"elite-orders":   r.eliteOrders,
		"elite-size":     func() string { return strconv.Itoa(len(r.scene(viz.Precedence).Elite.Runs)) },
		"apc":            func() string { return phrase.Number(counts.APC) },
		"sec":            func() string { return phrase.Number(counts.SEC) },
		"dpc":            func() string { return phrase.Number(counts.DPC) },
		"cpc":            func() string { return phrase.Number(counts.CPC) },
		"repeats":        func() string { return strconv.Itoa(len(r.wholeWork().Repeats.A)) },
		"repeat-gain":    func() string { return fmt.Sprintf("%.0f", -r.wholeWork().Repeats.Comparison().Difference) },
		"repeat-margin":  func() string { return fmt.Sprintf("%.0f", r.wholeWork().Repeats.Comparison().Margin) },
	}
	maps.Copy(facts, r.methodFacts())
	if facts[name] == nil {
		r.t.Fatalf("there is no fact %q", name)
	}
	return facts[name]()
}

// distanceFromElite is a phase's mean distance from the members of phase 1's elite, in per cent.
func distanceFromElite(t testing.TB, result *solver.Result, phase int) float64 {
	analyze := func(phase, run int) *solver.Analysis {
		analysis, err := result.Analyze(result.Phases[phase].Runs[run])
		if err != nil {
			t.Fatal(err)
		}
		return analysis
	}
	elite := result.Elite(0, result.Settings.EliteShare).Runs
	members := map[int]*solver.Analysis{}
	for _, member := range elite {
		members[member] = analyze(0, member)
	}
	var means []float64
	for run := range result.Phases[phase].Runs {
		var distances []float64
		own := analyze(phase, run)
		for _, member := range elite {
			if phase > 0 || member != run {
				different, edges := own.Distance(members[member])
				distances = append(distances, 100*float64(different)/float64(edges))
			}
		}
		means = append(means, experiment.Summarize(distances).Mean)
	}
	return experiment.Summarize(means).Mean
}

// proved is the makespan on screen, if no schedule is shorter.
func (r *rig) proved() string {
	in, makespan := r.Instance(), r.Stage.Analysis().Makespan
	var optimum int64
	if in.Kind.OneOrder() {
		optimum = shoptest.Optima(in)[instances.Makespan]
	} else if result, err := solver.Prove(r.t.Context(), in, instances.Makespan, solver.ProofOptions{}); err == nil {
		optimum = result.LowerBound
	}
	if makespan != optimum {
		return fmt.Sprintf("%d, where the optimum is %d", makespan, optimum)
	}
	return in.FormatTime(makespan)
}

// eliteOrders counts the different schedules in the elite.
func (r *rig) eliteOrders() string {
	elite, different := r.scene(viz.Precedence).Elite, map[string]bool{}
	for i := range elite.Runs {
		different[fmt.Sprint(elite.Member(i).Schedule)] = true
	}
	return strconv.Itoa(len(different))
}

// optimum is the published one, or else found by trying every orientation.
func (r *rig) optimum() string {
	if r.Shop.Reference(r.Settings().Objective).Label == "optimum" {
		return r.Instance().FormatTime(r.Shop.Reference(r.Settings().Objective).Value)
	}
	var shortest func(o *solver.Orientation, err error) int64
	shortest = func(o *solver.Orientation, err error) int64 {
		if err != nil {
			return r.Instance().TotalTime()
		} else if len(o.Open) == 0 {
			return o.Length
		}
		return min(shortest(o.With(o.Open[0])), shortest(o.With(solver.Arc{From: o.Open[0].To, To: o.Open[0].From})))
	}
	return r.Instance().FormatTime(shortest(solver.NewOrientation(r.Instance())))
}

func TestEveryLessonStepShowsTheNumbersThatItQuotes(t *testing.T) {
	if testing.Short() {
		t.Skip("the lessons make full-length runs")
	}
	course, err := lesson.Course()
	if err != nil || len(course) < 8 {
		t.Fatalf("%d chapters, %v", len(course), err)
	}
	var solved []*solver.Result
	for _, chapter := range course {
		for _, l := range chapter.Lessons {
			t.Run(l.Title, func(t *testing.T) { checkLesson(t, l, &solved) })
		}
	}
}

// recallSolved spares a lesson the full-length runs that earlier ones have made of its first shop.
func (r *rig) recallSolved(l *lesson.Lesson, solved []*solver.Result) {
	in, err := r.Lessons.InstanceOf(l.Steps[0].Setup)
	if err != nil {
		r.t.Fatal(err)
	}
	r.switchTo(in)
	for _, result := range solved {
		if result.Instance.Fingerprint() == in.Fingerprint() {
			copied := *result
			copied.Instance = in
			r.Solving.Remember(copied.Settings, &copied)
		}
	}
}

func checkLesson(t *testing.T, l *lesson.Lesson, solved *[]*solver.Result) {
	number, phaseName := regexp.MustCompile(`\d+([.,]\d+)*`), regexp.MustCompile(`[Pp]hase \d`)
	r := newRig(t, new(storage.Memory))
	r.recallSolved(l, *solved)
	painter := r.NewPainter()
	for i, step := range l.Steps {
		r.do(func() { r.Lessons.Show(l, i) })
		r.do(func() { painter.Want(r.Display.Chart(), viz.Size{Width: 960, Height: 400}) })
		*solved = append(*solved, r.Result())
		_, problem := painter.Picture()
		if !slices.Contains(viz.Charts(r.scene(r.Display.Chart())), r.Display.Chart()) || problem != nil {
			t.Errorf("%s, %s: the chart is empty (%v)", l.Title, step.Title, problem)
		}
		var checked []string
		for _, quote := range step.Quotes {
			if got := r.fact(quote.Fact); got != quote.Value {
				t.Errorf("%s, %s: %s is %s, not %s", l.Title, step.Title, quote.Fact, got, quote.Value)
			}
			checked = append(checked, number.FindAllString(quote.Value, -1)...)
		}
		if inText := number.FindAllString(phaseName.ReplaceAllString(step.Text, ""), -1); !slices.Equal(inText, checked) {
			t.Errorf("%s, %s: the text has the numbers %v, but only %v are checked", l.Title, step.Title, inText, checked)
		}
	}
}

func TestTheLessonsOnCommonalitiesHoldWithOtherSeeds(t *testing.T) {
	if testing.Short() {
		t.Skip("the lessons make full-length runs")
	}
	in, _ := instances.Builtin("factory")
	for seed := uint64(2); seed <= 5; seed++ {
		settings := solver.Paper.Settings(solver.SAC)
		settings.Seed = seed
		weak, err := solver.Solve(t.Context(), in, settings, solver.Options{})
		if err != nil {
			t.Fatal(err)
		}
		settings.PenaltyScale = 100
		strong, err := solver.Solve(t.Context(), in, settings, solver.Options{Reuse: weak})
		if err != nil {
			t.Fatal(err)
		}
		first := experiment.Summarize(weak.Phases[0].Values())
		gain := func(r *solver.Result) float64 { return first.Mean - experiment.Summarize(r.Phases[1].Values()).Mean }
		if math.Abs(gain(weak)) > first.Spread/2 || gain(strong) <= max(gain(weak), first.Margin) {
			t.Errorf("seed %d: the paper's penalties gain %v, and strong ones %v", seed, gain(weak), gain(strong))
		}
		if distanceFromElite(t, strong, 1) >= min(distanceFromElite(t, weak, 0), distanceFromElite(t, weak, 1)) {
			t.Errorf("seed %d: strong penalties do not draw phase 2 towards the elite", seed)
		}
		if weak.Elite(0, 0.1).Count(solver.APC, settings.APC.Threshold) <= weak.Phases[0].Commonalities.APC {
			t.Errorf("seed %d: an elite of five does not agree on more", seed)
		}
	}
}
