package grid

import (
	"fmt"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
)

func typed(rows []Row) Grid { return Grid{rows: [sheets][]Row{rows}} }

func classicCells(g Grid) string {
	var rows [][]string
	for _, row := range g.Rows() {
		rows = append(rows, row[:Release])
	}
	return fmt.Sprint(rows)
}

func TestAShopWithEveryPartComesBack(t *testing.T) {
	var shops []*instances.Instance
	for _, name := range []string{"orders", "tills", "joinery", "dyeworks"} {
		in, _ := instances.Builtin(name)
		shops = append(shops, in)
	}
	generated, _ := instances.Generate(instances.Recipe{Jobs: 4, Machines: 3, MaxDuration: 9, Choices: 2, Copies: 2, Families: 3, MaxSetup: 5})
	shops = append(shops, generated)
	for seed := range uint64(300) {
		shops = append(shops, shoptest.Small(seed, 12, shoptest.AllParts))
	}
	for _, want := range shops {
		got, faults := Of(want).Open(Machines).Instance("")
		// A machine without work is dropped, which changes the others' numbers.
		if faults != nil || len(got.Machines) == len(want.Machines) && got.Fingerprint() != want.Fingerprint() {
			t.Errorf("%s: got %+v, %v", want.Name, got, faults)
		}
	}
}

func TestThreeOfAMachineIsOneCell(t *testing.T) {
	g := typed([]Row{{"A", "saw", "1"}, {"", "drill", "2"}, {"B", "Saw, drill", "3 | 4"}})
	in, faults := g.Open(Machines).Set(0, machineCount, "3").Instance("")
	if faults != nil || !cmp.Equal(in.Machines, []string{"saw.1", "saw.2", "saw.3", "drill"}) {
		t.Fatal(in, faults)
	}
	if got := fmt.Sprint(in.Choices(instances.Op{Job: 1})); got != "[{0 3} {1 3} {2 3} {3 4}]" {
		t.Errorf("B may run on %s", got)
	}
	if again := Of(in); again.Rows()[0][Machine] != "saw" || again.Open(Machines).Rows()[0] != (Row{"saw", "3"}) {
		t.Errorf("it opens again as %v", again.rows)
	}
}

func TestTermsBelongToTheJob(t *testing.T) {
	g := typed([]Row{{"A", "", "1", "2", "0", "1,5"}, {"", "", "2.25"}, {"B", "", "3"}})
	in, faults := g.Delete(0).Instance("")
	want := []instances.Job{
		{Name: "A", Release: 200, Due: new(int64(0)), Weight: new(int64(15)), Operations: []instances.Operation{{Duration: 225}}},
		{Name: "B", Operations: []instances.Operation{{Duration: 300}}},
	}
	if faults != nil || !cmp.Equal(in.Jobs, want) {
		t.Errorf("got %+v, %v", in, faults)
	}
	if in, _ := g.WithTerms(false).Instance(""); !in.Parts().Classic() {
		t.Errorf("hidden terms still count: %+v", in)
	}
}

func TestFaultsInTermsAndSetupsHaveTheirCells(t *testing.T) {
	g := typed([]Row{{"A", "saw", "1", "-1", "5", "", "red"}, {"", "saw | mill", "1|2|3", "", "6"}})
	g.rows[Machines], g.rows[Setups] = []Row{{"saw", "0"}, {"sw", "2"}}, []Row{{"laser", "red", "blue"}}
	_, faults := g.Instance("")
	var got []Cell
	for _, fault := range faults {
		got = append(got, fault.Cell)
	}
	want := []Cell{
		{Operations, 0, Release}, {Operations, 1, Duration}, {Operations, 1, Due}, {Machines, 0, machineCount}, {Machines, 1, machineName},
		{Setups, 0, setupMachine}, {Setups, 0, setupTo}, {Setups, 0, setupTime},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff, faults)
	}
}

func TestAnUneditedInstanceComesBack(t *testing.T) {
	for _, name := range []string{"bakery", "workshop", "printshop", "ta01"} {
		want, _ := instances.Builtin(name)
		want.Description = ""
		got, faults := Of(want).Instance(name)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Error(name, faults, diff)
		}
	}
}

func TestEveryBadCellIsMarked(t *testing.T) {
	g := typed([]Row{{"", "saw", "1"}, {}, {"A", "", "4O"}, {"", "saw", "-1"}, {"B", "saw", "1,5"}})
	_, faults := g.Instance("x")
	want := []CellError{
		{Cell{Operations, 0, Job}, "the job is missing"}, {Cell{Operations, 2, Machine}, "the machine is missing"},
		{Cell{Operations, 2, Duration}, `the duration "4O" is not a number`}, {Cell{Operations, 3, Duration}, "the duration -1 is negative"},
	}
	if diff := cmp.Diff(want, faults); diff != "" {
		t.Error(diff)
	}
	if in, faults := (Grid{}).Instance("x"); in != nil || len(faults) != 1 {
		t.Errorf("an empty grid gave %v, %v", in, faults)
	}
}

func TestEditsLeaveTheOldGridAlone(t *testing.T) {
	g := typed([]Row{{"A", "saw", "1"}, {"B", "saw", "2"}, {"", "drill", "3"}})
	before := classicCells(g)
	edited := g.Set(0, Duration, "9").Delete(1).Insert(0)
	if got := classicCells(edited); got != "[[  ] [A saw 9] [B drill 3]]" || classicCells(g) != before {
		t.Errorf("got %s from %v", got, g.Rows())
	}
}

func TestPaste(t *testing.T) {
	g := typed([]Row{{"J1", "saw", "1"}, {"J1", "drill", "2"}})
	for _, test := range []struct {
		row, column int
		text, want  string
	}{
		{0, Duration, "1,5\r\n7\r\n", "[[J1 saw 1,5] [J1 drill 7]]"},
		{1, Machine, "mill\t4\nlathe\t5", "[[J1 saw 1] [J1 mill 4] [ lathe 5]]"},
		{0, Job, "Big door 2", "[[Big door 2 saw 1] [J1 drill 2]]"},
		{0, Job, "Dauer\tAuftrag\tMaschine\n3\tA\tSäge", "[[A Säge 3]]"},
		{0, Job, "1 2\n0 3 1 4\n", "[[J1 M1 3] [J1 M2 4]]"},
		{2, Job, "1 2\n0 3 1 4\n", "[[J1 saw 1] [J1 drill 2] [J2 M1 3] [J2 M2 4]]"},
		{0, Job, "A: saw 3, drill 2", "[[A saw 3] [A drill 2]]"},
	} {
		pasted, _, err := g.Paste(test.row, test.column, test.text)
		if got := classicCells(pasted); got != test.want || err != nil {
			t.Errorf("%q: got %s, %v; want %s", test.text, got, err, test.want)
		}
	}
	if _, _, err := g.Paste(0, Duration, "a\tb\tc"); err == nil {
		t.Error("a block that does not fit was accepted")
	}
}

func FuzzPaste(f *testing.F) {
	f.Add(uint8(0), uint8(0), "A\tsaw\t3\n\n\tdrill\t1,5")
	f.Add(uint8(3), uint8(2), "1 2\n0 3 1 4\n")
	f.Fuzz(func(t *testing.T, row, column uint8, text string) {
		g, _, _ := Grid{}.WithTerms(true).Open(Sheet(column/8%3)).Paste(int(row), int(column%8), text)
		if in, faults := g.Instance("x"); (in == nil) != (len(faults) > 0) {
			t.Fatalf("got %v and %v", in, faults)
		}
	})
}
