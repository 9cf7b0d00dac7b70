package lab

import (
	"testing"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/labtest"
	"shoplab/app/internal/lesson"
	"shoplab/instances"
	"shoplab/internal/storage"
)

func TestTheGraphOfALargeShopOpensByTime(t *testing.T) {
	r := newRig(t, new(storage.Memory))
	open := func(jobs, machines int) func() {
		in, err := instances.Generate(instances.Recipe{Jobs: jobs, Machines: machines, MinDuration: 1, MaxDuration: 9})
		if err != nil {
			t.Fatal(err)
		}
		return func() { r.use(in) }
	}
	byStep := &lesson.Lesson{Steps: []lesson.Step{{Setup: lesson.Setup{Instance: "ta01", Settings: labtest.ShortRuns()}}}}
	for _, step := range []struct {
		name   string
		act    func()
		byTime bool
	}{
		{"the first start", func() {}, true},
		{"99 operations", open(9, 11), false},
		{"100 operations", open(10, 10), true},
		{"a lesson's step", func() { r.Lessons.Show(byStep, 0) }, false},
		{"a large shop after the lesson", open(10, 10), true},
		{"the user's choice", func() { r.Display.Set(display.ByTime, false) }, false},
		{"another large shop", open(11, 10), false},
		{"a lab file", func() {
			saved := r.wholeWork()
			r.Display.Set(display.ByTime, true)
			r.replaceWork(saved)
		}, false},
	} {
		r.do(step.act)
		if r.Display.On(display.ByTime) != step.byTime {
			t.Errorf("after %s, by time is not %v", step.name, step.byTime)
		}
	}
}
