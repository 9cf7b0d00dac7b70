package solver_test

import (
	"math"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

func TestEveryCommonalityIsFoundByItsNameAndHeldByItsShare(t *testing.T) {
	settings := quickSettings()
	settings.APC.Threshold, settings.Chain.Penalty = 0.5, 1
	for seed := range uint64(20) {
		result := mustSolve(t, shoptest.Small(seed, 14, instances.Parts{Choices: true}), settings, solver.Options{})
		elite := result.Elite(0, 1)
		for _, kind := range elite.Kinds(settings) {
			for _, c := range elite.Commonalities(kind, settings, 50) {
				found, ok := elite.Find(c.Element(), settings)
				if !ok || found.Share != c.Share || found.Penalty != c.Penalty || found.Machine != c.Machine {
					t.Fatalf("seed %d: %s gives %+v, want %+v", seed, c.Element(), found, c)
				}
				for i := range elite.Runs {
					analysis, _ := result.Analyze(elite.Member(i))
					if elite.MemberHas(i, found) != c.KeptBy(analysis) {
						t.Fatalf("seed %d: member %d and its analysis differ on %s", seed, i, c.Element())
					}
				}
			}
		}
	}
}

func TestDamagedAndForeignElementsAreNotFound(t *testing.T) {
	// J1 comes to M1 twice, and J3 takes no time there.
	in := shoptest.Shop("", []int64{0, 1, 1, 1, 0, 1}, []int64{0, 1}, []int64{0, 0})
	settings := quickSettings()
	elite := mustSolve(t, in, settings, solver.Options{}).Elite(0, 1)
	for element, wellFormed := range map[solver.Element]bool{
		"": false, "before": false, "after:1.1,2.1": false, "before:1.1": false, "first:0.1": false,
		"first:1.1x": false, "first:-1.1": false, "first:99999999999999999999.1": false, "chain:1.1,2.1,1.3,3.1": false,
		"first:4.1": true, "last:2.2": true, "first:3.1": true, "before:1.2,2.1": true,
		"before:1.1,1.3": true, "next:2.1,2.1": true, "machine:1.1": true,
	} {
		if _, found := elite.Find(element, settings); found || wellFormed != (element.Validate() == nil) {
			t.Errorf("%q: found %v, %v", element, found, element.Validate())
		}
	}
	c, ok := elite.Find("before:1.3,2.1", settings)
	if want := "J1 (step 3) before J2 on M1"; !ok || c.Describe(in) != want || c.Share != 0 || c.Penalty != 0 {
		t.Errorf("got %+v, want %s in no schedule and at no cost", c, want)
	}
}

func TestTheSlowMotionNamesWhatMakesUpThePenalty(t *testing.T) {
	prices := regexp.MustCompile(`\(([+−][\d.e-]+)\)`)
	settings := quickSettings()
	settings.StepLength, settings.PenaltyScale, settings.Chain.Penalty, settings.CPC.Penalty = 3, 10, 1, 1
	for _, name := range []string{"workshop", "joinery"} {
		result := mustSolve(t, builtin(name), settings, solver.Options{})
		replay, err := solver.NewReplay(t.Context(), result, 1, 0)
		if err != nil {
			t.Fatal(err)
		}
		all := ""
		for step := range replay.Steps() {
			frame, _ := replay.Frame(t.Context(), step)
			var sum, size float64
			for _, match := range prices.FindAllStringSubmatch(frame.Text, -1) {
				price, _ := strconv.ParseFloat(strings.Replace(match[1], "−", "-", 1), 64)
				sum, size = sum+price, size+math.Abs(price)
			}
			want := settings.Objective.Units(result.Instance, frame.PenaltyChange)
			if math.Abs(sum-want) > size/100 { // each has three digits
				t.Fatalf("%s: %q adds up to %v, want %v", name, frame.Text, sum, want)
			}
			all += frame.Text
		}
		restores, breaks := regexp.MustCompile(`restores [^(]+ \(−`), regexp.MustCompile(`breaks [^(]+ \(\+`)
		if !restores.MatchString(all) || !breaks.MatchString(all) {
			t.Errorf("%s: no step restores, or none breaks, a commonality", name)
		}
	}
}
