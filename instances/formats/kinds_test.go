package formats_test

import (
	"bytes"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/shareddata"
	"shoplab/internal/shoptest"
	"shoplab/solver/verify"
)

const (
	timesTable = "\nJob,M1,M2\nA,1,6\nB,5,2\nC,3,3\n"
	flowTable  = "\njob,machine,duration\nA,M1,1\nA,M2,6\nB,M1,5\nB,M2,2\n"
	jobTable   = "\njob,machine,duration\nA,M1,1\nA,M2,6\nB,M2,5\nB,M1,2\n"
	flowArrays = `"duration_matrix": [[1, 6], [5, 2]], "machines_matrix": [[0, 1], [0, 1]]}`
	jobArrays  = `"duration_matrix": [[1, 6], [5, 2]], "machines_matrix": [[0, 1], [1, 0]]}`
	// Taillard's first open shop.
	taillardOpen = "number of jobs, number of machines, time seed, machine seed, upper bound, lower bound :\n" +
		"4 4 1166510396 164000672 193 186\nprocessing times :\n54 34 61 2\n9 15 89 70\n38 19 28 87\n95 34 7 29\n" +
		"machines :\n3 1 4 2\n4 1 2 3\n1 2 3 4\n1 3 2 4\n"
)

func withWaits(waits ...any) string {
	return fmt.Sprintf("job,machine,duration,Max wait (min)\nA,M1,1,%v\nA,M2,6,%v\nB,M1,5,%v\nB,M2,2,%v\n", waits...)
}

func lisa(problem string) string {
	return "<instance><problem>" + problem + `</problem><values m="2" n="2">` +
		"<processing_times>{ { 3 4 } { 5 6 } }</processing_times></values></instance>"
}

func pyJobShop(constraints string) string {
	return `{"jobs": [{"tasks": [0, 1]}, {"tasks": [2, 3]}], "resources": [{"name": ""}, {"name": ""}],
		"tasks": [{"job": 0}, {"job": 0}, {"job": 1}, {"job": 1}],
		"modes": [{"task": 0, "resources": [0], "duration": 4}, {"task": 1, "resources": [1], "duration": 3},
			{"task": 2, "resources": [0], "duration": 5}, {"task": 3, "resources": [1], "duration": 6}],
		"constraints": {` + constraints + "}}"
}

