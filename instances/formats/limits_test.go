package formats_test

import (
	"fmt"
	"runtime"
	"strings"
	"testing"
	"testing/fstest"

	"shoplab/instances/formats"
)

// numbered repeats a text, with 1, 2 and so on for each @ in it.
func numbered(text string, count int) string {
	var all strings.Builder
	for i := range count {
		all.WriteString(strings.ReplaceAll(text, "@", fmt.Sprint(i+1)))
	}
	return all.String()
}

// megabytesFor returns all that work allocates, whether it is kept or not. No other test may run beside it.
func megabytesFor(work func()) uint64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	work()
	runtime.ReadMemStats(&after)
	return (after.TotalAlloc - before.TotalAlloc) >> 20
}

// To build what any of these files stands for would take several hundred megabytes.
func TestWhatMultipliesIsCountedBeforeItIsBuilt(t *testing.T) {
	const (
		choices = "more than 2000000 alternative machines, which is the limit"
		setups  = "more than 4000000 set-ups, which is the limit"
		links   = "more than 2000000 predecessors, which is the limit"

		job, machine = "Job: J@\n Oper: W;3;A\n", " Machine: M@\n"
	)
	families := func(count int, machine string) string {
		return "job,machine,duration,family\n" + numbered("J@,"+machine+",3,f@\n", count) +
			"\nfamily,setup\n" + numbered("f@,2\n", count)
	}
	for title, c := range map[string]struct{ text, machines, layout, want string }{
		"equal machines": {text: "m = 5000\njob,p\n" + numbered("@,3\n", 401), want: choices},
		"a title":        {text: "P5000|prec|Cmax\njob,p,after\nA,1,\n" + numbered("J@,3,A\n", 400), want: choices},
		"a layout": {
			text: "401 5000\n" + numbered("@\n", 401), layout: "jobs machines; each job: time", want: choices,
		},
		"a count of machines": {
			text: "job,machine,duration\n" + numbered("J@,Saw,3\n", 401) + "\nmachine,count\nSaw,5000\n", want: choices,
		},
		"a count in JSON": {
			text: `{"machines": 5000, "jobs": [` + numbered(`{"id": @, "duration": 3, "due": 9},`, 401) + "]}",
			want: choices,
		},
		"any machine": {text: "job,machines,duration\n" + numbered("A@,M@,3\nB@,any,3\n", 1415), want: choices},
		"MiniZinc's ranges of tasks": {
			text: "tasks = [" + numbered("1..500,", 401) + "];\noptts = [" + numbered("1..1,", 500) +
				"];\noptt_mach = [1];\noptt_dur = [3];\n",
			want: "more than 200000 operations, which is the limit",
		},
		"MiniZinc's ranges of options": {
			text: "tasks = [" + numbered("1..100,", 101) + "];\noptts = [" + numbered("1..200,", 100) +
				"];\noptt_mach = [" + numbered("@,", 200) + "];\noptt_dur = [" + numbered("3,", 200) + "];\n",
			want: choices,
		},
		"LEKIN's workcentre": {
			text: numbered(job, 1001), machines: "Workcenter: W\n" + numbered(machine, 2000), want: choices,
		},
		"LEKIN's set-ups": {
			text:     numbered(job, 1),
			machines: "Workcenter: W\n Setup: " + numbered("A;F@;2 ", 900) + "\n" + numbered(machine, 4500),
			want:     setups,
		},
		"set-ups for all machines": {text: families(160, "M@"), want: setups},
		"set-ups for equal machines": {
			text: "job,machine,duration,family\n" + numbered("J@,Saw,3,f@\n", 100) +
				"\nfamily,setup\n" + numbered("f@,2\n", 100) + "\nmachine,count\nSaw,10000\n",
			want: setups,
		},
		"a set-up for each family": {text: families(1000, "Saw"), want: "1001 families; the limit is 1000"},
		"lists of links": {
			text: "job,machine,duration\n" + numbered("A@,Saw,1\nB@,Saw,1\n", 1415) +
				"\npredecessor,successor\n" + numbered("A@ | ", 1414) + "A1415," + numbered("B@ | ", 1414) + "B1415\n",
			want: links,
		},
		"links between jobs that branch": {
			text: "job,id,machine,duration,predecessors\nX,a,Saw,1,\n" + numbered("X,a@,Saw,1,a\n", 1415) +
				"Y,b,Saw,1,\n" + numbered("Y,b@,Saw,1,b\n", 1415) + "\npredecessor,successor\nX,Y\n",
			want: links,
		},
		"YAML": {
			text: "jobs:\n" + strings.Repeat("  - operations:\n      - {machine: Saw, duration: 3}\n", 170_000),
			want: "YAML of more than 8 MB, which is the limit",
		},
	} {
		files := fstest.MapFS{"shop.job": {Data: []byte(c.text)}}
		if c.machines != "" {
			files["shop.mch"] = &fstest.MapFile{Data: []byte(c.machines)}
		}
		var err error
		spent := megabytesFor(func() { _, err = formats.ReadFS(files, "shop.job", formats.Options{Layout: c.layout}) })
		if err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: got %v, want %q", title, err, c.want)
		}
		if most := uint64(40 + 8*len(c.text)>>20); spent > most {
			t.Errorf("%s: the refusal took %d MB, want at most %d", title, spent, most)
		}
	}
}
