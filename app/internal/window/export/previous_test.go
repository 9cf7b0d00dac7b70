package export

import (
	"bytes"
	"image"
	"image/png"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2/canvas"

	"shoplab/app/internal/cli"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances/formats"
	"shoplab/viz"
)

// afterAChange returns a state in which Cooling has moved, so that there is a previous result.
func afterAChange(t *testing.T) *uitest.Rig {
	r := uitest.New(t, "workshop")
	r.State.Sliders.Type("cooling", "0.6")
	r.Settle()
	if r.State.Explorer.Before() == nil {
		t.Fatal("the change left no previous result")
	}
	return r
}

// previousCheck returns nil unless the dialog shows the check box.
func previousCheck(r *uitest.Rig) *widgets.Check {
	r.Settle()
	for _, check := range uitest.ControlsIn[*widgets.Check](r.Front()) {
		if strings.Contains(check.Text, "previous") && check.Visible() {
			return check
		}
	}
	return nil
}

func previewPixels(r *uitest.Rig) []byte {
	r.Settle()
	pictures := uitest.ControlsIn[*canvas.Image](r.Front())
	pictures = slices.DeleteFunc(pictures, func(i *canvas.Image) bool { return i.Resource != nil })
	return pictures[0].Image.(*image.RGBA).Pix
}

func filePixels(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err)
	}
	return picture.(*image.RGBA).Pix
}

func shoplab(t *testing.T, args ...string) string {
	t.Helper()
	var out, problems strings.Builder
	if status := cli.Run(args, &out, &problems, "test", nil); status != 0 {
		t.Fatalf("shoplab %q: %s", args, &problems)
	}
	return out.String()
}

func TestThePreviousResultIsOfferedOnlyWhereItShows(t *testing.T) {
	r := uitest.New(t, "workshop")
	openOn(t, r, viz.Runs.Title())
	if previousCheck(r) != nil {
		t.Error("a previous result is offered before any change")
	}

	r = afterAChange(t)
	what := openOn(t, r, viz.Gantt.Title())
	for subject, want := range map[string]bool{
		viz.Gantt.Title(): false, "The table of all runs": false,
		viz.Runs.Title(): true, viz.Cooling.Title(): true, what.Options[1]: true,
	} {
		what.SetSelected(subject)
		check := previousCheck(r)
		if what.Selected != subject || (check != nil) != want {
			t.Fatalf("%q, asked for as %q, offers the previous result: %v", what.Selected, subject, check != nil)
		}
		if want {
			without := previewPixels(r)
			check.SetChecked(true)
			if bytes.Equal(without, previewPixels(r)) {
				t.Errorf("the preview of %q does not follow", subject)
			}
			check.SetChecked(false)
		}
	}
}

func TestAChartWithThePreviousResultComesBackWhole(t *testing.T) {
	t.Chdir(t.TempDir())
	t.Setenv("SHOPLAB_HOME", t.TempDir())
	r := afterAChange(t)
	effect, _ := r.State.Explorer.Effect()
	r.State.Display.ShowChart(viz.Convergence)
	exported := func(chart viz.Chart, previous bool) string {
		r.Path = filepath.Join(t.TempDir(), "chart.png")
		openOn(t, r, chart.Title())
		previousCheck(r).SetChecked(previous)
		r.Press("Export…")
		return r.Path
	}
	for _, chart := range []viz.Chart{viz.Convergence, viz.Runs, viz.Cooling} {
		path := exported(chart, true)
		other := uitest.New(t, "bakery")
		other.State.Files.Open(path, formats.Options{})
		other.Settle()
		back, _ := other.State.Explorer.Effect()
		if back.Sentence() != effect.Sentence() || len(other.State.Notices.Notes()) > 0 {
			t.Errorf("%s comes back with %q, not %q; notes %q",
				chart, back.Sentence(), effect.Sentence(), other.State.Notices.Notes())
		}
		said := shoplab(t, "show", path, "--charts", "again", "--chart", string(chart))
		if !strings.Contains(said, effect.Sentence()) {
			t.Errorf("show says of %s: %s", chart, said)
		}
		if !bytes.Equal(filePixels(t, path), filePixels(t, "again/"+string(chart)+".png")) {
			t.Errorf("show draws another %s", chart)
		}
	}

	command := r.State.Files.Command()
	shoplab(t, strings.Fields(command)[1:]...)
	if !bytes.Equal(filePixels(t, exported(viz.Convergence, true)), filePixels(t, "charts/convergence.png")) {
		t.Errorf("%s draws another picture", command)
	}
	if said := shoplab(t, "show", exported(viz.Convergence, false)); strings.Contains(said, effect.Change) {
		t.Errorf("a previous result that was not asked for is in the recipe: %s", said)
	}
}
