package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
)

// programs are in the order of their download. The loader knows them by name.
var programs = []struct{ name, source string }{
	{"window", "."},
	{"worker", "./app/internal/browser/worker"},
}

// The emoji font weighs megabytes, and no text of Shoplab's has one.
const buildTags = "-tags=no_emoji"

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
		p, err := c.compile(row.name, row.source)
		if err != nil {
			return nil, fmt.Errorf("cannot build the %s's program: %w", row.name, err)
		}
		all = append(all, p)
	}
	return all, nil
}

func (c compiler) compile(name, source string) (program, error) {
	fmt.Printf("Building the %s's program.\n", name)
	path := filepath.Join(c.root, "build", "web", name+".wasm")
	flags := []string{"-trimpath", "-buildvcs=false", "-ldflags=-s -w", buildTags}
	if err := c.command("go", slices.Concat([]string{"build"}, flags, []string{"-o", path, source})...).Run(); err != nil {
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
