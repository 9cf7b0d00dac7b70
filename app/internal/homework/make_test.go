package homework

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"shoplab/instances/formats"
	"shoplab/internal/storage"
	"shoplab/solver"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func following(method solver.Method) Request {
	return Request{Settings: new(solver.Paper.Settings(method))}
}

func sptPlan() Plan { return must(following(solver.SPT).Plan()) }

func class(size int) (students []Student) {
	for i := range size {
		students = append(students, Student{Name: fmt.Sprint("Student ", i), ID: fmt.Sprint(1000 + i)})
	}
	return students
}

func filesOf(store storage.Store, dir string) (paths []string) {
	_ = fs.WalkDir(store, dir, func(path string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() {
			paths = append(paths, strings.TrimPrefix(path, dir+"/"))
		}
		return err
	})
	return paths
}

func TestASetHasItsFilesAndNothingThatLeadsToAnAnswer(t *testing.T) {
	store, plan := &storage.Memory{}, sptPlan()
	plan.Seed = 987654
	var last [2]int
	options := Options{Progress: func(done, total int) { last = [2]int{done, total} }}
	must(Make(t.Context(), store, "week", []Student{{Name: "Ada"}}, plan, options))
	want := []string{"answers/Ada.csv", "answers.pdf", "questions.pdf", "set.json", "students/Ada.csv", "students/Ada.pdf"}
	if got := filesOf(store, "week"); !slices.Equal(got, want) || last[0] != last[1] {
		t.Errorf("files %q, progress %v", got, last)
	}
	text := string(must(fs.ReadFile(store, "week/students/Ada.csv")))
	if !strings.HasPrefix(text, "job,step,machine,duration,start\n") || strings.Count(text, "\n") != 1+4*3 {
		t.Errorf("more than the bare shop:\n%s", text)
	}
	read := must(formats.Read("Ada.csv", []byte(text), formats.Options{})).Instances[0]
	if read.Fingerprint() != must(Open(store, "week")).Assignments[0].Instance.Fingerprint() {
		t.Error("the student's shop is not the set's")
	}
}

func TestAnInstanceDependsOnItsStudentAlone(t *testing.T) {
	shops := func(seed uint64, students ...Student) (prints []string) {
		plan := sptPlan()
		plan.Seed = seed
		b := must(bandOf(t.Context(), plan))
		for _, identity := range identities(students) {
			prints = append(prints, must(b.exerciseFor(t.Context(), identity)).in.Fingerprint())
		}
		return prints
	}
	first := shops(1, Student{Name: "Ann Lee"}, Student{Name: "Bo", ID: "7"})
	later := shops(1, Student{Name: "Bob", ID: "7"}, Student{Name: "Cy"}, Student{Name: "Cy"}, Student{Name: "LEE, Ann"})
	if first[0] != later[3] || first[1] != later[0] {
		t.Error("another roster changed a student's shop")
	}
	if first[0] == first[1] || later[1] == later[2] || first[0] == shops(2, Student{Name: "Ann Lee"})[0] {
		t.Error("two students, or two seeds, have one shop")
	}
}

func TestAnEarlierSetIsChangedOnlyWhenAsked(t *testing.T) {
	store, plan, other := &storage.Memory{}, sptPlan(), must(following(solver.LPT).Plan())
	again := func(name string, plan Plan, options Options) (*Set, error) {
		return Make(t.Context(), store, "week", []Student{{Name: name}}, plan, options)
	}
	first := must(again("Ada", plan, Options{}))
	if err := storage.WriteBytes(store, "week/students/Cy.pdf", []byte("mine")); err != nil {
		t.Fatal(err)
	}
	if _, err := again("Bo", plan, Options{}); !errors.Is(err, ErrExists) {
		t.Errorf("unasked: %v", err)
	}
	if _, err := again("Bo", other, Options{Add: true}); err == nil {
		t.Error("added under another plan")
	}
	longer := must(again("Bo", must(PlanOf(store, "week")), Options{Add: true})).Assignments
	if len(longer) != 2 || longer[0].Instance.Fingerprint() != first.Assignments[0].Instance.Fingerprint() {
		t.Errorf("after adding: %v", longer)
	}
	if _, err := again("cy", other, Options{Replace: true}); err == nil || !strings.Contains(err.Error(), "in the way") {
		t.Errorf("over somebody's file: %v", err)
	}
	must(again("Di", other, Options{Replace: true}))
	if got := filesOf(store, "week/students"); !slices.Equal(got, []string{"Cy.pdf", "Di.csv", "Di.pdf"}) {
		t.Errorf("after replacing: %q", got)
	}
}

