package experiment

import (
	"context"
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

var missing = math.NaN()

// leagueOf has the entrants A, B and so on, and a list of their values for each instance.
func leagueOf(objective instances.Objective, lines ...[]float64) *League {
	l, settings := &League{}, solver.Paper.Settings(solver.SPT)
	settings.Objective = objective
	for i := range lines[0] {
		l.Entrants = append(l.Entrants, Entrant{string(rune('A' + i)), settings})
	}
	for _, values := range lines {
		var line LeagueLine
		for _, value := range values {
			score := Score{Reason: "crashed"}
			if !math.IsNaN(value) {
				score = Score{Value: &value}
			}
			line.Scores = append(line.Scores, score)
		}
		l.Lines = append(l.Lines, line)
	}
	return l
}

// ranking gives the rank, name, mean and wins of each place.
func ranking(l *League) string {
	var places []string
	for _, row := range l.Rows()[1:] {
		places = append(places, strings.TrimSpace(fmt.Sprint(row[0].Text, row[1].Text, " ", row[2].Text, " ", row[3].Text)))
	}
	return strings.Join(places, ", ")
}

func TestStandings(t *testing.T) {
	type lines = [][]float64
	for name, c := range map[string]struct {
		objective instances.Objective
		lines     lines
		inPercent bool
		want      string
	}{
		"per cent":    {instances.Makespan, lines{{110, 100}, {50, 60}}, true, "1A 5.00 1, 2B 10.00 1"},
		"ties share":  {instances.Makespan, lines{{12, 10, 11}, {12, 11, 10}}, true, "1B 5.00 1, 1C 5.00 1, 3A 20.00 0"},
		"no work":     {instances.Makespan, lines{{0, 0}, {5, 4}}, false, "1B 0.00 2, 2A 0.50 1"},
		"negative":    {instances.Lateness, lines{{-2, -6}, {3, 1}}, false, "1B 0.00 2, 2A 3.00 0"},
		"a best of 0": {instances.Tardiness, lines{{0, 7}, {100, 1}}, false, "1B 3.50 1, 2A 49.50 1"},
		"late jobs":   {instances.LateJobs, lines{{1, 2}}, false, "1A 0.00 1, 2B 1.00 0"},
		"a miss ranks after all who came": {
			instances.Makespan, lines{{10, 30, 20}, {missing, 10, 20}}, true, "1B 100.00 1, 1C 100.00 0, 3A 50.00 1"},
		"a miss counts as the worst": {
			instances.Makespan, lines{{missing, 15, 10, 20}, {10, missing, 10, 11}}, true,
			"1C 0.00 2, 2D 55.00 0, 3B 30.00 0, 4A 50.00 1"},
		"never a value":          {instances.Makespan, lines{{missing, 9}, {missing, missing}}, true, "1B 0.00 1, A  0"},
		"an unfinished instance": {instances.Makespan, lines{{20, 10}, {1}}, true, "1B 0.00 1, 2A 100.00 0"},
	} {
		l := leagueOf(c.objective, c.lines...)
		if err := l.Validate(); err != nil {
			t.Fatal(name, err)
		}
		if got := ranking(l); got != c.want || l.Standings().InPercent != c.inPercent {
			t.Errorf("%s: %s, in per cent %v; want %s", name, got, l.Standings().InPercent, c.want)
		}
	}
}

func leaguePlan(t *testing.T, methods ...solver.Method) LeaguePlan {
	t.Helper()
	plain := smallShop(t)
	dated, err := plain.WithDueDates(1.3)
	if err != nil {
		t.Fatal(err)
	}
	plan := LeaguePlan{Instances: []*instances.Instance{plain, dated}}
	for _, method := range methods {
		settings := solver.Paper.Settings(method)
		settings.Program = "mine"
		plan.Entrants = append(plan.Entrants, Entrant{string(method), settings})
	}
	return plan
}

func TestAFailureSpoilsNothingElse(t *testing.T) {
	plan := leaguePlan(t, solver.Program, solver.EDD, solver.SPT)
	crash := func(context.Context, *instances.Instance, solver.Settings) (solver.ProgramAnswer, error) {
		return solver.ProgramAnswer{}, errors.New("boom")
	}
	l, err := RunLeague(t.Context(), plan, Options[League]{RunProgram: crash})
	if err != nil || !l.Complete() || l.Validate() != nil {
		t.Fatal(l, err)
	}
	for i, want := range []string{"spt", "edd", "program"} {
		if place := l.Standings().Places[i]; place.Name != want || place.Missed != i {
			t.Errorf("place %d is %+v", i+1, place)
		}
	}
	remarks := strings.Join(l.Remarks(), "\n")
	if !strings.Contains(remarks, "boom") || !strings.Contains(remarks, "needs due dates") {
		t.Error(remarks)
	}
	alone := solve(t, plan.Instances[1], plan.Entrants[2].Settings).BestRun().Value()
	if got := *l.Lines[1].Scores[2].Value; got != float64(alone) {
		t.Errorf("%v in the league, and %d alone", got, alone)
	}
}

func TestAStoppedLeagueKeepsWhatIsDone(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	stopped := func(context.Context, *instances.Instance, solver.Settings) (solver.ProgramAnswer, error) {
		stop()
		return solver.ProgramAnswer{}, errors.New("killed")
	}
	l, err := RunLeague(ctx, leaguePlan(t, solver.SPT, solver.LPT, solver.Program), Options[League]{RunProgram: stopped})
	if err != nil || !l.Stopped || len(l.Standings().Places) != 2 || l.Remarks() != nil {
		t.Errorf("%+v, %v", l, err)
	}
}

func TestALeagueLeavesOutAShopWithoutItsObjective(t *testing.T) {
	plan := leaguePlan(t, solver.SPT)
	plan.Entrants[0].Settings.Objective = instances.Tardiness
	l, err := RunLeague(t.Context(), plan, Options[League]{})
	if err != nil || len(l.Lines) != 1 || len(l.Notes) != 1 {
		t.Errorf("%+v, %v", l, err)
	}
	plan.Instances = plan.Instances[:1]
	if _, err := RunLeague(t.Context(), plan, Options[League]{}); err == nil {
		t.Error("a league without an instance was run")
	}
}
