package workqueue

import (
	"slices"
	"testing"
)

func TestAnEmptyQueueStealsAllButTheRunUnderWay(t *testing.T) {
	queues := Split(7, 2)
	slow, fast := queues[0], queues[1]
	var made []int
	for more := true; more; more = fast.Steal() {
		for _, number := range fast.Numbers() {
			made = append(made, number)
			fast.Done()
		}
	}
	if want := []int{1, 3, 5, 4, 6, 2}; !slices.Equal(made, want) {
		t.Errorf("the fast worker made %v, not %v", made, want)
	}
	if !slow.IsNext(0) || slow.Done() != 0 || slow.IsNext(2) {
		t.Errorf("the slow worker should have had run 0 alone")
	}
}

func TestNoQueueIsEmpty(t *testing.T) {
	if queues := Split(2, 8); len(queues) != 2 {
		t.Errorf("2 runs made %d queues", len(queues))
	}
}
