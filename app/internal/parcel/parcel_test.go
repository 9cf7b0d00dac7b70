package parcel

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"path"
	"testing"

	"shoplab/internal/storage"
)

type page struct {
	storage.Memory
	downloads map[string][]byte
}

func (p *page) Download(name string, data []byte) { p.downloads[name] = data }

// send writes files that hold their own paths.
func send(t *testing.T, documents storage.Store, paths ...string) string {
	t.Helper()
	p := For(documents)
	for _, name := range paths {
		if p.MkdirAll(path.Dir(name)) != nil || storage.WriteBytes(p, name, []byte(name)) != nil {
			t.Fatalf("cannot write %s", name)
		}
	}
	download, err := p.Send("title")
	if err != nil {
		t.Fatal(err)
	}
	return download
}

func TestOrdinaryDocumentsAreWrittenDirectly(t *testing.T) {
	documents := new(storage.Memory)
	download := send(t, documents, "a.txt")
	if _, err := fs.Stat(documents, "a.txt"); err != nil || download != "" || Downloads(documents) {
		t.Errorf("downloaded %q; %v", download, err)
	}
}

func TestOneCommandIsOneDownload(t *testing.T) {
	p := &page{downloads: map[string][]byte{}}
	if name := send(t, p, "a.txt"); name != "a.txt" || string(p.downloads[name]) != "a.txt" {
		t.Errorf("a lone file is downloaded as %q", name)
	}
	data := p.downloads[send(t, p, "set/marks/b.txt", "set/marks/more/c.txt")]
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	content, _ := fs.ReadFile(archive, "more/c.txt")
	if len(archive.File) != 2 || string(content) != "set/marks/more/c.txt" {
		t.Errorf("the zip has %d files, and more/c.txt holds %q", len(archive.File), content)
	}
	if left, _ := fs.ReadDir(p, "."); len(left) > 0 || len(p.downloads) != 2 || p.downloads["title.zip"] == nil {
		t.Errorf("%v are left behind, after %d downloads", left, len(p.downloads))
	}
}
