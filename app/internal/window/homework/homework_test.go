package homework

import (
	"os"
	"path/filepath"
	"testing"

	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"shoplab/app/internal/window/ui"
	"shoplab/app/internal/window/uitest"
)

func TestHomeworkIsSetAndMarked(t *testing.T) {
	r := uitest.New(t, "bakery")
	s := r.State
	env := Env{
		Host: r, Dialogs: r.Dialogs, Asker: r.Asker, Work: s.Work, Prefs: s.Prefs, Setter: s.Setter, Marker: s.Marker,
	}
	r.Show(container.NewStack(), func() {})
	pressFor := func(button, want string) {
		t.Helper()
		r.Press(button)
		if !uitest.Says(r.Front(), want) {
			t.Fatalf("after %s, nothing says %q", button, want)
		}
	}

	env.Set()
	r.Path = r.WriteFile("class.csv", "name,id\nAda,1\nBob,2\n")
	dir := filepath.Join(filepath.Dir(r.Path), "homework")
	pressFor("Roster…", "2 students")
	pressFor("Roster…", "nothing can prevent that")
	pressFor("Make", "Set homework for 2 students in "+dir)
	pressFor("Make", "holds a set of homework already")
	if main := r.Dialogs.Top().Main.Text; main != "Add new students" {
		t.Errorf("Enter presses %s", main)
	}
	pressFor("Replace", "Set homework for 2 students")
	r.Press("Close")

	answer, err := os.ReadFile(filepath.Join(dir, "answers", "Ada.csv"))
	if err != nil {
		t.Fatal(err)
	}
	r.Path = filepath.Dir(r.WriteFile("ada.csv", string(answer)))
	if err := os.WriteFile(filepath.Join(r.Path, "eve.csv"), answer, 0o600); err != nil {
		t.Fatal(err)
	}
	env.Mark()
	pressFor("Folder…", "2 students")
	pressFor("Mark", "1 right, 1 missing. 1 file could not be matched to a student: rename, and mark again. "+
		"The grade sheet and the feedback are in "+filepath.Join(dir, "marks"))
	if uitest.ControlsIn[*canvas.Image](r.Front())[0].Image == ui.Blank {
		t.Error("no schedule is shown at first")
	}
	for line, want := range []string{"eve.csv: It fits no student", "optimal", "No file was found"} {
		s.Marker.Select(line)
		r.Settle()
		drawn := uitest.ControlsIn[*canvas.Image](r.Front())[0].Image != ui.Blank
		if !uitest.Says(r.Front(), want) || drawn != (want == "optimal") {
			t.Errorf("line %d should say %q; a schedule is drawn: %v", line, want, drawn)
		}
	}
}
