package cli

import (
	"os"
	"testing"
)

func TestScriptsThatLeftPreemptionOutStillWork(t *testing.T) {
	scratch(t)
	if err := os.WriteFile("oven.csv", []byte("1|pmtn|Lmax\njob,p,d\nA,4,9\nB,6,8\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	const qualified = "Makespan 10, optimal without the file's pre-emption\n"
	for _, step := range [][2]string{
		{"solve oven.csv --method spt", qualified},
		{"solve oven.csv --method spt --ignore pre-emption", "Makespan 10, optimal\n"},
		{"info oven.csv --ignore pre-emption", "Ignored as harmless: pre-emption"},
		{"solve oven.csv --prove", "without the file's pre-emption"},
		{"solve oven.csv --method srpt --prove --json", `"pieces"`},
		{"repeat oven.csv --runs 2", "oven"},
		{"table oven.csv --runs 2", "without the file's pre-emption"},
		{"library add oven.csv", "oven, 2×1"},
		{"solve oven --method tabu --budget 100", qualified},
		{"solve oven.csv --method edd --json", `"pieces"`},
		{"convert oven.csv oven.json", ""},
	} {
		expectWords(t, succeed(t, step[0]).out, step[1])
	}
	expectWords(t, shoplab("solve", "oven.json", "--method", "spt").err, "takes no pre-emption")
	expectWords(t, shoplab("solve", "oven.csv", "--method", "spt", "--as", "preemptive").err, "takes no pre-emption")
}
