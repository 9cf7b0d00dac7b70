package instances

import (
	"fmt"
	"slices"
	"strings"
)

const taillardCount = len(taillardSets) * 10

// The factory is for the lessons on commonalities, which need runs that differ. Of
// seeds 1 to 100, this one leaves the mean of the paper's phase 1 furthest above its best run.
const factoryName = "factory"

var factoryRecipe = Recipe{Jobs: 10, Machines: 10, MinDuration: 1, MaxDuration: 99, Seed: 25}

// BuiltinNames lists the built-in instances: those for teaching, then
// Taillard's ta01 to ta80.
func BuiltinNames() []string {
	var names []string
	for _, shop := range teachingShops {
		names = append(names, shop.name)
	}
	names = append(names, factoryName)
	for i := range taillardCount {
		names = append(names, fmt.Sprintf("ta%02d", i+1))
	}
	return names
}

// Builtin returns a fresh copy of the built-in instance of that name, in any
// letter case.
func Builtin(name string) (*Instance, bool) {
	name = strings.ToLower(name)
	i := slices.Index(BuiltinNames(), name)
	if i < 0 {
		return nil, false
	}
	if i < len(teachingShops) {
		return teachingShops[i].instance(), true
	}
	if name == factoryName {
		in, _ := Generate(factoryRecipe) // the recipe is valid
		in.Name, in.Description = name, "Ten jobs on ten machines, drawn at random: hard enough for runs to differ"
		return in, true
	}
	i -= len(teachingShops) + 1
	set := taillardSets[i/10]
	recipe := Recipe{Jobs: set.jobs, Machines: set.machines, MinDuration: 1, MaxDuration: 99}
	in := recipe.draw(stream(set.seeds[i%10][0]), stream(set.seeds[i%10][1]))
	in.Name = name
	in.Description = fmt.Sprintf("Taillard's %s benchmark, number %d of 10", in.Size(), i%10+1)
	return in, true
}
