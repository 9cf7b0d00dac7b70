package drawing

import (
	"image"
	"strings"
	"testing"

	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
	"shoplab/viz/internal/surface"
)

func changed(t *testing.T, preset solver.Preset, method solver.Method, changes string) solver.Settings {
	t.Helper()
	settings := preset.Settings(method)
	for _, change := range strings.Fields(changes) {
		name, value, _ := strings.Cut(change, "=")
		if err := settings.SetText(name, value); err != nil {
			t.Fatal(err)
		}
	}
	return settings
}

// headed returns the texts below the title, with a bar between them, and the notes.
func headed(s scene.Scene, subtitle string, sources ...Source) (string, []string) {
	canvas, finish := surface.NewRaster(image.NewRGBA(image.Rect(0, 0, 560, 240)), 1)
	defer finish()
	d := newDrawing(kit.NewSheet(canvas, false, false), s, View{})
	d.Sources = sources
	d.HeadingOf("Title", subtitle)
	var texts []string
	for _, label := range d.Labels[1:] {
		texts = append(texts, label.Text)
	}
	return strings.Join(texts, "|"), d.Layout.Notes
}

func TestTheHeadingNamesWhatDiffersFromTheNearestPreset(t *testing.T) {
	paper, fast := changed(t, solver.Paper, solver.SAC, ""), changed(t, solver.Paper, solver.SAC, "cooling=0.72 runs=9")
	for want, sources := range map[string][]Source{
		"Run 1|· Paper preset":                           {{Settings: paper}},
		"Run 1|· Paper preset with Cooling 0.72, Runs 9": {{Settings: fast}},
		"Run 1|· Paper preset with Runs 9":               {{Settings: fast, Shown: []string{"cooling"}}},
		"Run 1|· Tuned preset with Runs 9":               {{Settings: changed(t, solver.Tuned, solver.SAC, "runs=9")}},
		"Run 1|· Changed: Generations 7":                 {{Settings: changed(t, solver.Paper, solver.GA, "generations=7")}},
		"Run 1":                                          {{Settings: changed(t, solver.Paper, solver.SPT, "cooling=0.72")}},
		"Run 1|· a: Paper preset; b: Paper preset with Cooling 0.72, Runs 9": {
			{Name: "a", Settings: paper}, {Name: "b", Settings: fast},
		},
	} {
		if got, notes := headed(scene.Scene{}, "Run 1", sources...); got != want || notes != nil {
			t.Errorf("got %q and the notes %q, want %q", got, notes, want)
		}
	}
}

func TestTheHeadingDoesNotRepeatTheEffectOfAChange(t *testing.T) {
	const effect = "Cooling 0.95 → 0.72: the mean is 40 ± 9 worse, on a sixth of the iterations"
	s := scene.Scene{Before: &solver.Result{Settings: changed(t, solver.Paper, solver.SAC, "runs=9")}}
	source := Source{Settings: changed(t, solver.Paper, solver.SAC, "cooling=0.72 runs=9")}
	if got, _ := headed(s, effect, source); got != effect+"|Otherwise Paper preset with Runs 9" {
		t.Errorf("got %q", got)
	}
}

func TestSettingsWithoutRoomAreCountedAndNoted(t *testing.T) {
	settings := changed(t, solver.Paper, solver.SAC, "start-t=0.4 cooling=0.7 step=9 end-t=0.1 runs=9 phases=3 "+
		"apc-threshold=0.8 sec-threshold=0.7 dpc-threshold=0.65 penalty-scale=3 start=random neighbourhood=all")
	got, notes := headed(scene.Scene{}, "Run 1", Source{Settings: settings})
	named := strings.Count(got, ",") // each is followed by one
	if !strings.HasSuffix(got, "and "+kit.Count(12-named)+" more") || strings.Contains(got, "…") {
		t.Errorf("got %q", got)
	}
	if len(notes) != 1 || strings.Count(notes[0], ",") != 11 {
		t.Errorf("notes %q", notes)
	}
}
