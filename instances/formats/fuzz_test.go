package formats_test

import (
	"archive/zip"
	"bytes"
	"io"
	"regexp"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"shoplab/instances/formats"
)

func checkRead(t *testing.T, data []byte, options formats.Options) {
	file, err := formats.Read("fuzz", data, options)
	if err != nil {
		return
	}
	for _, in := range file.Instances {
		if err := in.Validate(); err != nil || in.Name == "" {
			t.Fatalf("read the invalid instance %q: %v", in.Name, err)
		}
	}
	back, err := formats.Read("fuzz", written(t, file.Instances[0], formats.JSON), formats.Options{})
	if err != nil || back.Instances[0].Fingerprint() != file.Instances[0].Fingerprint() {
		t.Fatalf("it does not survive JSON: %v", err)
	}
}

// FuzzRead reaches every reader of text, since the content picks the reader.
func FuzzRead(f *testing.F) {
	for _, d := range dialects(f) {
		f.Add([]byte(d.text), "")
	}
	f.Add([]byte("Job: A\n Due: 3\n Oper: W1;4;A\n"), "")
	f.Add([]byte("\xff\xfe1\x00 \x001\x00\n\x007\x00"), formats.FlowShop)
	f.Add([]byte("Nb of jobs, Nb of Machines, Time seed\n1 2 0\nTimes\n3 4\nMachines\n2 1\n"), "times-by-machine")
	f.Fuzz(func(t *testing.T, data []byte, reading string) { checkRead(t, data, formats.Options{Reading: reading}) })
}

func FuzzColumns(f *testing.F) {
	f.Add([]byte("a;b;c\nA;saw;3\n"), "header=1,job=A,machine=2,duration=3")
	f.Add([]byte("A\tsaw 3, drill 2\n"), "job=1,route=2")
	f.Fuzz(func(t *testing.T, data []byte, text string) {
		if columns, err := formats.ParseColumns(text); err == nil {
			checkRead(t, data, formats.Options{Columns: columns})
		}
	})
}

// FuzzWorkbook changes a sheet inside a sound workbook, which changing the packed bytes would hardly reach.
func FuzzWorkbook(f *testing.F) {
	var sound bytes.Buffer
	if err := formats.WriteSchedule(&sound, scheduledShop(), [][]int64{{0, 4, 6}, {0}}, formats.XLSX); err != nil {
		f.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(sound.Bytes()), int64(sound.Len()))
	if err != nil {
		f.Fatal(err)
	}
	const sheet = "xl/worksheets/sheet1.xml"
	member, err := archive.Open(sheet)
	if err != nil {
		f.Fatal(err)
	}
	seed, _ := io.ReadAll(member)
	f.Add(seed)
	f.Fuzz(func(t *testing.T, content []byte) {
		var changed bytes.Buffer
		out := zip.NewWriter(&changed)
		for _, file := range archive.File {
			if file.Name != sheet {
				_ = out.Copy(file)
			}
		}
		w, _ := out.CreateHeader(&zip.FileHeader{Name: sheet})
		_, _ = w.Write(content)
		out.Close()
		checkRead(t, changed.Bytes(), formats.Options{})
	})
}

func FuzzReadSchedule(f *testing.F) {
	for text := range scheduleFiles {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		schedule, err := formats.ReadSchedule("fuzz", data, scheduledShop())
		if err != nil {
			return
		}
		if err := formats.WriteSchedule(io.Discard, schedule.Instance, schedule.Starts, formats.CSV); err != nil {
			t.Fatal(err)
		}
	})
}

var fileParts = regexp.MustCompile(`[\pL\d.]+|[^\pL\d.]`)

// Moving whole words about reaches the readers' corners sooner than changing bytes does.
func TestMangledFiles(t *testing.T) {
	t.Parallel()
	all := dialects(t)
	rapid.Check(t, func(rt *rapid.T) {
		parts := fileParts.FindAllString(all[rapid.IntRange(0, len(all)-1).Draw(rt, "file")].text, -1)
		spares := append([]string{"", "", "\n", "0", "1", "-1", "#", "()", "[]", "-"}, parts...)
		for range rapid.IntRange(1, 6).Draw(rt, "changes") {
			from := rapid.IntRange(0, len(parts)-1).Draw(rt, "from")
			clear(parts[from:min(len(parts), from+rapid.IntRange(0, 12).Draw(rt, "length"))])
			parts[from] = rapid.SampledFrom(spares).Draw(rt, "spare")
		}
		text := strings.Join(parts, "")
		rt.Logf("%q", text)
		checkRead(t, []byte(text), formats.Options{Reading: rapid.SampledFrom([]string{"", formats.FlowShop}).Draw(rt, "reading")})
		_, _ = formats.ReadSchedule("plan", []byte(text), scheduledShop())
	})
}
