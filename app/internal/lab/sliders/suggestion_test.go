package sliders

import (
	"testing"

	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/solver"
)

func TestTheSuggestionGoesByTheShopAndTheObjective(t *testing.T) {
	type recipe = instances.Recipe
	const makespan, sum = instances.Makespan, instances.Completion
	for name, c := range map[string]struct {
		recipe    recipe
		objective instances.Objective
		want      solver.Method
	}{
		"the paper's problem": {recipe{Jobs: 6, Machines: 4}, makespan, ""},
		"a sum":               {recipe{Jobs: 6, Machines: 4}, sum, solver.IG},
		"many jobs":           {recipe{Jobs: 200, Machines: 4}, sum, solver.Tabu},
		"choices":             {recipe{Jobs: 6, Machines: 4, Choices: 2}, sum, solver.Tabu},
		"a permutation shop":  {recipe{Jobs: 6, Machines: 4, Kind: instances.Permutation}, makespan, solver.IG},
		"a flow shop":         {recipe{Jobs: 6, Machines: 4, FlowShop: true}, sum, ""},
		"an easy problem":     {recipe{Jobs: 6, Machines: 1, Copies: 2}, sum, ""},
	} {
		c.recipe.MinDuration, c.recipe.MaxDuration = 1, 9
		in, err := instances.Generate(c.recipe)
		if err != nil {
			t.Fatal(err)
		}
		b := labtest.NewBench(t, "bakery")
		b.Shop.Set(in)
		s := New(b.Core)
		s.SetObjective(c.objective)
		if got := s.Suggested(); got != c.want {
			t.Errorf("%s: %q, want %q", name, got, c.want)
		}
	}
}
