package formats_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"shoplab/instances/formats"
)

const datedShop = "J1 d100 w2: M1 30, M2 20, M3 25; J2 r5 d90: M3 10, M1 40, M2 15"

// layoutCases give a layout, a file, and its shop or part of its refusal.
var layoutCases = [][3]string{
	{"jobs machines; each job: (machine time)*", "2 3\n0 30 1 20\n2 25\n2 10 0 40 1 15", usualShop},
	{"n m _; job: w r d (p machine)...", "Week 3\n2 3 9\n2 0 100 30 1 20 2 25 3\n1 5 90 10 3 40 1 15 2", datedShop},
	{"jobs machines; each job: (machine time)* due", "2 3\n0 3 1 2 9\n2 1 8", "J1 d9: M1 3, M2 2; J2 d8: M3 1"},
	{"machines jobs; each job: time-by-machine*; each job: machine*", "3 2\n30 20 25\n40 15 10\n1 2 3\n3 1 2", usualShop},
	{"each job: time-by-machine*; each job: place*", "30 20 25\n40 15 10\n1 2 3\n2 3 1", usualShop},
	{"jobs machines; each machine: time*; each job: machine*", "2 3\n30 40\n20 15\n25 10\n0 1 2\n2 0 1", usualShop},
	{"jobs machines; each machine: skip time*", "2 2\n1 3 4\n2 5 6", "J1: M1 3, M2 5; J2: M1 4, M2 6"},
	{"jobs machines; each job: count; each job: (machine time)*", "2 2\n2 1\n0 3 1 2\n1 4", "J1: M1 3, M2 2; J2: M2 4"},
	{"jobs machines; each job: due count (choices (machine time)*)*", "1 2\n9 2 2 1 3 2 4 1 2 5", "J1 d9: M1 3|M2 4, M2 5"},
	{"jobs=2 machines=1; each job: time; each job: weight; each job: due", "3 4 2\n1 9 8", "J1 d9 w2: M1 3; J2 d8: M1 4"},
	{"skip*2; each operation: job step machine time", "7 7\n1 2 1 20\n2 1 0 5\n1 1 0 30", "J1: M1 30, M2 20; J2: M1 5"},
	{"jobs machines; each job: (machine time)*; rest", "jobs: 1\nmachines: 2\ndoor: 0,3 1,2\n5 6 7", "door: M1 3, M2 2"},
	{"jobs machines; each job: time; each machine: setup*", "2 1\n3 4\n0 5\n6 0", "J1: M1 3 (J1); J2: M1 4 (J2); {M1 J1>J2 5 J2>J1 6}"},
	{"jobs machines; each job: time due", "1 2\n3 9", "J1 d9: M1.1 3|M1.2 3; {M1.1 in M1}; {M1.2 in M1}"},
	{"each job: (time machine)*", "x = [[(3, 0), (2, 1)],\n [(4, 1)]]", "J1: M1 3, M2 2; J2: M2 4"},
	{"jobs machines; each job: due time*", "2 3\n9 1 2 3\n8 1 2", "line 3: the file ends where a time of job 2 was expected"},
	{"jobs machines; each job: (machine time)*", "3 2\n0 3 1 2\n1 4 0 1", "line 3: the file ends after 2 of its 3 jobs"},
	{"jobs machines; each job: (machine time)*", "1 2\n0 3 9 2", `line 2: a machine of job 1 was expected here, but "9" is not one of the 2 machines`},
	{"jobs machines; each job: (machine time)*", "1 2\n0 3 1 2\n55", `line 3: the layout fits 1 job and ends here, but 1 more number follows`},
	{"jobs machines; each job: (machine time)*", "1 2\n0 3 1 2O", `line 2: the duration "2O" is not a number`},
	{"jobs machines; each job: colour time*", "1", `"colour" is none of the words`},
	{"jobs machines due; each job: time*", "1", `due belongs after "each job:"`},
	{"each job: (machine time*", "1", "a bracket is not closed"},
	{"each job: due* time", "1", "due cannot be repeated"},
	{"each job: machine*", "1", "needs the word time"},
}

func TestLayouts(t *testing.T) {
	for _, test := range layoutCases {
		file, err := formats.Read("shop", []byte(test[1]), formats.Options{Layout: test[0]})
		if err == nil && spell(file.Instances[0]) != test[2] {
			t.Errorf("%s: got %q, want %q", test[0], spell(file.Instances[0]), test[2])
		} else if err != nil && !strings.Contains(err.Error(), test[2]) {
			t.Errorf("%s: got %q, want %q", test[0], err, test[2])
		}
	}
}

func TestSeveralInstancesInOneStream(t *testing.T) {
	for _, test := range [][2]string{
		{"jobs=2 machines=1; each job: time; each job: due", "3 4 9 8 5 6 7 7"},
		{"", "2 2 4\n0 9 1 2 1 3 2 2\n0 8 2 2 2 4 1 1\n2 2 4\n0 19 1 2 1 3 2 2\n0 18 2 2 2 4 1 1"},
		{"", "data.1:\n2 2\n0 3 1 2\n1 4 0 1\nneh:\n7\n2 1\ndata.2:\n2 2\n0 5 1 2\n1 4 0 1\nneh:\n9\n1 2"},
	} {
		if file, err := formats.Read("shop", []byte(test[1]), formats.Options{Layout: test[0]}); err != nil || len(file.Instances) != 2 {
			t.Errorf("%q: got %v, want two instances", test[1], err)
		}
	}
}

