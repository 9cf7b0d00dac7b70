package solver

import (
	"context"
	"errors"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/internal/shoptest"
	"shoplab/solver/verify"
)

// givePart adds one part to a shop, so that a schedule that ignores it fails the
// verifier or has the wrong value.
var givePart = map[parts.Set]func(*instances.Instance){
	parts.Releases: func(in *instances.Instance) { in.Jobs[0].Release = 30 },
	parts.DueDates: func(in *instances.Instance) { in.Jobs[0].Due, in.Jobs[1].Due = new(int64(4)), new(int64(5)) },
	parts.Weights:  func(in *instances.Instance) { in.Jobs[1].Weight = new(int64(5)) },
	parts.Choices: func(in *instances.Instance) {
		in.Machines = append(in.Machines, "Spare")
		in.Jobs[0].Alternatives = make([][]instances.Choice, len(in.Jobs[0].Operations))
		in.Jobs[0].Alternatives[0] = []instances.Choice{{Machine: len(in.Machines) - 1, Duration: 1}}
	},
	parts.Setups: func(in *instances.Instance) {
		in.Jobs[0].Operations[0].Family = "A"
		in.Details = make([]instances.MachineDetail, len(in.Machines))
		in.Details[0].Setups = []instances.Setup{{From: "", To: "A", Time: 30}}
	},
	parts.MachineReleases: func(in *instances.Instance) {
		in.Details = make([]instances.MachineDetail, len(in.Machines))
		in.Details[0].Release = 30
	},
	parts.Precedence: func(in *instances.Instance) {
		in.AddAfter(instances.Op{Job: 1}, instances.Op{Job: 2, Step: len(in.Jobs[2].Operations) - 1})
	},
	parts.Waits: func(in *instances.Instance) {
		wait := instances.Operation{Machine: instances.NoMachine, Duration: 30}
		in.Jobs[0].Operations, in.Jobs[1].Operations = append(in.Jobs[0].Operations, wait), append(in.Jobs[1].Operations, wait)
	},
	parts.Open:        func(in *instances.Instance) { in.Kind = instances.Open },
	parts.Permutation: func(in *instances.Instance) { in.Kind = instances.Permutation },
	parts.NoWait:      func(in *instances.Instance) { in.Kind = instances.NoWait },
}

func oneMachineShop() *instances.Instance {
	return shoptest.Shop("one machine", []int64{0, 3}, []int64{0, 1}, []int64{0, 4})
}

func twoMachineFlowShop() *instances.Instance {
	return shoptest.Shop("flow", []int64{0, 3, 1, 6}, []int64{0, 5, 1, 2}, []int64{0, 1, 1, 2})
}

// shopsWith returns shops of several shapes with a part, each also with the due
// dates that some methods need.
func shopsWith(t *testing.T, part parts.Set) (shops []*instances.Instance) {
	t.Helper()
	give := givePart[part]
	if give == nil {
		t.Fatalf("givePart needs an entry for %s", part)
	}
	for _, in := range []*instances.Instance{shoptest.Tiny(), oneMachineShop(), twoMachineFlowShop()} {
		if part&parts.Kinds != 0 && len(in.Machines) > 2 {
			continue // it is no flow shop, and too much to enumerate as an open one
		}
		give(in)
		if has := parts.Of(in.Parts()); has != part {
			t.Fatalf("the shop for %s has %s", part, has)
		}
		dated := in.Clone()
		givePart[parts.DueDates](dated)
		shops = append(shops, in, dated)
	}
	// Some methods take only open shops, or only projects.
	if part&(parts.JobTerms|parts.MachineReleases) != 0 {
		open := shoptest.Shop("open", []int64{0, 3, 1, 6}, []int64{0, 5, 1, 2})
		open.Kind = instances.Open
		give(open)
		shops = append(shops, open)
	}
	if part&(parts.JobTerms|parts.Network) != 0 {
		project := oneMachineShop()
		for _, job := range project.Jobs {
			job.Operations[0].Machine = instances.NoMachine
		}
		give(project)
		shops = append(shops, project)
	}
	return append(shops, equalJobsWith(part))
}

// equalJobsWith returns a shop for the methods that ask for equal machines and durations.
func equalJobsWith(part parts.Set) *instances.Instance {
	in := shoptest.Shop("equal jobs", []int64{0, 2}, []int64{0, 2}, []int64{0, 2})
	if part == parts.Choices {
		in, _ = in.WithCopies(0, 2)
	} else {
		givePart[part](in)
	}
	return in
}

func eachPart() (list []parts.Set) {
	all := parts.Of(shoptest.AllParts) | parts.Kinds
	for bit := range bits.Len32(uint32(all)) {
		list = append(list, 1<<bit)
	}
	return list
}

func solveBriefly(t *testing.T, in *instances.Instance, method Method, objective instances.Objective) (*Result, error) {
	s := Paper.Settings(method)
	s.Objective, s.Runs, s.StepLength, s.Budget = objective, 2, 1, 50
	s.Individuals, s.Generations = 4, 2
	if err := s.SetText("run-length", "100"); err != nil {
		t.Fatal(err)
	}
	return Solve(t.Context(), in, s, Options{Workers: 1})
}

// override changes an entry of a table until the test ends.
func override[T any](t *testing.T, entry *T, value T) {
	before := *entry
	t.Cleanup(func() { *entry = before })
	*entry = value
}

