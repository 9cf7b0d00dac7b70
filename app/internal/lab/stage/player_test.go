package stage

import (
	"context"
	"testing"

	"shoplab/app/internal/labtest"
)

func TestAPlayerStepsAndPlaysThroughAnySource(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	shown, p := -1, &Player{core: b.Core}
	p.begin = func() {
		p.load(func(_ context.Context, step int) (readyStep, error) {
			return readyStep{min(step, 250), 250, func() { shown = min(step, 250) }}, nil
		})
	}
	for _, test := range []struct {
		act  func()
		want int
	}{
		{func() { p.StepBy(2); p.StepBy(1) }, 3},
		{func() { p.StepBy(-9) }, 0},
		{func() { p.SetSpeed(len(Speeds)); p.Play() }, 250},
		{func() { p.Seek(7); p.unload() }, 250},
	} {
		b.Do(test.act)
		if shown != test.want || p.Playing() {
			t.Errorf("step %d is shown, want %d; playing %v", shown, test.want, p.Playing())
		}
	}
}
