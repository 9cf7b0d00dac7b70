package marking

import (
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
)

// namesakes differ in as little as a roster allows.
var namesakes = []homework.Student{
	{Name: "Ann Lee", ID: "12"}, {Name: "Ann Lee", ID: "123"}, {Name: "Lee Ann"}, {Name: "Ánn Lee"},
	{Name: "Ann Lee"}, {Name: "=Bo/Ray", ID: "1"},
}

func plansOfEachKind() map[string]homework.Plan {
	plan := func(r instances.Recipe, objective instances.Objective) homework.Plan {
		r.Jobs, r.MinDuration, r.MaxDuration = 4, 1, 9
		p := homework.Plan{Recipe: r, Objective: objective, Seed: 7}
		if objective.NeedsDueDates() {
			p.DueFactor = 1.5
		}
		return p
	}
	type recipe = instances.Recipe
	const makespan = instances.Makespan
	return map[string]homework.Plan{
		"job shop":     plan(recipe{Machines: 3}, makespan),
		"due dates":    plan(recipe{Machines: 2}, instances.Tardiness),
		"one machine":  plan(recipe{Machines: 1}, instances.Lateness),
		"flow shop":    plan(recipe{Machines: 2, FlowShop: true}, makespan),
		"choices":      plan(recipe{Machines: 3, Choices: 2}, makespan),
		"equal":        plan(recipe{Machines: 1, Copies: 2}, makespan),
		"set-ups":      plan(recipe{Machines: 2, Families: 2, MaxSetup: 3}, makespan),
		"project":      plan(recipe{Machines: 1, Project: true}, makespan),
		"open":         plan(recipe{Machines: 2, Kind: instances.Open}, makespan),
		"permutation":  plan(recipe{Machines: 3, Kind: instances.Permutation}, makespan),
		"no-wait":      plan(recipe{Machines: 3, Kind: instances.NoWait}, makespan),
		"pieces":       plan(recipe{Machines: 3, Kind: instances.Preemptive}, makespan),
		"pieces, late": plan(recipe{Machines: 1, Kind: instances.Preemptive, MaxRelease: 9}, instances.Lateness),
		"pieces, sum":  plan(recipe{Machines: 1, Kind: instances.Preemptive, MaxRelease: 9}, instances.Completion),
	}
}

func TestEveryFileOfASetsAnswersIsRight(t *testing.T) {
	methods := map[string]solver.Method{
		"job shop": solver.SPT, "flow shop": solver.Johnson, "one machine": solver.EDD, "choices": solver.LPT,
		"open": solver.LAPT, "permutation": solver.NEH, "pieces": solver.McNaughton, "pieces, sum": solver.SRPT,
	}
	for kind, plan := range plansOfEachKind() {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			answersAreRight(t, plan, namesakes[:1])
			if method, ok := methods[kind]; ok {
				answersAreRight(t, following(plan, method), namesakes[:1])
			}
		})
	}
}

func TestNamesakesAreEachMarkedByTheirOwnAnswer(t *testing.T) {
	answersAreRight(t, plansOfEachKind()["flow shop"], namesakes)
}

func following(plan homework.Plan, method solver.Method) homework.Plan {
	plan.Settings = new(solver.Paper.Settings(method))
	plan.Settings.Objective = plan.Objective
	return plan
}

func answersAreRight(t *testing.T, plan homework.Plan, students []homework.Student) {
	store := &storage.Memory{}
	if _, err := homework.Make(t.Context(), store, "set", students, plan, homework.Options{}); err != nil {
		t.Fatal(err)
	}
	set := must(homework.Open(store, "set"))
	grades := must(Mark(t.Context(), store, set, []string{"set/answers"}, Options{}))
	for _, row := range grades.Rows {
		if row.Verdict != Right || len(row.Files) != 1 {
			t.Errorf("%s is %s, by %q: %s", row.Label(), row.Verdict, row.Files, row.Remark)
		}
	}
	must(0, grades.writePages(t.Context(), io.Discard, grades.Rows[:1]))
	handedOutFileServes(t, store, set, grades.Rows[0])
}

