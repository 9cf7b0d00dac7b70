package deal

import (
	"slices"
	"sync"
)

// A Hand holds the numbers of the runs that one worker has still to make, in order.
// The first is under way, and is never stolen.
type Hand struct {
	table   *table
	numbers []int
}

type table struct {
	sync.Mutex
	hands []*Hand
}

// Out deals the numbers from 0 to runs − 1 in turn. No hand is empty.
func Out(runs, workers int) []*Hand {
	t := new(table)
	for range min(runs, workers) {
		t.hands = append(t.hands, &Hand{table: t})
	}
	for number := range runs {
		hand := t.hands[number%len(t.hands)]
		hand.numbers = append(hand.numbers, number)
	}
	return t.hands
}

// Numbers returns what the hand holds now.
func (h *Hand) Numbers() []int {
	h.table.Lock()
	defer h.table.Unlock()
	return slices.Clone(h.numbers)
}

// IsNext reports whether a number is the hand's first.
func (h *Hand) IsNext(number int) bool {
	h.table.Lock()
	defer h.table.Unlock()
	return len(h.numbers) > 0 && h.numbers[0] == number
}

// Done takes away the first number, and returns how many are left.
func (h *Hand) Done() int {
	h.table.Lock()
	defer h.table.Unlock()
	h.numbers = h.numbers[1:]
	return len(h.numbers)
}

// Steal fills an empty hand with the later half of the fullest, and reports whether that is anything.
func (h *Hand) Steal() bool {
	h.table.Lock()
	defer h.table.Unlock()
	fullest := slices.MaxFunc(h.table.hands, func(a, b *Hand) int { return len(a.numbers) - len(b.numbers) })
	kept := (len(fullest.numbers) + 1) / 2
	fullest.numbers, h.numbers = fullest.numbers[:kept], fullest.numbers[kept:]
	return len(h.numbers) > 0
}
