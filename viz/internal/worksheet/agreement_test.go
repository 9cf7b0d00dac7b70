package worksheet

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/charttest"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/scene"
)

// text returns all that a sheet says, in one line.
func text(sheet drawing.Painter, s scene.Scene) string {
	d := charttest.Draw(sheet, s, drawing.View{}, 1280, 720)
	return strings.Join(strings.Fields(charttest.Words(d.Labels)), " ")
}

func wantAll(t *testing.T, what, text string, wanted ...string) {
	t.Helper()
	for _, want := range wanted {
		if !strings.Contains(text, want) {
			t.Errorf("%s lacks %q in %q", what, want, text)
		}
	}
}

// checkAgreement holds the answer to the method that the question names, or else to the optimum.
func checkAgreement(t *testing.T, s scene.Scene, optimum int64) {
	t.Helper()
	in, settings := s.Instance, s.Result.Settings
	what := fmt.Sprintf("%s by %s for %s", in.Name, settings.Method, settings.Objective)
	named := func(value int64) string {
		return settings.Objective.Title() + " " + strings.Replace(settings.Objective.Format(in, value), "-", "−", 1)
	}
	question, answer := text(Question, s), text(Answer, s)
	if exercise := s.Result.Exercise(); exercise != "" {
		wantAll(t, what, question, exercise, "give its "+settings.Objective.Noun())
		outcome := named(s.Result.BestRun().Value())
		if s.Result.Optimal() && s.Result.Proof == "" {
			outcome += ", optimal"
		}
		wantAll(t, what, answer, outcome+".", s.Result.Settings.Title())
		if !strings.Contains(exercise, " tie") && !strings.Contains(exercise, "order of the table") {
			t.Errorf("%s does not say how ties are broken: %s", what, exercise)
		}
		return
	}
	wantAll(t, what, question, "Find the s")
	wantAll(t, what, answer, named(optimum)+", optimal")
}

func TestQuestionAndAnswerAgreeForEveryMethod(t *testing.T) {
	shops := map[string][]instances.Objective{
		"bakery": {instances.Makespan, instances.Completion}, "printshop": {instances.Makespan},
		"garage": {instances.LateJobs, instances.WeightedCompletion}, "laundry": {instances.Makespan},
		"pottery": {instances.Completion}, "salon": {instances.Makespan}, "studio": {instances.Lateness},
		"clockmaker": {instances.Makespan}, "carwash": {instances.Makespan}, "dyeworks": {instances.Makespan},
		"helpdesk": {instances.Completion}, "chargers": {instances.Makespan}, "ft06": {instances.Makespan},
	}
	searched := map[string]bool{"bakery": true, "dyeworks": true, "pottery": true} // as searches take longer
	seen := map[solver.Method]bool{}
	for name, objectives := range shops {
		in := charttest.Shop(t, name)
		for _, objective := range objectives {
			var optimum int64
			if in.Kind != instances.Preemptive { // which has only exercises
				optimum = charttest.Must(solver.Prove(t.Context(), in, objective, solver.ProofOptions{})).LowerBound
			}
			for _, method := range solver.AllMethods() {
				if method.UsesSeed() && !searched[name] {
					continue
				}
				result, err := solver.Solve(t.Context(), in, charttest.QuickFor(objective, method), solver.Options{})
				if err != nil {
					continue
				}
				if s := charttest.Must(scene.Of(result)); lacksAnswer(&s) == "" {
					seen[method] = true
					checkAgreement(t, s, optimum)
				}
			}
		}
	}
	for _, method := range solver.AllMethods() {
		if !seen[method] && method != solver.CPM { // a project has a sheet of its own
			t.Errorf("no shop tries %s", method)
		}
	}
}

func TestARulesQuestionNamesItsVariant(t *testing.T) {
	settings := charttest.Quick(solver.SPT)
	in := charttest.Shop(t, "bakery")
	wantAll(t, "SPT", text(Question, charttest.Solved(t, in, settings)), "(SPT)", "non-delay", "job listed first")
	settings.Dispatch = "active"
	wantAll(t, "SPT", text(Question, charttest.Solved(t, in, settings)), "(SPT)", "Giffler and Thompson")
}

func TestAPoorScheduleIsNotTheAnswer(t *testing.T) {
	in := charttest.Shop(t, "printshop")
	optimum := charttest.Must(solver.Prove(t.Context(), in, instances.Makespan, solver.ProofOptions{})).LowerBound
	byHand := scene.Scene{Instance: in, Analysis: charttest.Solved(t, in, charttest.Quick(solver.LPT)).Analysis}
	ended, end := context.WithCancel(t.Context())
	end()
	stopped, _ := solver.Solve(ended, in, charttest.Quick(solver.SA), solver.Options{})
	for what, s := range map[string]scene.Scene{"by hand": byHand, "stopped": charttest.Must(scene.Of(stopped))} {
		if s.Analysis.Value == optimum {
			t.Fatalf("the schedule %s is optimal already", what)
		}
		wantAll(t, what, text(Question, s), "Find the shortest schedule")
		wantAll(t, what, text(Answer, s), fmt.Sprintf("Makespan %d, optimal", optimum))
	}
}
