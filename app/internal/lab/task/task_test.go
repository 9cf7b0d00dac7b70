package task_test

import (
	"slices"
	"testing"

	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labtest"
)

func newRunner(t *testing.T) (*task.Runner, *labtest.Queue) {
	queue := new(labtest.Queue)
	runner := task.NewRunner(queue.Dispatch, func() {})
	t.Cleanup(func() { runner.Close() })
	return runner, queue
}

// endless returns work that lasts until it is ended, and then notes its name.
func endless(name string, finished *[]string) func(*task.Task) func() {
	return func(t *task.Task) func() {
		<-t.Context().Done()
		return func() { *finished = append(*finished, name) }
	}
}

func TestAStoppedTaskArrivesButNotASupersededOne(t *testing.T) {
	runner, queue := newRunner(t)
	var slot task.Slot
	var finished []string
	runner.StartShown(&slot, "", endless("older", &finished))
	runner.StartShown(&slot, "", endless("newer", &finished))
	runner.Stop()
	queue.Until(t, "the tasks to stop", runner.Idle)
	if !slices.Equal(finished, []string{"newer"}) || slot.Busy() {
		t.Errorf("%v arrived; busy %v", finished, slot.Busy())
	}
}

func TestTheMostPressingActivityIsShown(t *testing.T) {
	runner, _ := newRunner(t)
	file := new(task.Slot)
	runner.StartShown(file, "file", endless("", new([]string)))
	runner.StartShown(&task.Slot{Rank: task.SolveRank}, "solve", endless("", new([]string)))
	for _, want := range []string{"file", "solve"} {
		if got, _ := runner.Activity(); got.Text != want {
			t.Errorf("%q is shown, want %q", got.Text, want)
		}
		file.Drop()
	}
}

func TestReportsThatWaitAreMergedIntoTheNewest(t *testing.T) {
	runner, queue := newRunner(t)
	var heard []int
	reported := make(chan struct{})
	runner.Spawn(func(job *task.Task) func() {
		for i := range 1000 {
			job.Report(func() { heard = append(heard, i) })
		}
		close(reported)
		<-job.Context().Done()
		return func() {}
	})
	<-reported
	queue.Until(t, "a report", func() bool { return len(heard) > 0 })
	if !slices.Equal(heard, []int{999}) {
		t.Errorf("heard %v", heard)
	}
}