func TestSeveralShopsInOneTable(t *testing.T) {
	for text, want := range map[string]int{
		"job,p,d\nA,4,9\nB,3,5\nbest order: B A\njob,p,d\nA,2,7\nB,6,8":              2,
		"instance,job,p,d\nx,1,1,2\nx,2,2,4\ny,1,2,3\ny,2,1,6":                       2,
		"job,machine,time\nA,saw,4\nA,drill,2\n\njob,machine,time\nA,saw,5":          2,
		"job,machine,time\nA,saw,4\nB,saw,2\njob,machine,time\nA,drill,5\nB,drill,1": 1,
	} {
		if file, err := formats.Read("shop", []byte(text), formats.Options{}); err != nil || len(file.Instances) != want {
			t.Errorf("%q: got %v, %v, want %d instances", text, file, err, want)
		}
	}
}

func TestTimesAsParallelMachines(t *testing.T) {
	for _, options := range []formats.Options{{}, {Layout: "jobs machines; each job: time*"}} {
		options.Reading = "parallel-machines"
		mustSpell(t, []byte("2 3\n7 5 9\n6 9999 4"), options, "J1: M1 7|M2 5|M3 9; J2: M1 6|M3 4")
	}
}

func previewOf(tb testing.TB, text, layout string) (*formats.Preview, error) {
	path := filepath.Join(tb.TempDir(), "shop.txt")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		tb.Fatal(err)
	}
	return formats.PreviewFile(path, layout)
}

func TestGivingRolesLeadsToTheLayout(t *testing.T) {
	const usual = "jobs machines; each job: (machine time)*"
	for _, test := range []struct {
		text, from, want string
		roles            []string // a number's position and its role
	}{
		{"2 3\n2 0 100 1 30 2 20 3 25\n1 5 90 3 10 1 40 2 15", usual, "jobs machines; each job: weight release due (machine time)*", []string{"2 weight", "3 release", "4 due"}},
		{"2 3\n1 30 2 20 3 25 2 100\n3 10 1 40 2 15 1 90", usual, "jobs machines; each job: (machine time)* weight due", []string{"9 due", "8 weight"}},
		{"2 3\n30 1 20 2 25 3\n10 3 40 1 15 2", usual, "jobs machines; each job: (time machine)*", []string{"2 time"}},
		{"3 2\n1 30 2 20 3 25\n3 10 1 40 2 15", usual, "machines jobs; each job: (machine time)*", []string{"0 machines"}},
		{"2 2\n0 3 1 2\n1 4 0 1\n9 8\n2 1", usual, "jobs machines; each job: (machine time)*; each job: due; each job: weight", []string{"10 due", "12 weight"}},
		{"2\n3\n77\n0\n15\n4 3 5\n1\n14\n2 6 3", "", "jobs machines skip; each job: job release time*", []string{"4 release"}},
		{"2 3\n30 20 25\n40 15 10\n1 2 3\n3 1 2", "", "jobs machines; each job: time-by-machine*; each job: machine*", []string{"3 time-by-machine"}},
	} {
		p, err := previewOf(t, test.text, test.from)
		for _, pin := range test.roles {
			var number int
			var role formats.Role
			if _, _ = fmt.Sscan(pin, &number, &role); err == nil {
				p, err = p.WithRole(number, role)
			}
		}
		if err != nil {
			t.Errorf("%q: %v", test.text, err)
		} else if p.Layout != test.want || p.Err != nil {
			t.Errorf("%q: got %q (%v), want %q", test.text, p.Layout, p.Err, test.want)
		}
	}
}

func TestPreviewMarksTheFaultInALongFile(t *testing.T) {
	t.Parallel()
	p, err := previewOf(t, "200 2\n"+strings.Repeat("0 3 1 2\n", 150)+"0 3 7 2\n"+strings.Repeat("1 3 0 2\n", 49), "")
	if err != nil {
		t.Fatal(err)
	}
	marked := p.Lines[len(p.Lines)-2]
	if len(p.Lines) > 20 || marked.Line != 152 || marked.Words[2] != (formats.PreviewWord{Text: "7", Number: 604, Role: "machine", Faulty: true}) {
		t.Errorf("%s gives %d lines, and last %+v", p.Layout, len(p.Lines), marked)
	}
}

func FuzzLayout(f *testing.F) {
	for _, test := range layoutCases {
		f.Add(test[0], []byte(test[1]))
	}
	f.Fuzz(func(t *testing.T, layout string, data []byte) { checkRead(t, data, formats.Options{Layout: layout}) })
}

func FuzzPreview(f *testing.F) {
	for i, test := range layoutCases {
		f.Add(test[0], test[1], uint8(i), uint8(i))
	}
	f.Fuzz(func(t *testing.T, layout, text string, number, role uint8) {
		p, err := previewOf(t, text, layout)
		if err == nil {
			p, err = p.WithRole(int(number), formats.Roles()[int(role)%len(formats.Roles())])
		}
		if err == nil && formats.CheckLayout(p.Layout) != nil {
			t.Errorf("the layout %q cannot be read back", p.Layout)
		}
	})
}
