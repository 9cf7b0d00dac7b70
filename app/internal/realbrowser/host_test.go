//go:build realbrowser

package realbrowser

import (
	"flag"
	"io"
	"mime"
	"net/http"
	"net/http/httptest"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
)

var site = flag.String("site", "", "a web `folder` that is already built; without one, a quick build is made")

func TestMain(m *testing.M) {
	flag.Parse()
	if *site == "" {
		dir, err := os.MkdirTemp("", "shoplab")
		if err != nil {
			panic(err)
		}
		defer os.RemoveAll(dir)
		*site = dir
		build := exec.Command("go", "run", "shoplab/app/internal/site", "-quick", "-o", dir)
		if output, err := build.CombinedOutput(); err != nil {
			panic(string(output))
		}
	}
	m.Run()
}

// A host serves the folder on loopback, below a path and with no special headers.
// Any other request fails the test.
type host struct {
	address string
	sent    atomic.Int64 // bytes of files
}

func newHost(tb testing.TB) *host {
	const path = "/courses/scheduling/"
	h := new(host)
	server := httptest.NewServer(http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		name, inside := strings.CutPrefix(r.URL.Path, path)
		if name == "" {
			name = "index.html"
		}
		file, err := os.OpenInRoot(*site, filepath.FromSlash(name))
		if !inside || err != nil {
			tb.Errorf("the page asked for %s, which is not in its folder", r.URL)
			http.NotFound(w, r)
			return
		}
		defer file.Close()
		if kind := mime.TypeByExtension(filepath.Ext(name)); kind != "" {
			w.Header().Set("Content-Type", kind)
		}
		sent, _ := io.Copy(w, file) // the page may be left meanwhile
		h.sent.Add(sent)
	}))
	tb.Cleanup(server.Close)
	h.address = server.URL + path
	return h
}
