package lessons

import (
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/labtest"
	"shoplab/app/internal/lesson"
	"shoplab/instances"
	"shoplab/instances/library"
	"shoplab/internal/storage"
)

func newLessons(b *labtest.Bench, setUp func(*instances.Instance, lesson.Setup)) *Lessons {
	store := new(storage.Memory)
	return New(b.Core, Needs{
		Documents: store, Shelf: library.OpenFS(store), SetAside: func() func() { return nil }, SetUp: setUp,
	})
}

func TestALessonIsTurnedWithinItsSteps(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	var shown []string
	setUp := func(in *instances.Instance, _ lesson.Setup) { shown = append(shown, in.Name) }
	ls := newLessons(b, setUp)
	own := &lesson.Lesson{Title: "Own", Steps: []lesson.Step{
		{Setup: lesson.Setup{Instance: "bakery"}},
		{Setup: lesson.Setup{Instance: "workshop"}},
		{Setup: lesson.Setup{Instance: "missing"}},
	}}
	b.Do(func() { ls.Show(own, 0) })
	b.Do(func() { ls.Turn(-1) })
	b.Do(func() { ls.Turn(1) })
	ls.Turn(1)
	b.Settle()
	if !slices.Equal(shown, []string{"bakery", "workshop"}) || ls.Place().Step != 1 {
		t.Errorf("shown %v; at step %d", shown, ls.Place().Step)
	}
	if len(b.Failures) != 1 || !strings.HasPrefix(b.Failures[0].Error(), "Own, step 3: ") {
		t.Errorf("failures %v", b.Failures)
	}
}

func TestOnlyGoingOnLeadsToTheNextLesson(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	ls := newLessons(b, func(*instances.Instance, lesson.Setup) {})
	steps := []lesson.Step{{Setup: lesson.Setup{Instance: "bakery"}}}
	first := &lesson.Lesson{Steps: steps, Next: &lesson.Lesson{Steps: steps}}
	b.Do(func() { ls.Show(first, 0) })
	b.Do(func() { ls.Turn(1) })
	if ls.Place().Lesson != first {
		t.Error("a clicker has left the lesson")
	}
	b.Do(ls.GoOn)
	b.Do(ls.GoOn)
	if ls.Place().Lesson != first.Next {
		t.Errorf("the place is %+v", ls.Place())
	}
}
