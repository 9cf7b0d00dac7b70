package mip_test

import (
	"flag"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/internal/shoptest"
)

var (
	highs     = flag.String("highs", "", "the HiGHS program; see make check-mip")
	shopCount = flag.Uint64("shops", 100, "the number of random shops of each kind for HiGHS")
	firstSeed = flag.Uint64("seed", 1, "chooses those shops")
)

var optimalValue = regexp.MustCompile(`Model status\s+Optimal\s[\s\S]*?Objective (\S+)`)

// solveWithHiGHS returns the optimum of a model in the LP format.
func solveWithHiGHS(t *testing.T, folder, model string) float64 {
	t.Helper()
	path := func(name string) string { return filepath.Join(folder, name) }
	for name, text := range map[string]string{"model.lp": model, "options": "mip_rel_gap = 0\nthreads = 1\n", "solution": ""} {
		if err := os.WriteFile(path(name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	output, err := exec.CommandContext(t.Context(), *highs, "--time_limit", "60",
		"--options_file", path("options"), "--solution_file", path("solution"), path("model.lp")).CombinedOutput()
	solution, _ := os.ReadFile(path("solution"))
	match := optimalValue.FindSubmatch(solution)
	if err != nil || match == nil {
		t.Fatalf("HiGHS found no optimum (%v):\n%s\n%s", err, output, model)
	}
	value, err := strconv.ParseFloat(string(match[1]), 64)
	if err != nil {
		t.Fatal(err)
	}
	return value
}

func TestHiGHSFindsTheEnumeratedOptimum(t *testing.T) {
	if *highs == "" {
		t.Skip("make check-mip runs this")
	}
	folder, models := t.TempDir(), 0
	t.Chdir(folder) // HiGHS leaves a log
	var met parts.Set
	for _, kind := range kinds {
		for i := range *shopCount {
			seed := (*firstSeed-1)**shopCount + i
			in := randomShop(seed, kind)
			met |= parts.Of(in.Parts())
			optima := shoptest.Optima(in)
			for _, objective := range instances.Objectives() {
				got, want := solveWithHiGHS(t, folder, written(t, in, objective)), objective.Units(in, float64(optima[objective]))
				if math.Abs(got-want) > 1e-3 { // values differ by 0.01 at least
					t.Errorf("%s, seed %d: the %s is %v, not %v", kind, seed, objective, got, want)
				}
				models++
			}
		}
	}
	t.Logf("%d models of %d shops, with %s", models, *shopCount*uint64(len(kinds)), met)
}
