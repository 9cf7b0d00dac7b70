package formats_test

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"

	"shoplab/instances"
	"shoplab/instances/formats"
)

func mustSpell(t *testing.T, data []byte, options formats.Options, want string) *formats.File {
	t.Helper()
	file, err := formats.Read("shop.dat", data, options)
	if err != nil {
		t.Fatal(err)
	}
	if got := spell(file.Instances[0]); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
	return file
}

func mustRefuse(t *testing.T, data []byte, want string) {
	t.Helper()
	if _, err := formats.Read("shop.dat", data, formats.Options{}); err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want a refusal with %q", err, want)
	}
}

func TestEncodings(t *testing.T) {
	for _, test := range []struct {
		scheme       encoding.Encoding
		job, machine string
		headings     string
	}{
		{unicode.UTF8BOM, "Tür", "車床", "job;machine;time"},
		{unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), "Tür", "車床", "job;machine;time"},
		{unicode.UTF16(unicode.BigEndian, unicode.UseBOM), "Tür", "Säge", "job;machine;time"},
		{charmap.Windows1252, "Étagère", "Fräse", "job;machine;durée"},
		{charmap.Windows1250, "Półka", "piła", "zlecenie;maszyna;czas"},
		{charmap.Windows1251, "Дверь", "пила", "работа;станок;время"},
		{charmap.Windows1253, "Πόρτα", "πριόνι", "εργασία;μηχανή;χρόνος"},
		{simplifiedchinese.GBK, "甲", "车床", "工件;机器;加工时间"},
		{japanese.ShiftJIS, "扉", "旋盤", "ジョブ;機械;処理時間"},
	} {
		for _, end := range []string{"\n", "\r\n", "\r"} {
			data, err := test.scheme.NewEncoder().String(test.headings + end + test.job + ";" + test.machine + ";1,5" + end)
			if err != nil {
				t.Fatal(err)
			}
			mustSpell(t, []byte(data), formats.Options{}, test.job+": "+test.machine+" 1.5")
		}
	}
	mustSpell(t, []byte("job,machine,time\n\xe8ep,saw,1"), formats.Options{Reading: "windows-1250"}, "čep: saw 1")
	// The detector finds neither of these.
	unmarked, _ := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewEncoder().String("job;machine;time\nTür;Säge;1")
	mustSpell(t, []byte(unmarked), formats.Options{Reading: "utf-16be"}, "Tür: Säge 1")
	brief, _ := charmap.Windows1251.NewEncoder().String("job;machine;time\nДверь;пила;1")
	mustSpell(t, []byte(brief), formats.Options{Reading: "windows-1251"}, "Дверь: пила 1")
}

func TestReadingsOnRequest(t *testing.T) {
	const flow = "J1: M1 30, M2 20, M3 25; J2: M1 40, M2 15, M3 10"
	for _, text := range []string{
		"2 3\n30 20 25\n40 15 10", "2 3\n30 40\n20 15\n25 10", "30,20,25\n40,15,10", "machine,J1,J2\nM1,30,40\nM2,20,15\nM3,25,10",
		"number of jobs, number of machines, initial seed\n2 3 77\nprocessing times :\n30 40\n20 15\n25 10", `{"durations": [[30,20,25],[40,15,10]]}`,
	} {
		if _, err := formats.Read("shop", []byte(text), formats.Options{}); !errors.As(err, new(*formats.NoRoutesError)) {
			t.Errorf("%q: got %v", text, err)
		}
		mustSpell(t, []byte(text), formats.Options{Reading: formats.FlowShop}, flow)
	}
	mustSpell(t, []byte("2 3\n30 20 25\n40 15 10\n1 2 3\n3 1 2"), formats.Options{Reading: "times-by-machine"}, usualShop)
	mustSpell(t, []byte("2 3\n30 20 25\n40 15 10\n1 2 3\n2 3 1"), formats.Options{Reading: "places-by-machine"}, usualShop)
}

func TestPublishedBenchmarkSettlesTimesByMachine(t *testing.T) {
	ta01, _ := instances.Builtin("ta01")
	var times, routes strings.Builder
	for _, job := range ta01.Jobs {
		byMachine := make([]any, len(ta01.Machines))
		for _, op := range job.Operations {
			byMachine[op.Machine] = op.Duration
			fmt.Fprint(&routes, op.Machine+1, " ")
		}
		fmt.Fprintln(&times, byMachine...)
		fmt.Fprintln(&routes)
	}
	mustSpell(t, []byte(times.String()+routes.String()), formats.Options{}, spell(ta01))
}

func TestTheUserPlacesTheColumnAfter(t *testing.T) {
	for _, columns := range []formats.Columns{{Job: 1, Machine: 2, Duration: 3, After: 4}, {Job: 1, Duration: 3, After: 4}} {
		file, err := formats.Read("jobs.csv", []byte("A,Saw,3,\nB,Saw,4,\nC,Saw,2,A B\n"), formats.Options{Columns: columns})
		if err != nil {
			t.Fatal(columns, err)
		}
		if in := file.Instances[0]; len(in.After(instances.Op{Job: 2})) != 2 || in.TotalTime() != 9 {
			t.Errorf("%v gives %+v", columns, in)
		}
	}
}

