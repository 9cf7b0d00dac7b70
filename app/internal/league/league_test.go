package league

import (
	"testing"

	"shoplab/instances"
)

func TestSplitName(t *testing.T) {
	for text, want := range map[string][2]string{
		"Ada: d - R":                 {"Ada", "d - R"},
		"Zoë O'Neil-Li: d<t ? p : R": {"Zoë O'Neil-Li", "d<t ? p : R"},
		"d<t ? p : R":                {"", "d<t ? p : R"},
		`C:\mine.exe`:                {"", `C:\mine.exe`},
		"python3 -c 'if a: b'":       {"", "python3 -c 'if a: b'"},
	} {
		if name, rest := SplitName(text); [2]string{name, rest} != want {
			t.Errorf("%s gives %q and %q", text, name, rest)
		}
	}
}

func TestVariationsKeepTheShopAndChangeItsDurations(t *testing.T) {
	for _, recipe := range []instances.Recipe{
		{Machines: 3}, {Machines: 2, Copies: 2, Families: 2, MaxSetup: 4}, {Machines: 3, Kind: instances.NoWait},
		{Machines: 3, Kind: instances.Preemptive},
	} {
		recipe.Jobs, recipe.MinDuration, recipe.MaxDuration = 6, 1, 50
		in, err := instances.Generate(recipe)
		if err != nil {
			t.Fatal(err)
		}
		before := in.Fingerprint()
		list, err := Variations(in, 2, 1)
		again, _ := Variations(in, 1, 1)
		if err != nil || list[0].Validate() != nil || list[0].Parts() != in.Parts() {
			t.Fatalf("%s: %v", in.Name, err)
		}
		first := list[0].Fingerprint()
		if in.Fingerprint() != before || first == before || first == list[1].Fingerprint() || first != again[0].Fingerprint() {
			t.Errorf("%s: the variations must differ, repeat, and leave the shop alone", in.Name)
		}
		for j, job := range list[0].Jobs {
			for step, op := range job.Operations {
				own := in.Jobs[j].Operations[step]
				if op.Machine != own.Machine || 2*op.Duration < own.Duration || op.Duration > 2*own.Duration {
					t.Errorf("%s: %+v became %+v", in.Name, own, op)
				}
			}
		}
	}
}
