package marking

import (
	"fmt"
	"testing"

	"shoplab/app/internal/homework"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
)

// namesakes differ in as little as a roster allows.
var namesakes = []homework.Student{
	{Name: "Ann Lee", ID: "12"}, {Name: "Ann Lee", ID: "123"}, {Name: "Lee Ann"}, {Name: "Ánn Lee"},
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

func TestEveryModelAnswerIsRight(t *testing.T) {
	for kind, plan := range plansOfEachKind() {
		t.Run(kind, func(t *testing.T) {
			t.Parallel()
			in := answersAreRight(t, plan, namesakes).Assignments[0].Instance
			for _, method := range solver.AllMethods() {
				settings := solver.Paper.Settings(method)
				settings.Objective = plan.Objective
				if solver.CanJudge(in, settings) == nil && method.Useful(in, plan.Objective) {
					plan.Settings = &settings
					t.Run(string(method), func(t *testing.T) { answersAreRight(t, plan, namesakes[:1]) })
				}
			}
		})
	}
}

func answersAreRight(t *testing.T, plan homework.Plan, students []homework.Student) *homework.Set {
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
		must(grades.Page(t.Context(), row))
	}
	return set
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