func TestTheUserPlacesColumns(t *testing.T) {
	data := []byte("Week 3\n\nfoo;bar;baz\nA;saw;3\nA;drill;2\nB;saw;1\n")
	_, err := formats.Read("shop", data, formats.Options{})
	unplaced, ok := errors.AsType[*formats.ColumnsError](err)
	if !ok || unplaced.Cells[unplaced.Guess.Header-1][0] != "foo" {
		t.Fatalf("got %#v", err)
	}
	mustSpell(t, data, formats.Options{Columns: unplaced.Guess}, "A: saw 3, drill 2; B: saw 1")
	columns, err := formats.ParseColumns("header=3, job=B,machine=1,duration=c")
	if err != nil {
		t.Fatal(err)
	}
	mustSpell(t, data, formats.Options{Columns: columns}, "saw: A 3, B 1; drill: A 2")
	for _, bad := range []string{"job=1", "job=1,machine=1,duration=2", "colour=3", "route=-1", "route="} {
		if _, err := formats.ParseColumns(bad); err == nil {
			t.Errorf("%q was accepted", bad)
		}
	}
}

func TestInstancesOfACollectionGetTheirOwnNames(t *testing.T) {
	const one = "2 3\n0 3 1 2 2 2\n2 1 0 4 1 1\n"
	for text, want := range map[string]string{
		one + one: "shop-1 shop-2 ",
		"instance a\n" + one + "instance a\n" + one:       "a a-2 ",
		"instance,job,machine,time\nx,A,saw,1\ny,A,saw,2": "x y ",
	} {
		file, err := formats.Read("dir/shop.txt", []byte(text), formats.Options{})
		if err != nil {
			t.Fatal(err)
		}
		got := ""
		for _, in := range file.Instances {
			got += in.Name + " "
		}
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestWorkbookWithTimesOfDayAndANotesSheet(t *testing.T) {
	book := excelize.NewFile()
	clock, _ := book.NewStyle(&excelize.Style{NumFmt: 20})
	_, err := book.NewSheet("Orders")
	err = errors.Join(err, book.SetCellValue("Sheet1", "A1", "Read me first"), book.SetColStyle("Orders", "D", clock),
		book.SetSheetRow("Orders", "B3", &[]any{"Job", "Machine", "Duration"}),
		book.SetSheetRow("Orders", "B4", &[]any{"A", "saw", 0.0625}), book.SetSheetRow("Orders", "B5", &[]any{"A", "drill", 5.0 / 1440}))
	var data bytes.Buffer
	if err := errors.Join(err, book.Write(&data)); err != nil {
		t.Fatal(err)
	}
	mustSpell(t, data.Bytes(), formats.Options{}, "A: saw 90, drill 5")
	mustRefuse(t, data.Bytes()[:data.Len()/2], "damaged")
}

func TestArchiveOfOneFile(t *testing.T) {
	var data bytes.Buffer
	packer := gzip.NewWriter(&data)
	fmt.Fprint(packer, "1 1\n0 7\n")
	packer.Close()
	mustSpell(t, data.Bytes(), formats.Options{}, "J1: M1 7")
}

func TestLimits(t *testing.T) {
	t.Parallel()
	mustRefuse(t, make([]byte, formats.MaxFileSize+1), "larger than 64 MB")
	mustRefuse(t, []byte("job,machine,duration\n"+strings.Repeat("A,s,1\n", instances.MaxOperations+1)), "more than 200000 operations")
	mustRefuse(t, []byte("1 1\n"+strings.Repeat("0 1 ", instances.MaxOperations+1)), "more than 200000 operations")
	mustRefuse(t, []byte("1 1000000000\n0 1"), "the limit is 100000")
	mustRefuse(t, []byte(strings.Repeat("[", 1000)), "nested more than")
	mustRefuse(t, []byte("job,route\nA,"+strings.Repeat("saw 3 ", 1<<18)), "line 2 has a value of more than 1 MB")
	mustRefuse(t, nil, "empty")

	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "xl/workbook.xml", UncompressedSize64: 1 << 40}); err != nil {
		t.Fatal(err)
	}
	archive.Close()
	mustRefuse(t, bomb.Bytes(), "unpacked, it is larger than 64 MB")
}

// BenchmarkRead shows that time and memory grow in step with the size.
func BenchmarkRead(b *testing.B) {
	for _, format := range writable {
		for _, jobs := range []int{500, 5000} {
			in, _ := instances.Generate(instances.Recipe{Jobs: jobs, Machines: 20, MinDuration: 1, MaxDuration: 99})
			data := written(b, in, format)
			b.Run(fmt.Sprintf("%s/%d-operations", format, in.OperationCount()), func(b *testing.B) {
				b.ReportAllocs()
				for b.Loop() {
					if _, err := formats.Read("shop", data, formats.Options{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
