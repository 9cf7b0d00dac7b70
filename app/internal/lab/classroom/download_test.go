package classroom

import (
	"bytes"
	"strings"
	"testing"

	"shoplab/app/internal/browser/picked"
	"shoplab/app/internal/labtest"
	"shoplab/solver"
)

func TestADownloadedSetComesBackAsItsZip(t *testing.T) {
	b, downloads := labtest.NewBench(t, "bakery"), map[string][]byte{}
	documents := picked.New(func(name string, data []byte) { downloads[name] = data })
	fileOf := func(path string, data []byte) picked.File {
		return picked.File{Path: path, Size: int64(len(data)), Content: bytes.NewReader(data)}
	}
	marker := NewMarker(b.Core, documents)
	setter := NewSetter(b.Core, documents, marker.ChooseSet)
	setter.Fill(Form{Method: solver.SPT, Name: "week3"})
	b.Do(func() {
		setter.ChooseRoster(documents.AddFiles([]picked.File{fileOf("a.csv", []byte("name\nAda\n"))})[0])
	})
	b.Do(func() { setter.Make(nil) })
	if !strings.Contains(setter.Outcome(), "downloaded week3.zip") || marker.Set().Err != nil {
		t.Fatalf("%q; the marker has %v", setter.Outcome(), marker.Set())
	}

	set, err := documents.AddZip(fileOf("week3.zip", downloads["week3.zip"]))
	if err != nil {
		t.Fatal(err)
	}
	b.Do(func() { marker.ChooseSet(set) })
	marker.ChooseHandIns(documents.AddFolder([]picked.File{fileOf("in/ada.csv", []byte("no idea"))}))
	b.Do(marker.Mark)
	const marks = "week3-marks.zip"
	if !strings.Contains(marker.Outcome(), marks+", which was downloaded") || downloads[marks] == nil {
		t.Errorf("%q, after %d downloads", marker.Outcome(), len(downloads))
	}
}
