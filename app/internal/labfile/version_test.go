package labfile

import (
	"bytes"
	"context"
	"regexp"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz"
)

func plant() *instances.Instance {
	in := must(instances.Generate(instances.Recipe{Jobs: 5, Machines: 3, MinDuration: 1, MaxDuration: 20, Seed: 2, Choices: 2, Families: 2, MaxSetup: 5}))
	in.Decimals = 1
	return must(in.WithDueDates(4))
}

// labWithEveryPart has one of everything on a shop with every part, and values below 0.
func labWithEveryPart() *Lab {
	in, settings := plant(), quick(solver.SAC)
	settings.Objective = instances.Lateness
	rule := solved(in, settings.WithMethod(solver.EDD)).BestRun()
	lab := Of(must(solver.Solve(context.Background(), in, settings, solver.Options{From: rule.Schedule, FromMachines: rule.Machines})))
	lab.Pins, lab.Kept = []experiment.Pin{{Name: "pin", Result: lab.Result}}, []experiment.Entry{{Name: "kept", Schedule: rule.Schedule, Machines: rule.Machines}}
	lab.Schedules, lab.Machines, lab.OnScreen = []solver.Schedule{rule.Schedule}, []instances.Assignment{rule.Machines}, 1
	lab.Methods = must(experiment.CompareMethods(context.Background(), in, experiment.PlanMethodsFor(in, settings, 0.01)[:2], experiment.Options[experiment.MethodTable]{}))
	return lab
}

func TestALabWithEveryPartComesBack(t *testing.T) {
	lab := labWithEveryPart()
	if lab.Result.BestRun().Value() >= 0 || len(must(lab.LogBook()).Lines) != 4 {
		t.Fatal(lab.Result.BestRun().Value(), must(lab.LogBook()))
	}
	expectSame(t, lab, must(parse(must(encode(labKind, lab, pack)))))
	for _, lab.View.Chart = range viz.Charts(must(lab.Scene(t.Context()))) {
		throughPNG(t, lab)
	}
}

func TestANewerVersionIsWrittenOnlyWhenNeeded(t *testing.T) {
	dated, tardy := must(workshop().WithDueDates(1.3)), quick(solver.SPT)
	tardy.Objective = instances.Completion
	for name, c := range map[string]struct {
		change func(*Lab)
		want   int
	}{
		"one of everything": {func(*Lab) {}, 1},
		"a kept schedule":   {func(l *Lab) { l.Kept = []experiment.Entry{l.Pins[0].Entry()} }, 1},
		"an objective":      {func(l *Lab) { l.Settings.Objective = instances.Completion }, 2},
		"a new method":      {func(l *Lab) { l.Methods.Plan[2].Method = solver.WSPT }, 2},
		"a new setting":     {func(l *Lab) { l.Repeats.Plan.A.PenaltyUnit = "percent" }, 2},
		"a pin's objective": {func(l *Lab) { l.Pins[1].Result = solved(workshop(), tardy) }, 2},
		"a pin's shop":      {func(l *Lab) { l.Pins[1].Result = solved(dated, quick(solver.SPT)) }, 2},
		"a table's shop":    {func(l *Lab) { l.Table.Plan.Instances[0] = dated }, 2},
		"a part left out":   {func(l *Lab) { l.Instance.LeftOut = []string{"batches"} }, 2},
		"a ghost":           {func(l *Lab) { l.Before = l.Result }, 1},
		"scaled penalties":  {func(l *Lab) { l.Repeats.Plan.A.PenaltyScale = 10 }, 3},
		"the map":           {func(l *Lab) { l.View.Chart = viz.SearchMap }, 3},
		"the network":       {func(l *Lab) { l.View.Chart = viz.Network }, 4},
		"a pin's links":     {func(l *Lab) { l.Pins[1].Result = solved(assembly(), quick(solver.SA)) }, 4},
		"a table's wait":    {func(l *Lab) { l.Table.Plan.Instances[0] = shoptest.Shop("wait", []int64{0, 1, -1, 2}) }, 4},
		"ig in a job shop":  {func(l *Lab) { l.Settings = tardy.WithMethod(solver.IG) }, 6},
		"a new axis": {func(l *Lab) {
			plan := experiment.SweepPlan{Settings: l.Settings, X: must(experiment.NewAxis("mac-threshold", 2)), Seeds: 1}
			l.Sweep = must(experiment.RunSweep(t.Context(), l.Instance, plan, experiment.Options[experiment.Sweep]{}))
		}, 2},
	} {
		lab := fullLab()
		c.change(lab)
		if got := must(decode[packedResult](labKind, must(encode(labKind, lab, pack)))).Version; got != c.want {
			t.Errorf("%s: version %d, want %d", name, got, c.want)
		}
	}
}

