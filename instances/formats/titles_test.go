package formats_test

import (
	"bytes"
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/instances/formats"
)

func readTitled(t *testing.T, text string) *formats.File {
	t.Helper()
	file, err := formats.Read("shop", []byte(text), formats.Options{})
	if err != nil {
		t.Fatalf("%s: %v", text, err)
	}
	return file
}

func TestATitleGivesItsObjectiveAndLeavesOutWhatIsUnknown(t *testing.T) {
	const table = "\njob,p,r,d\nA,4,0,9\nB,6,1,8\n"
	const jobs = `"jobs": [{"duration": 4, "due": 9}, {"duration": 6, "due": 8}]}`
	for text, leftOut := range map[string][]string{
		"1|r|Lmax" + table:                         nil,
		"Exercise 2: 1 | r_j, d_j | L_max" + table: nil,
		"1|r_j,d_j|Lmax\nWeek 3" + table:           nil,
		"Problem,1|r|Lmax" + table:                 nil,
		table + "\n1|r|Lmax":                       nil,
		"# 1|r,glorp|Lmax" + table:                 {`term "glorp"`},
		"Q3|r|Lmax" + table:                        {`term "Q3"`},
		`{"problem": "1||Lmax", ` + jobs:           nil,
		`{"name": "1|pmtn|Lmax", ` + jobs:          nil,
		`{"name": "1|batch|Lmax", ` + jobs:         {"batches"},
	} {
		in := readTitled(t, text).Instances[0]
		if in.StatedObjective != instances.Lateness || !slices.Equal(in.LeftOut, leftOut) || len(in.Jobs) != 2 {
			t.Errorf("%s: %d jobs, the objective %v, and %q left out", text, len(in.Jobs), in.StatedObjective, in.LeftOut)
		}
	}
}

func TestNoBuiltInShopsDescriptionQualifiesIt(t *testing.T) {
	for _, name := range instances.BuiltinNames() {
		in, _ := instances.Builtin(name)
		if in.OperationCount() > 225 {
			continue
		}
		var saved bytes.Buffer
		if err := formats.Write(&saved, in, formats.JSON); err != nil {
			t.Fatal(err)
		}
		if back := readTitled(t, saved.String()).Instances[0]; back.LeftOut != nil {
			t.Errorf("%s comes back without %q", name, back.LeftOut)
		}
	}
}