func TestEveryMethodHonoursEachPartOrRefusesIt(t *testing.T) {
	t.Parallel()
	for _, part := range eachPart() {
		taken := map[Method]bool{}
		// TestPreemptiveClaimsAgainstEnumeration has the parts of the pre-emptive methods.
		methods := slices.DeleteFunc(AllMethods(), func(m Method) bool { return m.row().knows&parts.Preemptive != 0 })
		for _, in := range shopsWith(t, part) {
			optima := shoptest.Optima(in)
			if testing.Short() {
				optima = map[instances.Objective]int64{instances.Makespan: optima[instances.Makespan]}
			}
			for _, method := range methods {
				taken[method] = solveOrRefuse(t, in, method, optima) || taken[method]
			}
		}
		for _, method := range methods {
			if knows := method.row().knows&part != 0; taken[method] != knows {
				t.Errorf("%s knows %s: %v, but took a shop with them: %v", method, part, knows, taken[method])
			}
		}
	}
}

// solveOrRefuse holds a method's result under each objective against the verifier
// and the optimum. It reports false if the method refuses the shop under all of them.
func solveOrRefuse(t *testing.T, in *instances.Instance, method Method, optima map[instances.Objective]int64) (taken bool) {
	t.Helper()
	for objective, optimum := range optima {
		result, err := solveBriefly(t, in, method, objective)
		if _, refused := errors.AsType[*UnsuitedError](err); refused {
			continue
		}
		taken = true
		if err != nil {
			t.Fatalf("%s on %s with %s: %v", method, in.Name, parts.Of(in.Parts()), err)
		}
		best := result.BestRun()
		report := verify.CheckOn(in, best.Schedule, best.Machines)
		if !report.Feasible() || report.Values[objective] != best.Value() || result.LowerBound > optimum {
			t.Errorf("%s on %s with %s: %v is %d, the bound %d and the optimum %d; %+v",
				method, in.Name, parts.Of(in.Parts()), objective, best.Value(), result.LowerBound, optimum, report)
		}
	}
	return taken
}

// A part that is taken off a row stands for one that is new to the model.
func TestEveryMethodRefusesAnUnknownPartByName(t *testing.T) {
	in := shopsWith(t, parts.Releases)[0]
	for _, method := range AllMethods() {
		override(t, &method.row().knows, method.row().knows&^parts.Releases)
		want := "the method " + string(method) + " takes no release times, so it does not suit this shop"
		if _, err := solveBriefly(t, in, method, instances.Makespan); err == nil || err.Error() != want {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestNoRowKnowsAPartBeforeItExists(t *testing.T) {
	rows := map[string]parts.Set{"the classes": classesKnow, "Graham's bound": grahamKnows}
	for _, row := range methodsTable() {
		rows[string(row.name)] = row.knows
	}
	for _, row := range easyProblems {
		rows[row.by] = row.knows
	}
	for name, knows := range rows {
		if future := knows &^ parts.Of(shoptest.AllParts) &^ parts.Kinds &^ parts.Preemptive; future != 0 {
			t.Errorf("%s claims the parts %b, which the model does not have", name, future)
		}
	}
}

func TestNoTheoremSpeaksOfAnUnknownPart(t *testing.T) {
	flow, jobShop := twoMachineFlowShop(), shoptest.Tiny()
	parallel, err := oneMachineShop().WithCopies(0, 2)
	if err != nil {
		t.Fatal(err)
	}
	for _, in := range []*instances.Instance{flow, jobShop, parallel} {
		givePart[parts.Weights](in)
	}
	claims := func() string {
		johnson, _ := solveBriefly(t, flow, Johnson, instances.Makespan)
		lpt, _ := solveBriefly(t, parallel, LPT, instances.Makespan)
		graham, _, _ := strings.Cut(lpt.Remark(), ",")
		return strings.Join([]string{
			Classify(flow, instances.Makespan).String(), Classify(jobShop, instances.Makespan).String(),
			johnson.Remark(), graham,
		}, "; ")
	}
	want := "F2||Cmax: easy, by Johnson's rule; J3||Cmax: NP-hard; Optimal by Johnson's rule.; By Graham's bound"
	if got := claims(); got != want {
		t.Errorf("got %q, want %q", got, want)
	}

	override(t, &classesKnow, classesKnow&^parts.Weights)
	override(t, &grahamKnows, grahamKnows&^parts.Weights)
	for i, row := range easyProblems {
		override(t, &easyProblems[i].knows, row.knows&^parts.Weights)
	}
	if got, want := claims(), "F2|weights|Cmax; J3|weights|Cmax; ; "; got != want {
		t.Errorf("knowing no weights: got %q, want %q", got, want)
	}
}

func TestSolveHandsOutNoWrongSchedule(t *testing.T) {
	for want, run := range map[string]Run{
		"J1 on M1 and J2 on M1 overlap from 2 to 3": {Schedule: Schedule{{0}, {2}, {4}}, Makespan: 8, Ending: Finished},
		"its schedule's makespan is 9, not 8":       {Schedule: Schedule{{0}, {3}, {5}}, Makespan: 8, Ending: Finished},
		"J2 on M1 and J3 on M1 overlap from 3 to 4": {Schedule: Schedule{{0}, {3}, {3}}, Makespan: 7, Ending: Interrupted},
	} {
		ctx, stop := context.WithCancel(t.Context())
		override(t, &SPT.row().solve, func(_ context.Context, s *search) {
			s.beginPhase(1)
			s.record(run)
			stop()
		})
		result, err := Solve(ctx, oneMachineShop(), Paper.Settings(SPT), Options{})
		if result != nil || err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("got %v, want the error %q", err, want)
		}
	}
}
