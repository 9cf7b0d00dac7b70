package lab

import (
	"strings"
	"testing"

	"shoplab/app/internal/lesson"
	"shoplab/internal/storage"
)

const twoShops = "## One\n```setup\ninstance: bakery\nruns: 2\nstep: 3\n```\nText.\n" +
	"## Two\n```setup\ninstance: diner\ndo: random\n```\nText."

func TestEveryChartThatALessonMayNameIsAPage(t *testing.T) {
	pages := map[string]bool{}
	for _, tab := range newRig(t, new(storage.Memory)).Display.AllTabs() {
		for _, page := range tab.Pages {
			pages[string(page.Chart)], pages[page.Name] = true, true
		}
	}
	for _, name := range lesson.Charts {
		if !pages[name] {
			t.Errorf("no page is called %q", name)
		}
	}
}

func TestClosingALessonBringsBackTheWorkFromBefore(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	r.useBuiltin("workshop")
	r.do(func() { r.Sliders.Type("cooling", "0.8") })
	r.do(r.LogBook.Keep)
	r.Display.ShowNamed("commonalities")
	in, settings, result, ghost := r.Instance(), r.Settings(), r.Result(), r.Explorer.Before()

	for name, goBack := range map[string]func(){"Close": r.Lessons.Close, "Reopen": r.ReopenReplaced} {
		r.do(func() { r.Lessons.Open(tempFile(t, "own.md", twoShops)) })
		if said := r.Notices.Message(); !strings.Contains(said, "workshop is set aside") {
			t.Errorf("the lesson begins with %q", said)
		}
		r.do(r.Lessons.GoOn)
		r.do(goBack)
		if r.Instance() != in || r.Settings() != settings || r.Result() != result {
			t.Fatalf("%s leads to %s under %v", name, r.Instance().Name, r.Settings())
		}
		if effect, _ := r.Explorer.Effect(); ghost == nil || r.Explorer.Before() != ghost || effect.Finding == "" {
			t.Errorf("%s loses the result from before, or what changed: %+v", name, effect)
		}
		if r.Display.Page().Name != "commonalities" || len(r.wholeWork().Kept) != 1 || r.Lessons.Place().Lesson != nil {
			t.Errorf("%s leads to the page %s, with %d kept", name, r.Display.Page().Label, len(r.wholeWork().Kept))
		}
	}
}

func TestAnotherInstanceEndsALessonForGood(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	own := &lesson.Lesson{Steps: []lesson.Step{{Setup: lesson.Setup{Instance: "bakery", Settings: r.Settings()}}}}
	r.do(func() { r.Lessons.Show(own, 0) })
	r.useBuiltin("workshop")
	r.do(r.Lessons.Close)
	if r.Instance().Name != "workshop" {
		t.Errorf("%s is on screen", r.Instance().Name)
	}
}
