package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
)

// programs are in the order of their download. The loader knows them by name.
var programs = []struct {
	name, source string
	// smaller are the compiler's flags that make a smaller download.
	smaller []string
}{
	{"window", ".", smallerWindow()},
	{"worker", "./app/internal/browser/worker", smallerWorker()},
}

// The emoji font weighs megabytes, and no text of Shoplab's has one. A button's
// ripple would repaint the whole page several times, just as its work begins.
const buildTags = "-tags=no_emoji,no_animations"

// smallerWindow leaves out HTTP/2 and the reader of FyneApp.toml, which no page can use, and
// inlines nothing in large packages that are seldom at work on the page itself.
func smallerWindow() []string {
	return append(withoutInlining(
		"shoplab/app", "shoplab/instances/formats", "shoplab/internal/sheet", "shoplab/internal/mip",
		"shoplab/solver/experiment", "shoplab/solver/internal/exact", "shoplab/solver/internal/tabu",
		"shoplab/solver/internal/ig", "shoplab/solver/internal/judge", "shoplab/solver/internal/lcg",
		"net", "crypto/tls", "crypto/x509", "vendor", "text/template", "encoding/xml", "encoding/asn1", "archive",
		"golang.org/x/text", "golang.org/x/net", "golang.org/x/crypto", "fyne.io/fyne/v2/widget",
		"fyne.io/fyne/v2/container", "fyne.io/fyne/v2/dialog", "github.com/go-text/typesetting/fontscan",
		"github.com/xuri", "github.com/tiendc", "github.com/yuin", "github.com/expr-lang", "go.yaml.in",
		"github.com/richardlehane", "github.com/nicksnyder", "github.com/hack-pad", "github.com/BurntSushi",
		"codeberg.org/go-pdf", "codeberg.org/go-latex", "gonum.org/v1/gonum", "git.sr.ht",
	), buildTags+",nethttpomithttp2,no_metadata")
}

func smallerWorker() []string { return withoutInlining("github.com/expr-lang") }

func withoutInlining(trees ...string) (flags []string) {
	for _, packages := range trees {
		flags = append(flags, "-gcflags="+packages+"/...=-l")
	}
	return flags
}

// A program is WebAssembly in columns.
type program struct {
	name string
	packed
}

// A compiler makes programs of the source at root. It keeps them in build/web, so that
// one which has not changed is not linked again.
type compiler struct {
	root  string
	quick bool
}

func (c compiler) compileAll() (all []program, err error) {
	for _, row := range programs {
		p, err := c.compile(row.name, row.source, row.smaller)
		if err != nil {
			return nil, fmt.Errorf("cannot build the %s's program: %w", row.name, err)
		}
		all = append(all, p)
	}
	return all, nil
}

func (c compiler) compile(name, source string, smaller []string) (program, error) {
	fmt.Printf("Building the %s's program.\n", name)
	path := filepath.Join(c.root, "build", "web", name+".wasm")
	arguments := []string{"build", "-o", path, "-trimpath", "-buildvcs=false", "-ldflags=-s -w", buildTags}
	if !c.quick {
		fonts, err := c.withTwoFaces()
		if err != nil {
			return program{}, err
		}
		arguments = append(append(arguments, fonts), smaller...)
	}
	if err := c.command("go", append(arguments, source)...).Run(); err != nil {
		return program{}, err
	}
	module, err := os.ReadFile(path)
	if err != nil {
		return program{}, err
	}
	dealt, err := inColumns(module)
	if err != nil {
		return program{}, err
	}
	file, err := pack(dealt, c.quick)
	return program{name, file}, err
}

func (c compiler) licences() ([]byte, error) {
	arguments := []string{".ci/licences", buildTags}
	for _, row := range programs {
		arguments = append(arguments, row.source)
	}
	text, err := c.command("bash", arguments...).Output()
	if err != nil {
		return nil, fmt.Errorf("cannot collect the licences: %w", err)
	}
	return text, nil
}

func (c compiler) command(name string, arguments ...string) *exec.Cmd {
	command := exec.Command(name, arguments...)
	command.Dir, command.Stderr = c.root, os.Stderr
	command.Env = append(os.Environ(), "GOOS=js", "GOARCH=wasm")
	return command
}
