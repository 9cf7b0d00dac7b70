package handin

import (
	"archive/zip"
	"bytes"
	"fmt"
	"hash/crc32"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
)

// A member of a zip may claim another size than it has.
type member struct {
	name, content string
	claimed       uint64
}

func zipped(t *testing.T, members ...member) []byte {
	t.Helper()
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for _, m := range members {
		size := uint64(len(m.content))
		w, err := archive.CreateRaw(&zip.FileHeader{
			Name: m.name, CRC32: crc32.ChecksumIEEE([]byte(m.content)),
			CompressedSize64: size, UncompressedSize64: max(size, m.claimed),
		})
		if err == nil && size > 0 {
			_, err = w.Write([]byte(m.content))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return data.Bytes()
}

func many(count int, claimed uint64) (members []member) {
	for i := range count {
		members = append(members, member{name: fmt.Sprint(i), claimed: claimed})
	}
	return members
}

// contents has each file's text, or the reason why it has none.
func contents(t *testing.T, files fstest.MapFS, paths ...string) map[string]string {
	t.Helper()
	pile, err := Open(t.Context(), files, paths...)
	if err != nil {
		t.Fatal(err)
	}
	defer pile.Close()
	all := map[string]string{}
	for _, file := range pile.Files {
		data, err := file.Read()
		all[file.Path] = string(data)
		if err != nil {
			all[file.Path] = err.Error()
		}
	}
	return all
}

func TestFoldersAndZipsAreListedWithoutTheSystemsFiles(t *testing.T) {
	own := string(zipped(t, member{name: `work\b.csv`, content: "b"}, member{name: "~$b.xlsx"}))
	course := zipped(t, member{name: "Ann/"}, member{name: "Ann/a.csv", content: "a"},
		member{name: "__MACOSX/Ann/._a.csv"}, member{name: "Bo/mine.ZIP", content: own},
		member{name: "../Cy.csv", content: "c"})
	files := fstest.MapFS{"in/all.zip": {Data: course}, "in/x/Di.csv": {Data: []byte("d")}, "in/.DS_Store": {}}
	want := map[string]string{"Ann/a.csv": "a", "Bo/mine.ZIP/work/b.csv": "b", "Cy.csv": "c"}
	if diff := cmp.Diff(want, contents(t, files, "in/all.zip")); diff != "" {
		t.Error(diff)
	}
	want = map[string]string{
		"all.zip/Ann/a.csv": "a", "all.zip/Bo/mine.ZIP/work/b.csv": "b", "all.zip/Cy.csv": "c", "x/Di.csv": "d",
	}
	for _, paths := range [][]string{{"in"}, {"in/all.zip", "in/x"}} {
		if diff := cmp.Diff(want, contents(t, files, paths...)); diff != "" {
			t.Error(paths, diff)
		}
	}
}

func TestOneBadFileSpoilsNoOther(t *testing.T) {
	deep := string(zipped(t, member{name: "deeper.zip", content: "PK"}))
	files := fstest.MapFS{"all.zip": {Data: zipped(t,
		member{name: "good.csv", content: "a"}, member{name: "huge.csv", claimed: 1 << 40},
		member{name: "cut.zip", content: "PK"}, member{name: "other.7z"}, member{name: "deep.zip", content: deep},
		member{name: "many.zip", content: string(zipped(t, many(zipLimits.files+1, 0)...))},
	)}}
	want := map[string]string{
		"good.csv": "a", "huge.csv": "it is larger than 16 MB, which is the limit",
		"cut.zip": errDamaged.Error(), "other.7z": errOtherArchive.Error(),
		"deep.zip/deeper.zip": "it is a zip within too many others",
		"many.zip":            "it has more than 2000 files, which is the limit",
	}
	if diff := cmp.Diff(want, contents(t, files, "all.zip")); diff != "" {
		t.Error(diff)
	}
}

func TestAPileBeyondTheLimitsIsRefused(t *testing.T) {
	for want, data := range map[string][]byte{
		"more than 20000 files": zipped(t, many(pileLimits.files+1, 0)...),
		"more than 1024 MB":     zipped(t, many(65, MaxFileSize)...),
		"damaged":               []byte("PK\x03\x04"),
	} {
		_, err := Open(t.Context(), fstest.MapFS{"all.zip": {Data: data}}, "all.zip")
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
