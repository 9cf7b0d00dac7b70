package library_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/instances/library"
)

func dyedShop() *instances.Instance {
	return &instances.Instance{
		Name: "dyed", Machines: []string{"Vat.1", "Vat.2"}, Decimals: 1, WeightDecimals: 2, LeftOut: []string{"batches"},
		Jobs: []instances.Job{
			{Name: "Scarf", Release: 5, Due: new(int64(0)), Weight: new(int64(125)), Operations: []instances.Operation{{Duration: 30, Family: "red"}},
				Alternatives: [][]instances.Choice{{{Machine: 1, Duration: 45}}}},
			{Operations: []instances.Operation{{Machine: 1, Duration: 20, Family: "blue"}}},
		},
		Details: []instances.MachineDetail{
			{Workcentre: "Vat", Release: 10},
			{Workcentre: "Vat", Family: "red", Setups: []instances.Setup{{From: "red", To: "blue", Time: 15}}},
		},
	}
}

func TestAStoredEntryOfVersion2Opens(t *testing.T) {
	in, err := library.Open("testdata/version-2").Find("dyed")
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(dyedShop(), in); diff != "" {
		t.Error(diff)
	}
}

func TestStoredEntriesOfVersion3Open(t *testing.T) {
	stored := library.Open("testdata/version-3")
	for name, fingerprint := range map[string]string{"bike": "ecd1525f0ccee789", "parlour": "8747a1c3024a0968"} {
		in, err := stored.Find(name)
		if err != nil {
			t.Fatal(err)
		}
		has, linked := in.Parts(), name == "bike"
		if in.Fingerprint() != fingerprint || has.Precedence != linked || (has.Kind == instances.Open) == linked {
			t.Errorf("%s opens as %+v", name, in)
		}
	}
}

func TestAnEntryHasTheLowestVersionThatHoldsItsShop(t *testing.T) {
	classic := &instances.Instance{Name: "plain", Machines: []string{""}, Jobs: []instances.Job{{Operations: []instances.Operation{{Duration: 3}}}}}
	linked, project := dyedShop(), classic.Clone()
	linked.AddAfter(instances.Op{}, instances.Op{Job: 1})
	project.Machines, project.Jobs[0].Operations[0].Machine = nil, instances.NoMachine
	open := classic.Clone()
	open.Kind = instances.Open
	for in, start := range map[*instances.Instance]string{
		classic: `{"version":1,`, dyedShop(): `{"version":2,`, linked: `{"version":3,`, project: `{"version":3,`,
		open: `{"version":3,`,
	} {
		dir := t.TempDir()
		if _, err := library.Open(dir).Add(in); err != nil {
			t.Fatal(err)
		}
		paths, _ := filepath.Glob(filepath.Join(dir, "library", "*.jsonl"))
		if data, err := os.ReadFile(paths[0]); err != nil || !strings.HasPrefix(string(data), start) {
			t.Errorf("got %s, %v; want %s", data, err, start)
		}
		if back, err := library.Open(dir).Find(in.Name); err != nil || !cmp.Equal(in, back) {
			t.Errorf("got %+v, %v", back, err)
		}
	}
}
