package grid

import (
	"fmt"
	"strings"
	"testing"

	"shoplab/instances"
)

func bike() Grid {
	return typed([]Row{
		{"Frame", "Saw", "4"},
		{"Frame", "Welder", "3"},
		{"Wheels", "Lathe", "6"},
		{"Wheels", "None", "5"},
		{Job: "Bike", Machine: "Bench", Duration: "3", After: "Frame | Wheels.1"},
	}).WithPrecedence(true)
}

func TestLinksAndWaitsAreTyped(t *testing.T) {
	in, faults := bike().Open(Machines).Instance("")
	if faults != nil {
		t.Fatal(faults)
	}
	got := fmt.Sprint(in.Machines, in.Jobs[1].Operations[1].Machine, in.After(instances.Op{Job: 2}))
	if got != "[Saw Welder Lathe Bench] -1 [{0 1} {1 0}]" || Of(in).Rows()[4] != bike().Rows()[4] {
		t.Errorf("got %s, which opens as %v", got, Of(in).Rows())
	}
	if in, _ := bike().WithPrecedence(false).Instance(""); in.Parts().Precedence {
		t.Error("hidden links still count")
	}
}

func TestLinksWithoutMachinesAreAProject(t *testing.T) {
	g := typed([]Row{{"Dig", "", "2"}, {"Build", "", "3"}}).WithPrecedence(true)
	if in, faults := g.Instance(""); faults != nil || len(in.Machines) != 1 {
		t.Errorf("without links: %+v, %v", in, faults)
	}
	if in, faults := g.Set(1, After, "Dig").Instance(""); faults != nil || !in.IsProject() || len(in.Machines) > 0 {
		t.Errorf("with a link: %+v, %v", in, faults)
	}
}

func TestAMachineCalledNoneStaysOne(t *testing.T) {
	want := &instances.Instance{Machines: []string{"None"}, Jobs: []instances.Job{
		{Operations: []instances.Operation{{Duration: 1}, {Machine: instances.NoMachine, Duration: 2}}},
	}}
	if got, faults := Of(want).Instance(""); faults != nil || got.Fingerprint() != want.Fingerprint() {
		t.Errorf("got %+v, %v", got, faults)
	}
}

func TestFaultsInLinksHaveTheirCells(t *testing.T) {
	for _, test := range []struct {
		grid           Grid
		cells, message string
	}{
		{bike().Set(0, After, "Bike"), "0,7 4,7 ", "Frame (step 1) → Frame (step 2) → Bike → Frame (step 1)"},
		{bike().Set(4, After, "Bike").Set(0, Duration, ""), "0,2 4,7 ", "Bike → Bike"},
		{bike().Set(2, After, "Spokes"), "2,7 ", `there is no job "Spokes"`},
		{bike().Set(1, After, "Frame.1"), "1,7 ", "anyway"},
		{bike().Set(0, Machine, "Saw | none"), "0,1 ", "one of several"},
	} {
		_, faults := test.grid.Instance("")
		var cells, message string
		for _, fault := range faults {
			cells, message = cells+fmt.Sprintf("%d,%d ", fault.Row, fault.Column), fault.Message
		}
		if cells != test.cells || !strings.Contains(message, test.message) {
			t.Errorf("got %v, want %s%s", faults, test.cells, test.message)
		}
	}
}

func TestALinkFollowsAnEditOrBecomesAFault(t *testing.T) {
	paste := func(g Grid, row int, text string) Grid {
		pasted, _, _ := g.Paste(row, Job, text)
		return pasted
	}
	g := bike()
	for name, test := range map[string]struct {
		grid   Grid
		want   string
		faulty bool
	}{
		"renamed downwards": {g.Set(2, Job, "Rims").Set(3, Job, "Rims"), "Frame | Rims.1", false},
		"renamed upwards":   {g.Set(1, Job, "Body").Set(0, Job, "Body"), "Body | Wheels.1", false},
		"pasted names":      {paste(g, 0, "Body\nBody\nRims\nRims"), "Body | Rims.1", false},
		"a step before":     {g.Insert(2).Set(2, Machine, "Saw").Set(2, Duration, "1").Set(2, Job, "Wheels"), "Frame | Wheels.2", false},
		"a shorter job":     {g.Delete(1), "Frame | Wheels.1", false},
		"its step deleted":  {g.Delete(2), `Frame | "Wheels.1 (deleted)"`, true},
		"its job deleted":   {g.Delete(0).Delete(0), "Frame | Wheels.1", true},
	} {
		rows := test.grid.Rows()
		if _, faults := test.grid.Instance(""); rows[len(rows)-1][After] != test.want || test.faulty != (faults != nil) {
			t.Errorf("%s: got %v, %v", name, rows, faults)
		}
	}
	if g.Rows()[4] != bike().Rows()[4] {
		t.Error("an edit changed the old grid")
	}
	if got := g.Set(2, Job, "Rims").Relinked(); got != "In the column After, Wheels.1 has become Rims.1." {
		t.Error(got)
	}
}
