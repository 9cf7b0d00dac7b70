package hit

import (
	"testing"

	"shoplab/viz/internal/kit"
)

func named(text string) func(kit.Point) Target { return Always(Target{Kind: OnValue, Text: text}) }

func TestAtFindsWhatIsOnTopOrNear(t *testing.T) {
	sheet := kit.Rect(0, 0, 200, 100)
	var m Map
	m.Box(kit.Rect(0, 0, 40, 40), named("below"))
	m.Box(kit.Rect(20, 0, 40, 40), named("on top"))
	m.Disc(kit.Pt(100, 20), 10, sheet, named("left dot"))
	m.Disc(kit.Pt(108, 20), 10, sheet, named("right dot"))
	m.Curve(kit.Bow(kit.Pt(0, 80), kit.Pt(100, 80), 0), 0, sheet, named("line"))
	for at, want := range map[kit.Point]string{
		kit.Pt(10, 10):  "below",
		kit.Pt(30, 10):  "on top",
		kit.Pt(44, 10):  "on top",
		kit.Pt(46, 10):  "",
		kit.Pt(103, 20): "left dot",
		kit.Pt(105, 20): "right dot",
		kit.Pt(50, 83):  "line",
	} {
		if got := m.At(at).Text; got != want {
			t.Errorf("at %v is %q, want %q", at, got, want)
		}
	}
}

func TestABarIsCutToItsAreaAndANodeIsNot(t *testing.T) {
	box, area := kit.Rect(-10, 0, 10, 20), kit.Rect(0, 0, 100, 100)
	var m Map
	for _, round := range []bool{false, true} {
		m.Operation(Operation{Box: box, Round: round}, area, nil)
	}
	if m.Operations[0].Box != kit.Rect(0, 0, 10, 20) || m.Operations[1].Box != box {
		t.Errorf("got %v", m.Operations)
	}
}
