package window

import (
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/handout"
	"shoplab/app/internal/labtest"
	"shoplab/app/internal/lesson"
	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/internal/storage"
)

func TestALecturersLessonOpensOnTheLecturersInstance(t *testing.T) {
	own, err := lesson.Parse("week3.md", "# Week 3\n## Look\n```setup\ninstance: saws\n```\nText.\n")
	if err != nil {
		t.Fatal(err)
	}
	r := &rig{t: t}
	r.Window = New(test.NewTempApp(t), Config{
		Size: fyne.NewSize(1278, 690), Home: new(storage.Memory), Documents: new(storage.Memory),
		Dispatch: r.Dispatch, Exit: func(error) { r.fyne.Close() },
		Handout: handout.Handout{
			Instances: []*instances.Instance{shoptest.Shop("saws", []int64{0, 3}, []int64{0, 4})},
			Lessons:   []*lesson.Lesson{own},
		},
	})
	t.Cleanup(r.QuitNow)
	r.lab.Sliders.Adopt(labtest.ShortRuns())
	r.lab.Begin("")
	r.settle()
	if first := r.lab.Library.Listings()[0]; first.Name != "saws" {
		t.Errorf("the list begins with %s", first.Name)
	}
	r.menus.Perform(r.lessonCommands()[0].FoldOut[0])
	r.settle()
	if r.lab.Instance().Name != "saws" || r.lab.Lessons.Place().Lesson != own {
		t.Errorf("%s is on screen, in %+v", r.lab.Instance().Name, r.lab.Lessons.Place())
	}
}
