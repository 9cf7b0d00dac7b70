package cli

import (
	"strings"
	"testing"
)

func TestWhatSolveWritesInPiecesIsCheckedAsOptimal(t *testing.T) {
	scratch(t)
	expectWords(t, succeed(t, "solve chargers").out, "mcnaughton", "Makespan 7⅓, optimal")
	answer := succeed(t, "solve chargers --json").out
	expectWords(t, answer, `"value":7.333333`, `"pieces":[{"job":0,"step":0,`, `"end":7.333333}`)
	write(t, "result.json", answer)
	expectWords(t, succeed(t, "check chargers result.json").out, "Feasible. Makespan 7⅓, optimal")
	for _, file := range []string{"plan.csv", "plan.xlsx", "plan.json"} {
		succeed(t, "solve chargers --schedule", file)
		expectWords(t, succeed(t, "check chargers", file).out, "Feasible. Makespan 7⅓, optimal")
	}
	expectWords(t, succeed(t, "check chargers plan.csv plan.json --csv -").out, "plan.csv,feasible,7.333333")
	expectWords(t, shoplab("check", "chargers", "result.json", "--as", "plain").err, "--as preemptive")
	expectWords(t, succeed(t, "compare chargers --schedule plan.csv").out, "7⅓*")
}

func TestAPreemptiveShopGetsTheRuleForItsObjective(t *testing.T) {
	scratch(t)
	expectWords(t, succeed(t, "solve helpdesk --objective completion").out, ": srpt", "optimal")
	expectWords(t, succeed(t, "solve helpdesk --objective lateness").out, ": edd", "optimal")
	expectWords(t, succeed(t, "solve chargers --method srpt --prove").out, ": srpt", "above the optimum 7⅓")
}

func TestThirdsAreExactInTextAndPlainInFiles(t *testing.T) {
	scratch(t)
	for _, line := range []string{"compare chargers --json", "compare chargers --csv -", "info chargers --json"} {
		out := succeed(t, line).out
		if !strings.Contains(out, "7.333333") || strings.Contains(out, "7.3333333") {
			t.Errorf("%s: %s", line, out)
		}
	}
	if out := succeed(t, "compare chargers").out; strings.Contains(out, "7.3333") {
		t.Error(out)
	}
}

func TestPreemptionIsKeptInFilesAndTheLibrary(t *testing.T) {
	scratch(t)
	succeed(t, "generate made.csv --jobs 4 --machines 3 --as preemptive")
	succeed(t, "library add made.csv")
	expectWords(t, succeed(t, "info made").out, "Kind of shop: preemptive", "P3|pmtn|Cmax")
	succeed(t, "convert helpdesk desk.json")
	expectWords(t, succeed(t, "info desk.json").out, "Kind of shop: preemptive")
}

func TestRefusalsOfPreemptionPointToWhatWorks(t *testing.T) {
	scratch(t)
	for line, want := range map[string]string{
		"solve chargers --method tabu":            "choose from srpt, mcnaughton",
		"repeat chargers":                         "choose from srpt, mcnaughton",
		"solve helpdesk --as plain --method srpt": "give --as preemptive",
		"solve chargers --schedule plan.seq":      "cannot hold a schedule in pieces",
		"info ta01 --as preemptive":               "needs one operation to a job",
	} {
		o := shoplab(strings.Fields(line)...)
		if o.status == success || !strings.Contains(o.err, want) {
			t.Errorf("%s: status %d: %s", line, o.status, o.err)
		}
	}
}
