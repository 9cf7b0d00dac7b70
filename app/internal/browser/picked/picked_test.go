package picked

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"shoplab/instances/formats"
)

func fileOf(path, content string) File {
	return File{Path: path, Size: int64(len(content)), Content: strings.NewReader(content)}
}

func wantContent(t *testing.T, d *Documents, path, want string) {
	t.Helper()
	if data, err := fs.ReadFile(d, path); string(data) != want {
		t.Errorf("%s holds %.20q, want %.20q (%v)", path, data, want, err)
	}
}

func TestAFileIsReadAcrossBlocks(t *testing.T) {
	d, long := New(nil), strings.Repeat("1234567", blockSize/3)
	d.AddFiles([]File{fileOf("a.txt", "earlier")})
	wantContent(t, d, d.AddFiles([]File{fileOf("a.txt", long)})[0], long)
	wantContent(t, d, "./a.txt", long)
}

type unreadable struct{ t *testing.T }

func (u unreadable) ReadAt([]byte, int64) (int, error) {
	u.t.Error("the file is read")
	return 0, fs.ErrInvalid
}

func TestAHugeFileIsRefusedUnread(t *testing.T) {
	d := New(nil)
	d.AddFiles([]File{{Path: "film.txt", Size: 5 << 30, Content: unreadable{t}}})
	_, err := formats.ReadFS(d, "film.txt", formats.Options{})
	if err == nil || !strings.Contains(err.Error(), "limit") {
		t.Errorf("error = %v", err)
	}
}

func TestCompanionsAreNotOpenedThemselves(t *testing.T) {
	for given, want := range map[string]string{
		"a.mch a.job": "a.job", "a.job A.SEQ a.mch": "A.SEQ", "shop.csv week.md": "week.md",
		"a.job b.mch": "a.job b.mch", "a.csv a.txt": "a.csv a.txt",
	} {
		if got := withoutCompanions(strings.Fields(given)); !slices.Equal(got, strings.Fields(want)) {
			t.Errorf("of %s, %v are opened", given, got)
		}
	}
}

func TestAnEarlierShopsMachinesAreForgotten(t *testing.T) {
	d := New(nil)
	d.AddFiles([]File{fileOf("a.job", "old"), fileOf("a.mch", "old"), fileOf("b.mch", "other")})
	d.AddFiles([]File{fileOf("a.job", "new")})
	if _, err := d.Open("a.mch"); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("error = %v", err)
	}
	wantContent(t, d, "b.mch", "other")
}

func TestFoldersOfOneNameStayApart(t *testing.T) {
	d := New(nil)
	set := d.AddFolder([]File{fileOf("week3/set.json", "set")})
	handIns := d.AddFolder([]File{fileOf("week3/late/ada.csv", "ada")})
	wantContent(t, d, set+"/set.json", "set")
	wantContent(t, d, handIns+"/late/ada.csv", "ada")
	if entries, err := fs.ReadDir(d, handIns); len(entries) != 1 || handIns != "week3 (2)" {
		t.Errorf("%s holds %v (%v)", handIns, entries, err)
	}
}

func TestAZipStandsForAFolder(t *testing.T) {
	for _, members := range []fstest.MapFS{
		{"set.json": {Data: []byte("set")}, "students/ada.pdf": {}},
		{"week3/set.json": {Data: []byte("set")}, "week3/students/ada.pdf": {}, "__MACOSX/week3/._set.json": {}},
	} {
		var data bytes.Buffer
		archive, d := zip.NewWriter(&data), New(nil)
		if err := errors.Join(archive.AddFS(members), archive.Close()); err != nil {
			t.Fatal(err)
		}
		dir, err := d.AddZip(fileOf("week3.zip", data.String()))
		if entries, _ := fs.ReadDir(d, dir); err != nil || len(entries) != 2 {
			t.Fatalf("%s holds %v (%v)", dir, entries, err)
		}
		wantContent(t, d, dir+"/set.json", "set")
	}
	if _, err := New(nil).AddZip(fileOf("a.zip", "text")); err == nil || !strings.Contains(err.Error(), "a.zip is not") {
		t.Errorf("error = %v", err)
	}
}
