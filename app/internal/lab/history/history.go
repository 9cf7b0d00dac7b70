package history

import "slices"

// Steps is the most that is worth undoing.
const Steps = 500

// StepsWithin is Steps, or fewer if so many states of a size would exceed a budget.
func StepsWithin(budget, size int) int {
	const fewest = 10
	return min(max(budget/max(size, 1), fewest), Steps)
}

// A History is a line of states, of which one is current. The zero value has none.
type History[State any] struct {
	states []State
	at     int
}

// Of returns a history that stands at one of some states.
func Of[State any](states []State, at int) History[State] { return History[State]{states, at} }

// Empty reports whether there is no state yet.
func (h *History[State]) Empty() bool { return len(h.states) == 0 }

// Current returns the state at which the history stands. There must be one.
func (h *History[State]) Current() State { return h.states[h.at] }

// All returns every state, and the index of the current one. Nothing changes that list later.
func (h *History[State]) All() (states []State, at int) { return h.states, h.at }

// Push forgets what was undone, and the oldest states beyond a limit.
func (h *History[State]) Push(state State, limit int) {
	kept := h.states[:min(h.at+1, len(h.states))]
	kept = kept[max(len(kept)+1-limit, 0):]
	h.states = slices.Concat(kept, []State{state})
	h.at = len(h.states) - 1
}

// Amend replaces the current state, which is no step to undo.
func (h *History[State]) Amend(state State) {
	h.states = slices.Clone(h.states)
	h.states[h.at] = state
}

// CanGo reports whether there is something to undo (-1) or to redo (1).
func (h *History[State]) CanGo(direction int) bool {
	return h.at+direction >= 0 && h.at+direction < len(h.states)
}

// Go undoes (-1) or redoes (1) a step, and reports whether there was one.
func (h *History[State]) Go(direction int) bool {
	if !h.CanGo(direction) {
		return false
	}
	h.at += direction
	return true
}
