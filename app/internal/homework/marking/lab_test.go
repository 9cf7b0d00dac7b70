package marking

import (
	"io/fs"
	"strings"
	"testing"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
)

func solvedLab(t *testing.T, in *instances.Instance) *labfile.Lab {
	return labfile.Of(must(solver.Solve(t.Context(), in, solver.Paper.Settings(solver.SPT), solver.Options{})))
}

func saved(lab *labfile.Lab) string {
	store := &storage.Memory{}
	must(0, labfile.Save(store, "lab", lab))
	return string(must(fs.ReadFile(store, "lab")))
}

func TestALabFileIsMarkedOnTheStudentsOwnWork(t *testing.T) {
	in := pair().Assignments[0].Instance
	bySPT, slowStarts := solvedLab(t, in).Schedule(), solver.Schedule{{0, 3}, {3, 5}}
	history := []solver.Schedule{bySPT, slowStarts}
	firstJobFirst := []solver.Arc{
		{From: instances.Op{}, To: instances.Op{Job: 1}},
		{From: instances.Op{Step: 1}, To: instances.Op{Job: 1, Step: 1}},
	}
	shorter := in.Clone()
	shorter.Jobs[1].Operations[1].Duration = 1
	type screen = labfile.Screen
	for name, c := range map[string]struct {
		screen                screen
		verdict               Verdict
		value, madeBy, remark string
	}{
		"a run":             {screen{}, Right, "7", "spt", "Shoplab made this schedule, by the method Shortest first (SPT)."},
		"by hand":           {screen{Schedules: history, OnScreen: 2}, Wrong, "9", "hand", "2 above"},
		"before a move":     {screen{Schedules: history[:1], OnScreen: 1}, Right, "7", "spt", "Shoplab made"},
		"from random":       {screen{Schedules: history[1:], OnScreen: 1}, Wrong, "9", "hand", "2 above"},
		"after Done":        {screen{Schedules: history}, Wrong, "9", "hand", "last schedule made by hand"},
		"oriented":          {screen{Orienting: &labfile.Orienting{Arcs: firstJobFirst}}, Wrong, "9", "hand", "2 above"},
		"half oriented":     {screen{Orienting: &labfile.Orienting{}}, Unreadable, "", "", "no direction yet"},
		"opened":            {screen{Given: &labfile.Given{Instance: in, Starts: slowStarts}}, Wrong, "9", "", "2 above"},
		"of a made-up shop": {screen{Given: &labfile.Given{Instance: shorter, Starts: slowStarts}}, Infeasible, "", "", "another shop"},
	} {
		lab := solvedLab(t, in)
		lab.Screen = c.screen
		grades := marked(t, pair(), files{"Ann Lee.shoplab": saved(lab)})
		row := grades.Rows[0]
		value := grades.Figures(row).Value
		if row.Verdict != c.verdict || value != c.value || row.madeBy() != c.madeBy || !strings.Contains(row.Remark, c.remark) {
			t.Errorf("%s: %s, %q, made by %q: %s", name, row.Verdict, value, row.madeBy(), row.Remark)
		}
		if strings.Contains(grades.Summary(), "that Shoplab made") != (c.madeBy == "spt") {
			t.Errorf("%s: %s", name, grades.Summary())
		}
	}
}

func TestAFormulaOnScreenComesBeforeEarlierWorkByHand(t *testing.T) {
	settings := solver.Paper.Settings(solver.Formula)
	must(0, settings.SetText("formula", "p"))
	lab := labfile.Of(must(solver.Solve(t.Context(), pair().Assignments[0].Instance, settings, solver.Options{})))
	lab.Schedules = []solver.Schedule{{{0, 3}, {3, 5}}}
	if row := marked(t, pair(), files{"Ann Lee": saved(lab)}).Rows[0]; row.Verdict != Right || row.madeBy() != "formula" {
		t.Errorf("%s, made by %s: %s", row.Verdict, row.madeBy(), row.Remark)
	}
}

func TestALabFileWithDueDatesAddedIsStillTheStudents(t *testing.T) {
	lab := solvedLab(t, must(pair().Assignments[0].Instance.WithDueDates(2)))
	if row := marked(t, pair(), files{"Ann Lee.shoplab": saved(lab)}).Rows[0]; row.Verdict != Right || row.Flag() != "by spt" {
		t.Errorf("%s, %s: %s", row.Verdict, row.Flag(), row.Remark)
	}
}

func TestACopyIsShownAsOneAndGetsNoFaults(t *testing.T) {
	bosLab := saved(solvedLab(t, pair().Assignments[1].Instance))
	oneSlip := strings.Replace(bosAnswer, "J1,2,M2,6", "J1,2,M2,5", 1)
	for _, content := range []string{bosLab, bosAnswer, oneSlip} {
		grades := marked(t, pair(), files{"Ann Lee": content})
		row, cells := grades.Rows[0], grades.Sheet()[1]
		const want = "Ann Lee is for another student's instance. That instance is of =Bo Lee."
		if row.Verdict != Infeasible || row.Given != nil || row.FullRemark() != want {
			t.Errorf("%s: %s", row.Verdict, row.FullRemark())
		}
		if row.Flag() != "copy" || cells[len(cells)-1].Text != "=Bo Lee" || !strings.Contains(grades.Summary(), "a copy") {
			t.Errorf("the note is %q, the row %v, and the summary %q", row.Flag(), cells, grades.Summary())
		}
	}
}

func TestAPrintedResultNamesItsMethod(t *testing.T) {
	for fields, want := range map[string]string{`"method": "tabu", `: "tabu", `"method": "my own", `: "", "": ""} {
		row := marked(t, pair(), files{"Ann Lee.json": `{` + fields + `"starts": [[1, 5], [0, 1]]}`}).Rows[0]
		if row.Verdict != Right || row.madeBy() != want {
			t.Errorf("with %s it is %s, and made by %q", fields, row.Verdict, row.madeBy())
		}
	}
}
