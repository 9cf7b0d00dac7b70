package cli

import (
	"bytes"
	"slices"
	"strings"
	"testing"
)

func printedBy(t *testing.T, status int, args ...string) string {
	t.Helper()
	var printed bytes.Buffer
	if got := Run(args, &printed, &printed, "test", nil); got != status {
		t.Errorf("%q ends with %d, want %d:\n%s", args, got, status, &printed)
	}
	return printed.String()
}

func TestAFormulaOnTheCommandLine(t *testing.T) {
	scratch(t)
	for _, c := range []struct {
		status     int
		line, want string
	}{
		{success, "solve|workshop|--formula|-p", `formula, seed 1, formula "-p"`},
		{success, "solve|orders|--formula=p + k*d|--set|k=-0,5", `formula "p + k*d", k -0.5`},
		{success, "solve|workshop|--method|formula", "the formula is p"},
		{success, "solve|workshop|--method|spt|--formula|R", "--formula has no effect"},
		{success, "sweep|orders|--formula|p + k*d|--over|k=-0.3:0.6:4|--csv|-", "\n0,"},
		{success, `compare|orders|--pin|late: formula="d < t ? p : k*R" k=2|--pin|formula=p>3?p:R`, "formula d < t ? p : k*R"},
		{badUsage, "solve|workshop|--formula|R − 2p", "  R − 2p\n      ^^\n"},
		{badUsage, "solve|workshop|--formula|" + strings.Repeat("p + ", 20) + "P", "p + P\n" + strings.Repeat(" ", 39) + "^\n"},
		{badUsage, "solve|workshop|--formula|--json", "a text must follow"},
		{badUsage, "solve|workshop|--formula|p|--formula|R", "compare takes several"},
		{badUsage, "solve|workshop|--formula|k*p|--set|a=2", "the formula k*p has no a"},
		{badUsage, "sweep|workshop|--formula|k*p|--over|a", "the formula k*p has no a"},
		{badUsage, "compare|workshop|--pin|mine: formula=p - R", "goes in quotes"},
		{badInput, "solve|workshop|--formula|d", "needs due dates"},
	} {
		expectWords(t, printedBy(t, c.status, strings.Split(c.line, "|")...), c.want)
	}
}

func TestChangesWithQuotes(t *testing.T) {
	name, words := splitPin(`a: "b": program="run ""C:\my dir"" k=2" formula='p' seed=2`)
	want := []change{{"program", `run "C:\my dir" k=2`}, {"formula", "p"}, {"seed", "2"}}
	if got, err := parseChanges(words); name != `a: "b"` || !slices.Equal(got, want) {
		t.Errorf("%q: %q, %v", name, got, err)
	}
}
