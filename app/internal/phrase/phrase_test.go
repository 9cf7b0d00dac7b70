package phrase

import (
	"testing"
	"time"

	"shoplab/instances"
	"shoplab/solver"
)

func TestPhrases(t *testing.T) {
	bakery, _ := instances.Builtin("bakery")
	for want, got := range map[string]string{
		"1 run":                              Count(1, "run"),
		"38,500 iterations":                  Count(38500, "iteration"),
		"under a second":                     About(999 * time.Millisecond),
		"about 99 s":                         About(99 * time.Second),
		"about 2 min":                        About(100 * time.Second),
		"days":                               About(48 * time.Hour),
		"−3":                                 Value(bakery, instances.Lateness, -3),
		"3 jobs on 3 machines, 9 operations": Size(bakery),
		"Tuned":                              Preset(solver.Tuned),
	} {
		if got != want {
			t.Errorf("%q, want %q", got, want)
		}
	}
}
