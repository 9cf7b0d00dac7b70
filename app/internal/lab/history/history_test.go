package history

import (
	"slices"
	"testing"
)

func TestPushingForgetsWhatWasUndoneAndWhatIsTooOld(t *testing.T) {
	var h History[string]
	for _, state := range []string{"a", "b", "c", "d"} {
		h.Push(state, 3)
	}
	before, _ := h.All()
	steps := 0
	for h.Go(-1) {
		steps++
	}
	if steps != 2 || h.Current() != "b" {
		t.Fatalf("%d steps back from d is %s", steps, h.Current())
	}
	h.Amend("B")
	h.Push("e", 3)
	if states, at := h.All(); !slices.Equal(states, []string{"B", "e"}) || at != 1 || h.CanGo(1) {
		t.Errorf("it stands at %d of %v", at, states)
	}
	if !slices.Equal(before, []string{"b", "c", "d"}) {
		t.Errorf("a list that was handed out became %v", before)
	}
}