// handedOutFileServes opens the student's file as their shop, and hands it in with a right answer's starts.
func handedOutFileServes(t *testing.T, store storage.Store, set *homework.Set, right Row) {
	name, in := right.File+".csv", right.Instance
	blank := must(fs.ReadFile(store, "set/students/"+name))
	read := must(formats.Read(name, blank, formats.Options{})).Instances[0]
	if read.Fingerprint() != in.Fingerprint() || read.LeftOut != nil {
		t.Errorf("this is not the student's shop, or leaves out %q:\n%s", read.LeftOut, blank)
	}
	if row := marked(t, set, files{name: string(blank)}).Rows[0]; row.Verdict != Unreadable {
		t.Errorf("the blank file is %s: %s", row.Verdict, row.Remark)
	}
	head, rows, hasColumn := strings.Cut(string(blank), ",start\n")
	if parts := in.Parts(); hasColumn == (parts.Choices || parts.Setups || in.Kind == instances.Preemptive) {
		t.Errorf("a column of starts is there: %v\n%s", hasColumn, blank)
	}
	if !hasColumn {
		return
	}
	filled, starts := head+",start\n", slices.Concat(right.Given.Starts...)
	for i, line := range strings.Split(strings.TrimSpace(rows), "\n") {
		filled += line + in.FormatTime(starts[i]) + "\n"
	}
	if row := marked(t, set, files{name: filled}).Rows[0]; row.Verdict != Right {
		t.Errorf("%s: %s\n%s", row.Verdict, row.Remark, filled)
	}
}

func TestEveryMethodsOwnScheduleIsRight(t *testing.T) {
	for kind, plan := range plansOfEachKind() {
		plan.Recipe.Seed = 5
		in := must(instances.Generate(plan.Recipe))
		if plan.DueFactor != 0 {
			in = must(in.WithDueDates(plan.DueFactor))
		}
		ann := homework.Assignment{Student: homework.Student{Name: "Ann", File: "Ann"}, Instance: in}
		for i, method := range solver.AllMethods() {
			set := &homework.Set{Plan: following(plan, method), Assignments: []homework.Assignment{ann}}
			if solver.CanJudge(in, *set.Plan.Settings) != nil {
				continue
			}
			run := must(solver.Solve(t.Context(), in, *set.Plan.Settings, solver.Options{})).BestRun()
			given := labfile.Given{Instance: in, Starts: run.Schedule, Machines: run.Machines, Pieces: run.Pieces}
			format := []formats.Format{formats.CSV, formats.XLSX, formats.JSON}[i%3]
			var file strings.Builder
			must(0, given.Write(&file, format))
			if row := marked(t, set, files{"Ann" + format.Extension(): file.String()}).Rows[0]; row.Verdict != Right {
				t.Errorf("%s, %s as %s is %s: %s", kind, method, format, row.Verdict, row.Remark)
			}
		}
	}
}

// BenchmarkMark marks a class and writes its feedback. Ten times the students should take ten times as long.
func BenchmarkMark(b *testing.B) {
	for _, size := range []int{60, 600} {
		b.Run(fmt.Sprint(size), func(b *testing.B) {
			students, store := make([]homework.Student, size), &storage.Memory{}
			for i := range students {
				students[i] = homework.Student{Name: fmt.Sprint("Student ", i), ID: fmt.Sprint(10_000 + i)}
			}
			plan := plansOfEachKind()["job shop"]
			set := must(homework.Make(b.Context(), store, "set", students, plan, homework.Options{}))
			for b.Loop() {
				grades := must(Mark(b.Context(), store, set, []string{"set/answers"}, Options{}))
				must(grades.Write(b.Context(), store, "set", Options{}))
			}
		})
	}
}
