package cli

import (
	"os"
	"strings"
	"testing"
)

// writeProofCase writes a shop whose optimum is 7, and three schedules.
func writeProofCase(t *testing.T) {
	scratch(t)
	for name, content := range map[string]string{
		"shop.csv": "job,step,machine,duration\nJ1,1,M1,1\nJ1,2,M2,1\nJ1,3,M3,4\nJ2,1,M1,4\nJ2,2,M2,1\nJ2,3,M3,1\n",
		"best.txt": "M1: J1 J2\nM2: J1 J2\nM3: J1 J2\n",
		"slow.txt": "M1: J2 J1\nM2: J2 J1\nM3: J2 J1\n",
		"half.csv": "job,step,start\nJ1,1,0\nJ1,2,1\nJ1,3,2\nJ2,1,1\nJ2,2,5\nJ2,3,6.5\n",
	} {
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func TestCheckProvesHowFarEachScheduleIsFromTheOptimum(t *testing.T) {
	writeProofCase(t)
	for line, want := range map[string]string{
		"slow.txt --prove":                  "Feasible. Makespan 10, 3 above the optimum 7\n",
		"slow.txt --time 30s --json":        `"faults":[],"bound":7,"optimum":7,"above_optimum":3,"optimal":false}`,
		"best.txt --prove --json":           `"above_optimum":0,"optimal":true}`,
		"best.txt half.csv --prove --csv -": "Optimum,Above it,Faults,Remark\nbest.txt,feasible,7,7,0,0,",
		"half.csv slow.txt --prove --csv -": "half.csv,feasible,7.5,7,0.5,0,",
		"slow.txt --json":                   `"faults":[]}`,
	} {
		if got := succeed(t, "check shop.csv "+line).out; !strings.Contains(got, want) {
			t.Errorf("%s: got %q, want %q", line, got, want)
		}
	}
}