func TestTheKindOfShopInAFile(t *testing.T) {
	const first, second = `{"task1": 0, "task2": 1, "delay": 0}`, `{"task1": 2, "task2": 3, "delay": 0}`
	const routes = `"end_before_start": [` + first + "," + second + "], "
	const sameSequence = routes + `"same_sequence": [{"machine1": 0, "machine2": 1, `
	for _, test := range []struct{ text, reading, want string }{
		{"O2||Cmax" + timesTable, "", "open []"},
		{"O2||Cmax" + timesTable, "plain", "plain []"},
		{"O2||Cmax" + timesTable, "no-wait", "no-wait []"},
		{"O2||Cmax" + jobTable, "classic", "plain []"},
		{"O2|nwt|Cmax" + timesTable, "", "open [time lags]"},
		{"A no-wait permutation flow shop" + timesTable, "", "no-wait []"},
		{"F2|prmu|Cmax" + flowTable, "", "permutation []"},
		{"J2|prmu|Cmax" + jobTable, "", "plain [permutation rule]"},
		{"J2|prmu|Cmax" + jobTable, "plain", "plain []"},
		{"# From a book on job shops and open shops" + jobTable, "", "plain [open-shop rule]"},
		{"# open shop\n2 2\n1 2\n2 1\n", "", "open []"},
		{"2 2\n1 2\n2 1\n", "permutation", "permutation []"},
		{"0 3 1 2\n1 4 0 2\n", "open", "open []"},
		{"No wait,yes\n" + timesTable, "", "no-wait []"},
		{"Type,open shop\n" + timesTable, "", "open []"},
		{"No wait,no\n" + flowTable, "", "plain []"},
		{withWaits(0, 0, 0, 0), "", "no-wait []"},
		{withWaits(0, "", 0, ""), "", "no-wait []"},
		{withWaits(0, 0, "", ""), "", `plain [column "Max wait (min)"]`},
		{withWaits(0, 0, 2, 0), "", `plain [column "Max wait (min)"]`},
		{`{"permutation": true, "processing_times": [[1, 6, 9], [5, 2, 8]]}`, "", "permutation []"},
		{`{"type": "open_shop", ` + jobArrays, "", "open []"},
		{`{"no_wait": false, ` + flowArrays, "", "plain []"},
		{`{"no_wait": true, ` + jobArrays, "", "plain [time lags]"},
		{`{"no_wait": true, ` + jobArrays, "plain", "plain []"},
		{`{"jobs": [{"no_wait": true, "operations": [[0, 1], [1, 6]]}, {"operations": [[0, 5], [1, 2]]}]}`, "", "plain [time lags]"},
		{taillardOpen, "", "open []"},
		{taillardOpen, "plain", "plain []"},
		{lisa(`<alpha env="O"/>`), "", "open []"},
		{lisa(`<alpha env="F"/><beta no_wait="yes"/>`), "", "no-wait []"},
		{pyJobShop(`"end_at_start": [` + first + "," + second + "]"), "", "no-wait []"},
		{pyJobShop(routes + `"end_at_start": [` + first + "]"), "", "plain [time lags]"},
		{pyJobShop(sameSequence + `"tasks1": null, "tasks2": null}]`), "", "permutation []"},
		{pyJobShop(sameSequence + `"tasks1": [0, 2], "tasks2": [3, 1]}]`), "", `plain [entry "same_sequence"]`},
	} {
		file, err := formats.Read("shop", []byte(test.text), formats.Options{Reading: test.reading})
		if err != nil {
			t.Errorf("%s\nas %q: %v", test.text, test.reading, err)
		} else if in := file.Instances[0]; fmt.Sprint(in.Kind, " ", in.LeftOut) != test.want {
			t.Errorf("%s\nas %q: %v %v, want %s", test.text, test.reading, in.Kind, in.LeftOut, test.want)
		}
	}
}

func TestTimesWithoutRoutesAreOfferedAsEachKind(t *testing.T) {
	_, err := formats.Read("shop", []byte(timesTable), formats.Options{})
	question, asks := errors.AsType[*formats.NoRoutesError](err)
	if !asks {
		t.Fatal(err)
	}
	for _, kind := range shoptest.OrderKinds {
		offered := func(r formats.Reading) bool { return r.Name == kind.String() && r.Instance.Kind == kind }
		if !slices.ContainsFunc(question.Otherwise.Readings, offered) || !strings.Contains(err.Error(), "--as "+kind.String()) {
			t.Errorf("%s is not offered: %v", kind, err)
		}
	}
}

func TestPublishedValuesGoByTheKind(t *testing.T) {
	t.Parallel()
	wasRead := map[string]bool{}
	check := func(folder string, in *instances.Instance, want shoptest.Known) {
		kind := in.Kind
		// Reading is slow, so only the first file of each size is read.
		if size := folder + in.Size(); !wasRead[size] {
			path := shareddata.Path(t, folder, want.Name+".txt")
			file, err := formats.ReadFile(path, formats.Options{Reading: kind.String()})
			if err != nil {
				t.Fatal(err)
			}
			in, wasRead[size] = file.Instances[0], true
		}
		record, _ := instances.Known(in)
		if record.BestKnown != want.Best || record.Optimal() != (kind == instances.Open) || in.LeftOut != nil {
			t.Errorf("%s as %s: %+v, without %q", want.Name, kind, record, in.LeftOut)
		}
		in.Kind = instances.Plain
		if record, known := instances.Known(in); known {
			t.Errorf("%s as a plain shop has %+v", want.Name, record)
		}
	}
	for _, want := range shoptest.OpenOptima(t) {
		check("open", shoptest.Open(t, want.Name), want)
	}
	for _, kind := range []instances.Kind{instances.Permutation, instances.NoWait} {
		for _, want := range shoptest.FlowBest(t, kind) {
			check("flow", shoptest.Flow(t, want.Name, kind), want)
		}
	}
	if record, _ := instances.Known(readTitled(t, taillardOpen).Instances[0]); record.BestKnown != 193 {
		t.Errorf("with its operations in Taillard's order, his first open shop has %+v", record)
	}
	byMachine, err := formats.ReadFile(shareddata.Path(t, "formats", "taillard-flow-shop.fsp"), formats.Options{Reading: "permutation"})
	if err != nil || byMachine.Instances[0].Fingerprint() != shoptest.Flow(t, "tfs001", instances.Permutation).Fingerprint() {
		t.Errorf("with a row for each machine, his first flow shop is another (%v)", err)
	}
}