// fullDisk fails at the last file of a set.
type fullDisk struct{ storage.Store }

func (d fullDisk) Write(path string, fill func(io.Writer) error) error {
	if strings.HasSuffix(path, questionsFile) {
		return errors.New("the disk is full")
	}
	return d.Store.Write(path, fill)
}

func TestHalfASetDoesNotPassForWhole(t *testing.T) {
	store := &storage.Memory{}
	ctx, stop := context.WithCancel(t.Context())
	defer stop()
	_, err := Make(ctx, store, "week", class(2), sptPlan(), Options{Progress: func(int, int) { stop() }})
	if !errors.Is(err, context.Canceled) || filesOf(store, "week") != nil {
		t.Errorf("stopped: %v, files %q", err, filesOf(store, "week"))
	}
	if _, err := Make(t.Context(), fullDisk{store}, "week", class(2), sptPlan(), Options{}); err == nil {
		t.Error("a full disk went unnoticed")
	}
	if _, err := Open(store, "week"); err == nil {
		t.Error("half a set opens")
	}
	must(Make(t.Context(), store, "week", class(1), sptPlan(), Options{}))
	if got := filesOf(store, "week/answers"); len(got) != 1 {
		t.Errorf("made again: %q", got)
	}
}

func TestEachMethodGetsAShopThatSuitsIt(t *testing.T) {
	for method := range usualShops {
		b, err := bandOf(t.Context(), must(following(method).Plan()))
		if err != nil {
			t.Errorf("%s: %v", method, err)
			continue
		}
		e := must(b.exerciseFor(t.Context(), "a"))
		if !method.Useful(e.in, b.plan.Objective) || e.decisions() == 0 || !e.result.BestRun().Check(e.in).Feasible() {
			t.Errorf("%s gets %s", method, b.plan)
		}
	}
}

func TestWhatCannotBeSetIsRefused(t *testing.T) {
	johnson, hu := following(solver.Johnson), following(solver.Hu)
	johnson.Machines, hu.MinDuration, hu.MaxDuration = new(3), new(int64(1)), new(int64(9))
	for want, request := range map[string]Request{
		"two machines": johnson, "same time": hu, "at most 8": {Jobs: new(9)}, "trivial": {Jobs: new(1)},
		"no steps": following(solver.Branch),
	} {
		store := &storage.Memory{}
		_, err := Make(t.Context(), store, "week", class(1), must(request.Plan()), Options{})
		if err == nil || !strings.Contains(err.Error(), want) || filesOf(store, "week") != nil {
			t.Errorf("want %q, got %v", want, err)
		}
	}
	if checkStudents(class(MaxStudents+1)) == nil || checkStudents(append(class(1), class(1)...)) == nil {
		t.Error("too many students, or one id twice, passed")
	}
}

func TestNamesBecomeFilesOnEverySystem(t *testing.T) {
	rows := []struct{ name, id, file string }{
		{"Zoë O'Neil", "1", "Zoë O'Neil"}, {"王小明", "", "王小明"}, {"../a\\b:c. ", "", "_a_b_c"}, {"..", "", "_"},
		{"con", "", "con_"}, {"Nul. X", "", "Nul_. X"}, {"Connie", "", "Connie"},
		{strings.Repeat("€", 300), "", strings.Repeat("€", 33)},
		{"Ann Lee", "2", "Ann Lee (2x)"}, {"ann lee", "3/4", "ann lee (3_4)"}, {"Ann Lee (2)", "", "Ann Lee (2)"},
		{"José", "", "José (2)"}, {"Jose", "", "Jose (1)"},
	}
	var students []Student
	for _, row := range rows {
		students = append(students, Student{Name: row.name, ID: row.id})
	}
	if notes := nameFiles(students); len(notes) != 1 {
		t.Errorf("notes %q", notes)
	}
	for i, row := range rows {
		if students[i].File != row.file {
			t.Errorf("%q has the file %q, want %q", row.name, students[i].File, row.file)
		}
	}
}
