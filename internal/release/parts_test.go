package release

import (
	"fmt"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

// dated returns a shop with due dates and decimal weights.
func dated(t *testing.T, name string, recipe instances.Recipe) *instances.Instance {
	t.Helper()
	recipe.MinDuration, recipe.MaxDuration, recipe.Seed = 1, 40, 3
	in, err := instances.Generate(recipe)
	if err == nil {
		in, err = in.WithDueDates(1.4)
	}
	if err != nil {
		t.Fatal(err)
	}
	in.Name, in.WeightDecimals = name, 1
	for j := range in.Jobs {
		in.Jobs[j].Weight, in.Jobs[j].Due = new(int64(5+7*(j%4))), new(*in.Jobs[j].Due+int64(9*j))
	}
	return in
}

func shopsWithParts(t *testing.T) []*instances.Instance {
	released := dated(t, "released", instances.Recipe{Jobs: 8, Machines: 5})
	plant := dated(t, "plant", instances.Recipe{Jobs: 7, Machines: 4, Choices: 3, Families: 3, MaxSetup: 12})
	plant.Details[1].Release = 15
	for j := range 4 {
		released.Jobs[2*j].Release, plant.Jobs[j].Release = int64(11*j), int64(7*j)
	}
	return []*instances.Instance{released, plant}
}

// specialShops are for the methods that take no job shop.
func specialShops(t *testing.T) []*instances.Instance {
	clockmaker, _ := instances.Builtin("clockmaker")
	open := dated(t, "two-open", instances.Recipe{Jobs: 9, Machines: 2})
	open.Kind = instances.Open
	pieces := dated(t, "pieces", instances.Recipe{Jobs: 9, Machines: 3, Kind: instances.Preemptive})
	return []*instances.Instance{
		clockmaker, open, pieces,
		dated(t, "linked", instances.Recipe{Jobs: 9, Machines: 1, Precedence: instances.Network}),
		dated(t, "project", instances.Recipe{Jobs: 12, Project: true}),
		dated(t, "one-machine", instances.Recipe{Jobs: 9, Machines: 1}),
		dated(t, "two-machines", instances.Recipe{Jobs: 9, Machines: 2, FlowShop: true}),
		dated(t, "flow", instances.Recipe{Jobs: 9, Machines: 5, FlowShop: true}),
		dated(t, "parallel", instances.Recipe{Jobs: 9, Machines: 1, Copies: 3}),
	}
}

func TestResultsOnShopsWithParts(t *testing.T) {
	for _, method := range solver.AllMethods() {
		t.Run(string(method), func(t *testing.T) {
			takes := func(in *instances.Instance) bool {
				return slices.ContainsFunc(in.Objectives(), func(o instances.Objective) bool { return method.Suits(in, o) == nil })
			}
			shops := shopsWithParts(t)
			if !slices.ContainsFunc(shops, takes) || method == solver.IG { // which has a search for each
				shops = append(shops, specialShops(t)...)
			}
			if !slices.ContainsFunc(shops, takes) {
				t.Fatal("no shop here suits the method, so nothing holds its results; add one to specialShops")
			}
			for _, preset := range solver.Presets() {
				settings := settingsOf(t, preset, method, smallBudget)
				if preset != solver.Paper && len(preset.Settings(method).Differences(solver.Paper.Settings(method))) == 0 {
					continue
				}
				for _, in := range shops {
					for _, settings.Objective = range in.Objectives() {
						holdResultToPin(t, fmt.Sprint(method, " ", preset, " ", in.Name, " ", settings.Objective), in, settings)
					}
				}
			}
		})
	}
}

func TestResultsWithPenaltiesInPerCent(t *testing.T) {
	for _, in := range append(classicShops(t), shopsWithParts(t)...) {
		holdResultToPin(t, "percent "+in.Name, in, settingsOf(t, solver.Paper, solver.SAC, smallBudget+" penalty-unit percent"))
	}
}

func TestFingerprintsOfShopsWithParts(t *testing.T) {
	for _, in := range append(shopsWithParts(t), specialShops(t)...) {
		holdToPin(t, "shop "+in.Name, in.Fingerprint())
	}
}
