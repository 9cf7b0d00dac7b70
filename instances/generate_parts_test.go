package instances_test

import (
	"slices"
	"testing"

	"shoplab/instances"
)

func TestReleaseTimesChangeNothingElseOfARecipesShop(t *testing.T) {
	recipe := instances.Recipe{Jobs: 9, Machines: 2, MinDuration: 1, MaxDuration: 9, Choices: 2}
	plain, err := instances.Generate(recipe)
	if err != nil {
		t.Fatal(err)
	}
	recipe.MaxRelease = 20
	in, err := instances.Generate(recipe)
	if err != nil {
		t.Fatal(err)
	}
	var releases []int64
	for j := range in.Jobs {
		releases, in.Jobs[j].Release = append(releases, in.Jobs[j].Release), 0
	}
	if last := slices.Max(releases); slices.Min(releases) != 0 || last == 0 || last > 20 {
		t.Errorf("release times %v", releases)
	}
	if in.Fingerprint() != plain.Fingerprint() {
		t.Error("the rest of the shop has changed")
	}
}
