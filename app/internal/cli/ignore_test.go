package cli

import (
	"os"
	"strings"
	"testing"
)

const (
	plainVerdict     = "Makespan 10, optimal\n"
	qualifiedVerdict = `Makespan 10, optimal without the file's batches and term "glorp"`
)

func writeTitledShop(t *testing.T) {
	scratch(t)
	if err := os.WriteFile("oven.csv", []byte("1|batch,glorp|Lmax\njob,p,d\nA,4,9\nB,6,8\n"), 0o600); err != nil {
		t.Fatal(err)
	}
}

func TestWhatIsIgnoredIsRemembered(t *testing.T) {
	writeTitledShop(t)
	const both = " --ignore GLORP --ignore batches"
	for _, step := range [][2]string{
		{"solve oven.csv --method spt --save whole.shoplab", qualifiedVerdict},
		{"solve oven.csv --method spt --ignore glorp", "optimal without the file's batches\n"},
		{"solve whole.shoplab --method spt --save plain.shoplab --charts . --chart gantt" + both, plainVerdict},
		{"show plain.shoplab", plainVerdict},
		{"show gantt.png", plainVerdict},
		{"show whole.shoplab" + both, plainVerdict},
		{"convert oven.csv oven.json" + both, ""},
		{"solve oven.json --method spt", plainVerdict},
		{"table oven.csv bakery --method spt --ignore glorp", "without the file's batches\n"},
		{"library add oven.csv", "oven, 2×1"},
		{"solve oven --method spt" + both, plainVerdict},
		{"solve oven --method spt", qualifiedVerdict},
		{"library add oven" + both, "oven, 2×1"},
		{"solve oven --method spt", plainVerdict},
		{"solve oven.csv --method spt" + both, plainVerdict},
		{"info oven.csv", `Ignored as harmless: batches, term "glorp"`},
		{"info oven --json", `"ignored":["batches"`},
	} {
		if o := succeed(t, step[0]); !strings.Contains(o.out, step[1]) {
			t.Errorf("%s lacks %q:\n%s", step[0], step[1], o.out)
		}
	}
}

func TestANameThatFitsNothingGetsTheList(t *testing.T) {
	writeTitledShop(t)
	for source, want := range map[string]string{
		"oven.csv": `these can be ignored: batches and term "glorp"`,
		"bakery":   "there is nothing to ignore",
	} {
		if o := shoplab("info", source, "--ignore", "Tool"); o.status != badInput || !strings.Contains(o.err, want) {
			t.Errorf("%s: status %d, %s", source, o.status, o.err)
		}
	}
}

func TestTheTitlesObjectiveIsOfferedAndNotTaken(t *testing.T) {
	writeTitledShop(t)
	const offer = "which is --objective lateness"
	if o := succeed(t, "solve oven.csv --method edd"); !strings.Contains(o.err, offer) || !strings.Contains(o.out, "Makespan 10") {
		t.Errorf("by default: %s%s", o.err, o.out)
	}
	if o := succeed(t, "solve oven.csv --method edd --objective lateness"); strings.Contains(o.err, offer) {
		t.Errorf("once it is chosen: %s", o.err)
	}
}
