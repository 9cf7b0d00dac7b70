package marking

import (
	"context"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/homework"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
)

// Ann's shop has the optimum 7, with J2 first, which is also SPT's way. With J1 first it takes 9.
const (
	annsShop       = "job,step,machine,duration\nJ1,1,M1,3\nJ1,2,M2,2\nJ2,1,M1,1\nJ2,2,M2,4\n"
	optimal        = "job,step,start\nJ1,1,1\nJ1,2,5\nJ2,1,0\nJ2,2,1\n"
	slow           = "job,step,start\nJ1,1,0\nJ1,2,3\nJ2,1,3\nJ2,2,5\n"
	overlapping    = "job,step,start\nJ1,1,0\nJ1,2,5\nJ2,1,0\nJ2,2,1\n"
	fromOne        = "job,step,start\nJ1,1,2\nJ1,2,6\nJ2,1,1\nJ2,2,2\n"
	onWrongMachine = "job,step,machine,start\nJ1,1,M1,1\nJ1,2,M1,5\nJ2,1,M1,0\nJ2,2,M2,1\n"
	bosShop        = "job,step,machine,duration\nJ1,1,M1,5\nJ1,2,M2,5\nJ2,1,M2,6\nJ2,2,M1,6\n"
	bosAnswer      = "job,step,machine,start,end,duration\nJ1,1,M1,0,5,5\nJ1,2,M2,6,11,5\nJ2,1,M2,0,6,6\nJ2,2,M1,6,12,6\n"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func assigned(name, shop string) homework.Assignment {
	in := must(formats.Read("shop.csv", []byte(shop), formats.Options{})).Instances[0]
	return homework.Assignment{Student: homework.Student{Name: name, File: name}, Instance: in}
}

func pair() *homework.Set {
	ann, bo := assigned("Ann Lee", annsShop), assigned("=Bo Lee", bosShop)
	return &homework.Set{Assignments: []homework.Assignment{ann, bo}}
}

type files map[string]string

func (f files) stored() *storage.Memory {
	store := &storage.Memory{}
	must(0, store.MkdirAll("in"))
	for name, content := range f {
		must(0, store.MkdirAll(path.Dir("in/"+name)))
		must(0, storage.WriteBytes(store, "in/"+name, []byte(content)))
	}
	return store
}

func marked(t *testing.T, set *homework.Set, handedIn files) *Grades {
	t.Helper()
	return must(Mark(t.Context(), handedIn.stored(), set, []string{"in"}, Options{}))
}

func TestEachHandInGetsItsVerdictAndSpoilsNoOther(t *testing.T) {
	for _, c := range []struct {
		handedIn      files
		verdict       Verdict
		value, remark string
	}{
		{files{"ann lee.csv": optimal}, Right, "7", "Makespan 7, optimal."},
		{files{"ann lee.txt": "M1: J2 J1\nM2: J2 J1\n"}, Right, "7", "optimal"},
		{files{"ann lee.csv": strings.Replace(optimal, "J1,1,1", "J1,1,1.5", 1)}, Right, "7", "optimal"},
		{files{"ann lee.csv": strings.Replace(optimal, "J1,2,5", "J1,2,5.5", 1)}, Wrong, "7.5", "0.5 above"},
		{files{"ann lee.csv": slow}, Wrong, "9", "Makespan 9, 2 above the optimum 7."},
		{files{"ann lee.csv": overlapping}, Infeasible, "", "M1"},
		{files{}, Missing, "", "No file"},
		{files{"lee.csv": optimal}, Missing, "", "also fits another student: lee.csv"},
		{files{"set.json": "{}", "answers/Ann Lee.csv": optimal}, Missing, "", "No file"},
		{files{"ann lee.csv": ""}, Unreadable, "", "it is empty"},
		{files{"ann lee.pdf": "%PDF-1.4"}, Unreadable, "", "a PDF"},
		{files{"ann lee.csv": "\x00\x01\x02junk"}, Unreadable, "", "ann lee.csv: "},
		{files{"ann lee.csv": annsShop}, Unreadable, "", "the instance, not a schedule"},
		{files{"ann lee.csv": bosAnswer}, Infeasible, "", "another student's instance. That instance is of =Bo Lee."},
		{files{"ann lee.csv": onWrongMachine}, Infeasible, "", "line 3: step 2 of J1 needs M2, not M1."},
		{files{"ann lee.csv": strings.TrimSuffix(optimal, "J2,2,1\n")}, Infeasible, "", "J2 has 2 operations"},
		{files{"ann lee.csv": strings.Replace(optimal, "J1,2,5", "J1,2,S", 1)}, Unreadable, "", "not a number"},
		{files{"ann lee.csv": fromOne}, Wrong, "8", "The order is right, but operations could start earlier. " +
			"J2 on M1 starts at 1, and could at 0."},
		{files{"ann lee.csv": strings.Replace(slow, "J2,2,5", "J2,2,6", 1)}, Wrong, "10", "the same order then gives 9"},
		{files{"ann lee/a.csv": optimal, "ann lee/b.pdf": "%PDF"}, Right, "7", "Not counted: b.pdf"},
		{files{"ann lee/a.csv": optimal, "ann lee/b.csv": slow}, Wrong, "9", "(a.csv is right; b.csv is wrong)"},
	} {
		c.handedIn["bo lee.csv"] = bosAnswer
		grades := marked(t, pair(), c.handedIn)
		ann := grades.Rows[0]
		f := grades.Figures(ann)
		hasValues := f.Value == c.value && f.Optimum == "7"
		if ann.Verdict != c.verdict || !hasValues || !strings.Contains(ann.FullRemark(), c.remark) {
			t.Errorf("%q: %s, %q of %q: %s", c.handedIn, ann.Verdict, f.Value, f.Optimum, ann.FullRemark())
		}
		if bo := grades.Rows[1]; bo.Verdict != Right {
			t.Errorf("%q: Bo is %s: %s", c.handedIn, bo.Verdict, bo.Remark)
		}
		page := must(grades.Page(t.Context(), ann))
		namesBo := strings.Contains(strings.Join(page.Above, " "), "Bo Lee")
		if namesBo || (page.Scene.Given != nil) != (ann.Given != nil) {
			t.Errorf("%q: the page says %q, with the schedule %v", c.handedIn, page.Above, page.Scene.Given)
		}
	}
}

func TestTheLecturerHearsWhoseShopAStrayIsAndWhatWasSkipped(t *testing.T) {
	grades := marked(t, pair(), files{"Book1.csv": bosAnswer, "ann lee.csv": optimal + "Makespan,6,\n"})
	ann, bo := grades.Rows[0], grades.Rows[1]
	if bo.Verdict != Missing || !strings.Contains(grades.Strays[0].Remark, "those of =Bo Lee.") {
		t.Errorf("Bo is %s, beside %+v", bo.Verdict, grades.Strays)
	}
	if ann.Verdict != Right || !strings.Contains(ann.FullRemark(), `"Makespan 6"`) {
		t.Errorf("Ann is %s: %s", ann.Verdict, ann.FullRemark())
	}
}

func TestTheFirstWrongDecisionIsNamedAndMarked(t *testing.T) {
	set := pair()
	set.Plan.Settings = new(solver.Paper.Settings(solver.SPT))
	grades := marked(t, set, files{"Ann Lee.csv": slow})
	row := grades.Rows[0]
	if row.Verdict != Wrong || !strings.HasPrefix(row.Remark, "At time 0 on M1, SPT takes J2 (1), not J1 (3).") {
		t.Errorf("%s: %s", row.Verdict, row.Remark)
	}
	faults := must(grades.Page(t.Context(), row)).Scene.Faults
	if len(faults) != 1 || !slices.Contains(faults[0].Ops, instances.Op{}) {
		t.Errorf("the page marks %v", faults)
	}
}

func TestFeedbackSpeaksOfACriticalPathOnlyIfItDrawsOne(t *testing.T) {
	withSpareIdleTime := "job,step,start\nJ1,1,0\nJ1,2,3\nJ2,1,4\nJ2,2,5\n"
	for schedule, want := range map[string]bool{slow: true, fromOne: false, withSpareIdleTime: false} {
		grades := marked(t, pair(), files{"Ann Lee.csv": schedule})
		below := strings.Join(must(grades.Page(t.Context(), grades.Rows[0])).Below, " ")
		if grades.Rows[0].Verdict != Wrong || strings.Contains(below, "critical path") != want {
			t.Errorf("%q is %s, and is told %q", schedule, grades.Rows[0].Verdict, below)
		}
	}
}

func TestAnUnfinishedProofDecidesOnlyWhatItShows(t *testing.T) {
	set := pair()
	in, open := set.Assignments[0].Instance, Optimum{Proved: solver.Proved{Bound: 6}, Best: 8}
	for value, want := range map[int64]Verdict{6: Right, 7: Undecided, 8: Undecided, 9: Wrong} {
		if got := againstOptimum(in, value, open); got.Verdict != want {
			t.Errorf("%d is %s, want %s: %s", value, got.Verdict, want, got.Remark)
		}
	}
	grades := Grades{Rows: []Row{{Assignment: set.Assignments[0], Outcome: againstOptimum(in, 8, open), Optimum: open}}}
	var text strings.Builder
	must(0, grades.WriteJSON(&text))
	if !strings.Contains(text.String(), `"verdict":null`) || !strings.Contains(text.String(), `"optimum":null`) {
		t.Error(text.String())
	}
}

// panicking fails as a faulty reader would.
type panicking struct{ storage.Store }

func (p panicking) Stat(name string) (fs.FileInfo, error) { return fs.Stat(p.Store, name) }

func (p panicking) Open(name string) (fs.File, error) {
	if strings.Contains(name, "Ann") {
		panic("out of range")
	}
	return p.Store.Open(name)
}

func TestAPanicCostsOnlyItsFile(t *testing.T) {
	store := panicking{files{"Ann Lee.csv": optimal, "Bo Lee.csv": bosAnswer}.stored()}
	rows := must(Mark(t.Context(), store, pair(), []string{"in"}, Options{})).Rows
	if rows[0].Verdict != Unreadable || !strings.Contains(rows[0].Remark, "out of range") || rows[1].Verdict != Right {
		t.Errorf("got %v and %v", rows[0].Outcome, rows[1].Outcome)
	}
}

func TestMarkingThatIsStoppedGivesNoGrades(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	options := Options{Progress: func(int, int) { stop() }}
	if _, err := Mark(ctx, files{}.stored(), pair(), []string{"in"}, options); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestWritingAgainKeepsTheEarlierMarks(t *testing.T) {
	grades, store := marked(t, pair(), files{"Ann Lee.csv": slow, "+x.csv": slow}), &storage.Memory{}
	must(grades.Write(t.Context(), store, "set", Options{}))
	must(0, storage.WriteBytes(store, "set/marks/grades.csv", []byte("mine")))
	must(grades.Write(t.Context(), store, "set", Options{}))
	for name, want := range map[string]string{
		"marks/grades.csv": "mine",
		"marks-2/grades.csv": "Ann Lee,,wrong,9,7,\"Makespan 9, 2 above the optimum 7.\",Ann Lee.csv,2,,\n" +
			"'=Bo Lee,,missing,,12,No file was found that is this student's.,,,,\n" +
			",,,,,\"It fits no student. Rename it with the name or id of its student, and mark again.\",'+x.csv,,,\n",
		"marks-2/grades.json":          `{"name":"=Bo Lee","verdict":"missing","value":null,"optimum":12,`,
		"marks-2/grades.xlsx":          "PK",
		"marks-2/feedback.pdf":         "/Count 2",
		"marks-2/feedback/Ann Lee.pdf": "/Count 1",
		"marks-2/feedback/=Bo Lee.pdf": "/Count 1",
	} {
		if got := string(must(fs.ReadFile(store, "set/"+name))); !strings.Contains(got, want) {
			t.Errorf("%s lacks %q: %.300q", name, want, got)
		}
	}
}