func TestAKindIsSavedOrItsLossIsSaid(t *testing.T) {
	t.Parallel()
	for _, kind := range instances.Kinds() {
		for seed := range uint64(12) {
			in := shoptest.OfKind(seed, 6, kind)
			if kind == instances.Preemptive {
				recipe := instances.Recipe{Jobs: 4, Machines: 1 + int(seed%3), MaxDuration: 9, Seed: seed, Kind: kind}
				in, _ = instances.Generate(recipe)
			}
			in.Description = "Once a no-wait flow shop"
			for _, format := range formats.Writable() {
				losses, err := formats.Losses(in, format)
				isOwn := slices.Contains([]formats.Format{formats.CSV, formats.JSON, formats.XLSX}, format)
				if err != nil {
					if isOwn {
						t.Errorf("%s, seed %d: %v", kind, seed, err)
					}
					continue
				}
				keeps := isOwn || format == formats.Standard || kind == instances.Plain
				if said := strings.Contains(fmt.Sprint(losses), "--as "+kind.String()); said == keeps {
					t.Errorf("%s as %s loses %q", kind, format, losses)
				}
			}
		}
	}
}

func TestSchedulesOfEachKindAreReadAndWritten(t *testing.T) {
	flow := shoptest.Shop("", []int64{0, 1, 1, 6}, []int64{0, 2, 1, 2}, []int64{0, 3, 1, 1})
	for _, test := range []struct {
		kind       instances.Kind
		text, want string
	}{
		{instances.Permutation, "Permutation: 1 3 2", "[[0 1] [4 8] [1 7]]"},
		{instances.NoWait, "J1\nJ3\nJ2\n", "[[0 1] [7 9] [4 7]]"},
		{instances.NoWait, `{"order": [1, 3, 2]}`, "[[0 1] [7 9] [4 7]]"},
		{instances.Open, "6 0\n0 6\n2 8\n", "[[6 0] [0 6] [2 8]]"},
		{
			instances.Open, "job,step,machine,start\nJ1,1,M2,0\nJ1,2,M1,6\nJ2,1,M1,0\nJ2,2,M2,6\nJ3,1,M1,2\nJ3,2,M2,8\n",
			"[[6 0] [0 6] [2 8]]",
		},
	} {
		flow.Kind = test.kind
		read, err := formats.ReadSchedule("plan", []byte(test.text), flow)
		if err != nil || fmt.Sprint(read.Starts) != test.want || !verify.CheckOn(flow, read.Starts, nil).Feasible() {
			t.Errorf("%s: %+v, %v", test.text, read, err)
			continue
		}
		for _, format := range []formats.Format{formats.CSV, formats.XLSX, formats.JSON, formats.LEKIN} {
			var saved bytes.Buffer
			err := formats.WriteSchedule(&saved, flow, read.Starts, format)
			if format == formats.LEKIN && test.kind == instances.Open && err != nil {
				continue
			}
			back, readErr := formats.ReadSchedule("plan", saved.Bytes(), flow)
			if errors.Join(err, readErr) != nil || fmt.Sprint(back.Starts) != test.want {
				t.Errorf("%s as %s: %+v, %v, %v", test.kind, format, back, err, readErr)
			}
		}
	}
	flow.Kind = instances.Open
	_, err := formats.ReadSchedule("plan", []byte("M1: J1 J2 J3\nM2: J3 J2 J1\n"), flow)
	if err == nil || !strings.Contains(err.Error(), "give the start of each operation") {
		t.Errorf("machine orders in an open shop: %v", err)
	}
}
