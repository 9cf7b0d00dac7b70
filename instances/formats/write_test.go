package formats_test

import (
	"bytes"
	"io"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
	"pgregory.net/rapid"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/shoptest"
)

var writable = []formats.Format{formats.Standard, formats.Taillard, formats.CSV, formats.JSON}

func written(tb testing.TB, in *instances.Instance, format formats.Format) []byte {
	tb.Helper()
	var out bytes.Buffer
	if err := formats.Write(&out, in, format); err != nil {
		tb.Fatal(err)
	}
	return out.Bytes()
}

var awkwardNames = []string{"=1+1", "@press", "<b>lathe</b>", "B & C", `5" pipe`, "a,b;c", "a;=2+2", "'-x", "Säge", "車床", "#1", "Total", "job", "007", "-", "M9"}

func namedShop(t *rapid.T) *instances.Instance {
	in := shoptest.Any().Draw(t, "shop")
	in.Decimals = rapid.IntRange(0, 4).Draw(t, "decimals")
	if rapid.Bool().Draw(t, "named") {
		for j, name := range rapid.Permutation(awkwardNames).Draw(t, "jobs")[:len(in.Jobs)] {
			in.Jobs[j].Name = name
		}
		copy(in.Machines, rapid.Permutation(awkwardNames).Draw(t, "machines"))
	}
	return in
}

func TestWhatIsWrittenReadsBack(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(rt *rapid.T) {
		in := namedShop(rt)
		for _, format := range writable {
			if format == formats.Taillard && formats.Write(io.Discard, in, format) != nil {
				continue
			}
			data := written(t, in, format)
			file, err := formats.Read("shop", data, formats.Options{})
			if err != nil {
				rt.Fatalf("%v\n%s", err, data)
			}
			back, keepsNames := file.Instances[0], format == formats.CSV || format == formats.JSON
			if back.Fingerprint() != in.Fingerprint() || keepsNames && spell(back) != spell(in) {
				rt.Fatalf("got %s from\n%s", spell(back), data)
			}
		}
	})
}

// shopWithParts has any of the model's parts, and perhaps awkward names.
func shopWithParts(t *rapid.T) *instances.Instance {
	in := shoptest.Small(rapid.Uint64().Draw(t, "seed"), 9, shoptest.AllParts)
	if rapid.Bool().Draw(t, "named") {
		for j, name := range rapid.Permutation(awkwardNames).Draw(t, "jobs")[:len(in.Jobs)] {
			in.Jobs[j].Name = name
		}
		copy(in.Machines, rapid.Permutation(awkwardNames).Draw(t, "machines"))
	}
	return in
}

func TestShopsWithAnyPartsReadBack(t *testing.T) {
	t.Parallel()
	rapid.Check(t, func(t *rapid.T) {
		in := shopWithParts(t)
		for _, format := range []formats.Format{formats.CSV, formats.JSON, formats.XLSX} {
			if losses, err := formats.Losses(in, format); err != nil || len(losses) > 0 && !strings.Contains(losses[0], "no job visits") && !strings.Contains(losses[0], "machines' names") {
				var out bytes.Buffer
				_ = formats.Write(&out, in, formats.CSV)
				_, why := formats.Read("shop", out.Bytes(), formats.Options{})
				t.Fatalf("%s: %q, %v, %v\n%s", format, losses, err, why, &out)
			}
		}
		if _, err := formats.Losses(in, formats.FJS); (err != nil) != (in.Parts().Precedence || in.Parts().Waits) {
			t.Fatal(err, spell(in))
		}
	})
}

func TestLossesNameTheParts(t *testing.T) {
	orders := mustSpell(t, []byte("job,machine,duration,due,weight\nJ1,M1,3,5,2"), formats.Options{}, "J1 d5 w2: M1 3").Instances[0]
	losses, err := formats.Losses(orders, formats.FJS)
	if want := []string{"The fjs format does not keep the due dates.", "The fjs format does not keep the weights."}; err != nil || !cmp.Equal(losses, want) {
		t.Errorf("got %q, %v", losses, err)
	}
	flexible := mustSpell(t, []byte("1 2 2\n1 2 1 3 2 4"), formats.Options{}, "J1: M1 3|M2 4").Instances[0]
	for format, want := range map[formats.Format]string{formats.Standard: "cannot hold a choice", formats.LEKIN: "equally long"} {
		if _, err := formats.Losses(flexible, format); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", format, err, want)
		}
	}
}

func TestLosses(t *testing.T) {
	bakery, _ := instances.Builtin("bakery")
	for format, want := range map[formats.Format]int{formats.Standard: 2, formats.Taillard: 3, formats.CSV: 1, formats.JSON: 0} {
		if losses, err := formats.Losses(bakery, format); err != nil || len(losses) != want {
			t.Errorf("%s: got %q, %v; want %d losses", format, losses, err, want)
		}
	}
	if _, err := formats.Losses(shoptest.Tiny(), formats.Taillard); err == nil || !strings.Contains(err.Error(), "J3 has 2") {
		t.Errorf("uneven jobs: got %v", err)
	}
}

func TestTheStandardFormatKeepsADescriptionBesideAKind(t *testing.T) {
	pottery, _ := instances.Builtin("pottery")
	for _, description := range []string{pottery.Description, ""} {
		pottery.Description = description
		file, err := formats.Read("pottery", written(t, pottery, formats.Standard), formats.Options{})
		if err != nil {
			t.Fatal(err)
		}
		if back := file.Instances[0]; back.Description != description || back.Kind != pottery.Kind {
			t.Errorf("got %q of the kind %s, want %q", back.Description, back.Kind, description)
		}
	}
}

func TestWrittenSchedulesReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		in := rapid.OneOf(rapid.Custom(namedShop), rapid.Custom(shopWithParts)).Draw(t, "shop")
		var starts [][]int64
		var machines instances.Assignment
		for j, job := range in.Jobs {
			if in.Parts().Choices {
				machines = append(machines, nil)
				for step := range job.Operations {
					machines[j] = append(machines[j], rapid.SampledFrom(in.Choices(instances.Op{Job: j, Step: step})).Draw(t, "choice").Machine)
				}
			}
			starts = append(starts, rapid.SliceOfN(rapid.Int64Range(-5, 5000), len(job.Operations), len(job.Operations)).Draw(t, "starts"))
		}
		format := rapid.SampledFrom([]formats.Format{formats.CSV, formats.JSON, formats.CSV, formats.XLSX}).Draw(t, "format")
		var out bytes.Buffer
		if err := formats.WriteScheduleOn(&out, in, starts, machines, format); err != nil {
			t.Fatal(err)
		}
		back, err := formats.ReadSchedule("plan", out.Bytes(), in)
		if err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(starts, back.Starts); diff != "" || back.Instance != in || !back.Machines.Equal(machines) || back.Misstated != nil {
			t.Fatal(diff)
		}
	})
}

func TestNamesAreNoFormulas(t *testing.T) {
	in := shoptest.Shop("x", []int64{0, 4})
	in.Jobs[0].Name = "=1+1"
	if text := string(written(t, in, formats.CSV)); !strings.Contains(text, "\n'=1+1,") {
		t.Errorf("got %q", text)
	}
	var out bytes.Buffer
	if err := formats.WriteSchedule(&out, in, [][]int64{{0}}, formats.XLSX); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&out)
	if err != nil {
		t.Fatal(err)
	}
	formula, _ := book.GetCellFormula("Schedule", "A2")
	if value, _ := book.GetCellValue("Schedule", "A2"); formula != "" || value != "=1+1" {
		t.Errorf("the cell has the formula %q and the value %q", formula, value)
	}
}