func TestDamageToAPartOfTheShopIsNamed(t *testing.T) {
	good := must(encode(labKind, labWithEveryPart(), pack))
	for _, c := range []struct{ pattern, to, want string }{
		{`("kept":\[\{"name":"kept","starts":\[\[)\d+`, "${1}9999", "the log book: kept is not feasible"},
		{`("number":0,.*?"machines":\[\[)\d+`, "${1}77", "phase 1, run 1"},
		{`("number":0,.*?"value":)-?\d+`, "${1}-9999", "the maximum lateness is given as -999.9"},
		{`("lower_bound":)-?\d+`, "${1}9999", "the lower bound"},
		{`("machines":\[)\[\[`, "${1}[[0]],[[", "hand-made schedules with machines"},
	} {
		pattern := regexp.MustCompile(c.pattern)
		at := pattern.FindSubmatchIndex(good)
		damaged := bytes.Join([][]byte{good[:at[0]], pattern.Expand(nil, []byte(c.to), good, at), good[at[1]:]}, nil)
		if _, err := parse(damaged); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.pattern, err, c.want)
		}
	}
}

func TestADamagedCrossoverIsNamed(t *testing.T) {
	settings := quick(solver.GA)
	settings.Individuals, settings.Generations = 10, 20
	lab := Of(solved(workshop(), settings))
	lab.Result.BestRun().Birth.Child.Makespan--
	if _, err := parse(must(encode(labKind, lab, pack))); err == nil || !strings.Contains(err.Error(), "the crossover: the makespan is given as") {
		t.Error(err)
	}
}

// assembly has a wait, and a job that needs two others.
func assembly() *instances.Instance {
	in := &instances.Instance{Name: "bike", Machines: []string{"Saw", "Bench"}, Jobs: []instances.Job{
		{Name: "Frame", Operations: []instances.Operation{{Duration: 4}, {Machine: instances.NoMachine, Duration: 5}}},
		{Name: "Bike", Operations: []instances.Operation{{Machine: 1, Duration: 3}}},
		{Name: "Wheels", Operations: []instances.Operation{{Duration: 6}}},
	}}
	in.Jobs[1].After = [][]instances.Op{{{Job: 0, Step: 1}, {Job: 2}}}
	return in
}

func TestOnlyTheReleasedMethodsAndChartsHaveAnOldVersion(t *testing.T) {
	const released = " sa+c sa gts tabu tabu+c ga bottleneck branch exact johnson moore neh " +
		"spt lpt fifo mwkr mor edd wspt ms cr atc random "
	const ofVersion4 = " ig palmer cds lapt lawler hu list cpm "
	for _, method := range solver.AllMethods() {
		lab, want := Lab{Instance: workshop(), Settings: solver.Paper.Settings(method)}, 1
		switch name := " " + string(method) + " "; {
		case strings.Contains(ofVersion4, name):
			want = 4
		case !strings.Contains(released, name):
			want = 5
		case lab.Settings.NeedsVersion2():
			want = 2
		}
		if got := lab.version(); got != want {
			t.Errorf("%s: version %d, want %d", method, got, want)
		}
	}
	lab := Lab{Instance: workshop(), Screen: Screen{View: viz.View{Chart: "any other"}}}
	if got := lab.version(); got != nextVersion {
		t.Errorf("a new chart: version %d", got)
	}
}

func TestALabWithLinksComesBackAndDamageToThemIsNamed(t *testing.T) {
	lab := Of(solved(assembly(), quick(solver.SAC)))
	good := string(must(encode(labKind, lab, pack)))
	expectSame(t, lab, must(parse([]byte(good))))
	for _, c := range []struct{ from, to, want string }{
		{`{"job":2,"step":0}]]`, `{"job":3,"step":0}]]`, "job index 3"},
		{`{"job":2,"step":0}]]`, `{"job":2,"step":1}]]`, "no such step"},
		{`{"job":2,"step":0}]]`, `{"job":1,"step":0}]]`, "Bike → Bike"},
		{`{"job":2,"step":0}]]`, `{"job":2,"step":0}],[]]`, "predecessors for 2"},
		{`"machine":-1`, `"machine":-2`, "machine index -2"},
		{`"machine":-1,"duration":5`, `"machine":-1,"duration":50`, "phase 1, run 1: Bike"},
	} {
		if _, err := parse([]byte(strings.Replace(good, c.from, c.to, 1))); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", c.to, err, c.want)
		}
	}
}
