package main

import (
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

type options struct {
	out   string
	quick bool
	// instances and lessons are the lecturer's files and folders.
	instances, lessons paths
}

// paths is a flag that may be repeated.
type paths []string

func (p *paths) String() string { return strings.Join(*p, " ") }

func (p *paths) Set(path string) error {
	*p = append(*p, path)
	return nil
}

func main() {
	var o options
	flag.StringVar(&o.out, "o", "dist/web", "the `folder` of the site")
	flag.BoolVar(&o.quick, "quick", false, "be done sooner, with a larger download")
	flag.Var(&o.instances, "instances", "add the instances at this `path`")
	flag.Var(&o.lessons, "lessons", "add the lessons at this `path`")
	port := flag.Int("serve", -1, "build nothing, and show the folder at this `port` of loopback")
	flag.Parse()

	var err error
	switch {
	case flag.NArg() > 0:
		err = fmt.Errorf("%s is not a flag", flag.Arg(0))
	case *port >= 0:
		err = serve(o.out, *port)
	default:
		err = build(o)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		os.Exit(1)
	}
}

func build(o options) error {
	root, err := goEnv("GOMOD")
	if err != nil {
		return err
	}
	c := compiler{root: filepath.Dir(root), quick: o.quick}
	var s site
	if s.handout, err = packHandout(o.instances, o.lessons); err != nil {
		return err
	}
	if s.assets, err = readAssets(c.root); err != nil {
		return err
	}
	if s.programs, err = c.compileAll(); err != nil {
		return err
	}
	if s.licences, err = c.licences(); err != nil {
		return err
	}
	files, err := s.files()
	if err != nil {
		return err
	}
	if err := files.replace(o.out); err != nil {
		return err
	}
	fmt.Printf("%s is ready: %.1f MB. Copy it to a host, or try \"make serve\".\n", o.out, files.megabytes())
	return nil
}

func goEnv(name string) (string, error) {
	value, err := exec.Command("go", "env", name).Output()
	if err != nil {
		return "", fmt.Errorf("go env %s: %w", name, err)
	}
	return strings.TrimSpace(string(value)), nil
}
