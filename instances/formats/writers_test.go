package formats

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/internal/shoptest"
	"shoplab/internal/storage"
)

func twoByTwo() *instances.Instance {
	return shoptest.Shop("shop", []int64{0, 3, 1, 2}, []int64{1, 4, 0, 1})
}

// shopsOfOnePart has a small shop for each part of the model.
func shopsOfOnePart(t *testing.T) map[parts.Set]*instances.Instance {
	shops := map[parts.Set]*instances.Instance{}
	for _, add := range []func(*instances.Instance){
		func(in *instances.Instance) { in.Jobs[0].Release = 1 },
		func(in *instances.Instance) { in.Jobs[0].Due = new(int64(9)) },
		func(in *instances.Instance) { in.Jobs[0].Weight = new(int64(2)) },
		func(in *instances.Instance) { in.Details = []instances.MachineDetail{{Release: 1}, {}} },
		func(in *instances.Instance) {
			in.Jobs[0].Operations[0].Family, in.Jobs[1].Operations[1].Family = "A", "B"
			in.Details = []instances.MachineDetail{{Setups: []instances.Setup{{From: "A", To: "B", Time: 2}}}, {}}
		},
		func(in *instances.Instance) { in.AddAfter(instances.Op{Job: 0, Step: 1}, instances.Op{Job: 1}) },
		func(in *instances.Instance) { in.Jobs[0].Operations[0].Machine = instances.NoMachine },
		func(in *instances.Instance) { // either machine does anything, which LEKIN can hold too
			for j, job := range in.Jobs {
				for _, op := range job.Operations {
					other := instances.Choice{Machine: 1 - op.Machine, Duration: op.Duration}
					in.Jobs[j].Alternatives = append(in.Jobs[j].Alternatives, []instances.Choice{other})
				}
			}
		},
	} {
		in := twoByTwo()
		add(in)
		if err := in.Validate(); err != nil {
			t.Fatal(err)
		}
		shops[parts.Of(in.Parts())] = in
	}
	for _, kind := range shoptest.OrderKinds {
		in := shoptest.Shop("shop", []int64{0, 3, 1, 2}, []int64{0, 4, 1, 1})
		in.Kind = kind
		shops[parts.Of(in.Parts())] = in
	}
	preemptive := shoptest.Shop("shop", []int64{0, 3}, []int64{0, 4})
	preemptive, err := preemptive.As(instances.Preemptive)
	if err != nil {
		t.Fatal(err)
	}
	shops[parts.Preemptive] = preemptive
	for _, row := range writers {
		for part := parts.Set(1); part != 0; part <<= 1 {
			if (row.holds|row.drops)&part != 0 && shops[part] == nil {
				t.Fatalf("%s knows %s, which needs a shop here", row.format, part)
			}
		}
	}
	return shops
}

func TestEachPartIsKeptReportedOrRefused(t *testing.T) {
	for part, in := range shopsOfOnePart(t) {
		for _, row := range writers {
			t.Run(fmt.Sprint(row.format, " ", part), func(t *testing.T) {
				store, path := new(storage.Memory), "shop"+row.format.Extension()
				writeErr := WriteFS(store, path, in, row.format)
				losses, lossesErr := Losses(in, row.format)
				if (row.holds|row.drops)&part == 0 {
					if writeErr == nil || lossesErr == nil {
						t.Errorf("not refused: %v, %v", writeErr, lossesErr)
					}
					return
				}
				file, readErr := ReadFS(store, path, Options{})
				if err := errors.Join(writeErr, lossesErr, readErr); err != nil {
					t.Fatal(err)
				}
				kept := parts.Of(file.Instances[0].Parts()) == part
				if kept != (row.holds&part != 0) || kept == reportsLossOf(part, losses) {
					t.Errorf("kept = %v, with the losses %q", kept, losses)
				}
			})
		}
	}
}

func reportsLossOf(part parts.Set, losses []string) bool {
	for _, loss := range lossNames {
		if loss.part == part {
			return strings.Contains(strings.Join(losses, " "), loss.name)
		}
	}
	return false
}

// A part that is new to the model is one that no row lists.
func TestAPartThatNoRowListsIsRefused(t *testing.T) {
	in := shopsOfOnePart(t)[parts.Setups]
	ofInstances, ofSchedules := slices.Clone(writers), slices.Clone(scheduleWriters)
	t.Cleanup(func() { writers, scheduleWriters = ofInstances, ofSchedules })
	expectRefusal := func(format Format, write func(io.Writer) error) {
		var out bytes.Buffer
		want := fmt.Sprintf("the %s format cannot hold set-ups; choose another", format)
		if err := write(&out); fmt.Sprint(err) != want || out.Len() > 0 {
			t.Errorf("wrote %d bytes, with the error %v; want %q", out.Len(), err, want)
		}
	}
	for i, row := range writers {
		writers[i].holds, writers[i].drops = row.holds&^parts.Setups, row.drops&^parts.Setups
		expectRefusal(row.format, func(w io.Writer) error { return Write(w, in, row.format) })
	}
	starts := [][]int64{{0, 4}, {0, 5}}
	for i, row := range scheduleWriters {
		scheduleWriters[i].knows &^= parts.Setups
		expectRefusal(row.format, func(w io.Writer) error { return WriteSchedule(w, in, starts, row.format) })
	}
}
