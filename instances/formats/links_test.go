package formats_test

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/shareddata"
)

const bike = `job,step,machine,duration,after
Frame,1,Saw,4,
Frame,2,none,3,
Bike,1,Saw,2,Frame
Bike,2,none,5,
`

func shopOf(t *testing.T, text string) *instances.Instance {
	t.Helper()
	file, err := formats.Read("shop", []byte(text), formats.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return file.Instances[0]
}

func TestLinksAndWaitsReadBackAsTheyWereWritten(t *testing.T) {
	t.Parallel()
	var shops []*instances.Instance
	for _, d := range dialectsIn(t, "testdata/links.txt") {
		if d.shop != "" {
			shops = append(shops, shopOf(t, d.text))
		}
	}
	for _, name := range []string{"Bike.1", "A | B", "a, b", `6" pipe`, "1", "2", "none", "-", "Saw", "3FS"} {
		in := shopOf(t, bike)
		in.Jobs[0].Name = name
		shops = append(shops, in)
	}
	for _, details := range [][]instances.MachineDetail{nil, {{Release: 2}}} {
		for _, text := range []string{bike, "job,machine,duration\nA,Saw,1\nB,Saw,2"} {
			in := shopOf(t, text)
			in.Machines[0], in.Details = "none", details
			shops = append(shops, in)
		}
	}
	for _, in := range shops {
		in.LeftOut = nil
		for _, format := range []formats.Format{formats.CSV, formats.XLSX, formats.JSON} {
			var data bytes.Buffer
			writeErr := formats.Write(&data, in, format)
			file, err := formats.Read("shop", data.Bytes(), formats.Options{})
			if err := errors.Join(writeErr, err); err != nil {
				t.Errorf("%s as %s: %v", spell(in), format, err)
			} else if back := file.Instances[0]; spell(back) != spell(in) || back.Fingerprint() != in.Fingerprint() || back.LeftOut != nil {
				t.Errorf("%s comes back from %s as %s, without %q", spell(in), format, spell(back), back.LeftOut)
			}
		}
	}
}

func TestTheClassicReadingDropsLinksAndWaits(t *testing.T) {
	file := mustSpell(t, []byte(bike), formats.Options{Reading: formats.Classic}, "Frame: Saw 4; Bike: Saw 2")
	if notes := strings.Join(file.Notes, " "); !strings.Contains(notes, "without a machine") || !strings.Contains(notes, "precedence") && !strings.Contains(notes, `"after"`) {
		t.Errorf("the notes are %s", notes)
	}
}

func TestTheAssemblyShops(t *testing.T) {
	paths, _ := filepath.Glob(filepath.Join(shareddata.Path(t, "assembly"), "yfjs*.csv"))
	for _, path := range paths {
		file, err := formats.ReadFile(path, formats.Options{})
		if err != nil || file.Notes != nil || !file.Instances[0].Parts().Precedence {
			t.Errorf("%s: %v, %+v", path, err, file)
		}
	}
}

func TestALargeProject(t *testing.T) {
	t.Parallel()
	const size = 20_000
	var text strings.Builder
	text.WriteString("Activity,Duration,Predecessors\nA0,1,\n")
	for i := 1; i < size; i++ {
		fmt.Fprintf(&text, "A%d,2,\"A%d, A%d\"\n", i, i-1, i/2)
	}
	in := shopOf(t, text.String())
	if last := in.After(instances.Op{Job: size - 1}); !in.IsProject() || fmt.Sprint(last) != "[{19998 0} {9999 0}]" {
		t.Errorf("the last activity comes after %v", last)
	}
}

func TestSchedulesWithLinksAndWaits(t *testing.T) {
	in, starts := shopOf(t, bike), [][]int64{{0, 4}, {7, 9}}
	texts := []string{
		"Saw: Frame Bike", "Frame, Bike", "Saw: Frame (0-4) Bike (7-9)", "job,machine,start\nFrame,Saw,0\nBike,Saw,7",
		"job,step,start\nFrame,1,0\nBike,1,7", "machine,job\nSaw,Frame\nSaw,Bike\nnone,Bike\nnone,Frame",
	}
	for _, format := range []formats.Format{formats.CSV, formats.XLSX, formats.JSON} {
		var data bytes.Buffer
		if err := formats.WriteSchedule(&data, in, starts, format); err != nil {
			t.Fatal(err)
		}
		texts = append(texts, data.String())
	}
	if want := `"machines":[["Saw","none"],["Saw","none"]]`; !strings.Contains(texts[len(texts)-1], want) {
		t.Errorf("%s lacks %s", texts[len(texts)-1], want)
	}
	for _, text := range texts {
		if schedule, err := formats.ReadSchedule("answer", []byte(text), in); err != nil || fmt.Sprint(schedule.Starts) != fmt.Sprint(starts) {
			t.Errorf("%.80q gives %+v, %v", text, schedule, err)
		}
	}
	_, err := formats.ReadSchedule("answer", []byte("Saw: Bike Frame"), in)
	if deadlock, ok := errors.AsType[*formats.DeadlockError](err); !ok || len(deadlock.Cycle) != 3 {
		t.Errorf("got %v, want a cycle through the wait", err)
	}
}
