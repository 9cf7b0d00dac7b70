package cli

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/link"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/instances/library"
	"shoplab/internal/storage"
	"shoplab/solver/experiment"
)

// readFlags answer the questions that a file may leave open.
type readFlags struct {
	Reading string   `group:"Reading" placeholder:"NAME" help:"How to read a file that can be read in several ways; the error lists them. flow-shop opens times without routes."`
	Columns string   `group:"Reading" placeholder:"LIST" help:"Which column of a table is what, such as header=1,job=A,machine=C,duration=D."`
	Layout  string   `group:"Reading" placeholder:"WORDS" help:"The order of a file's numbers, such as \"jobs machines; each job: due (machine time)*\"; docs/layouts.md has the words."`
	Ignore  []string `group:"Reading" sep:"none" placeholder:"NAME" help:"Declare a column, key or sheet that is left out harmless, by its heading or by the name that info shows. May be repeated."`
	Kind    kindFlag `embed:"" group:"Reading"`
	// thorough also tells what is left out of a published benchmark's file.
	thorough bool
}

// read returns the instances of a file, or the one of that name. A file wins.
func (f readFlags) read(s *session, source string) ([]*instances.Instance, error) {
	file, err := f.open(s, source)
	if err != nil {
		return nil, err
	}
	s.ignoring.apply(file, f.Ignore)
	if f.thorough {
		file.Notes = append(file.Notes, file.Asides...)
	}
	for _, note := range file.Notes {
		if !phrase.IsOutdated(note, file.Instances...) {
			s.remark(note)
		}
	}
	s.noteIgnored(file.Instances)
	s.savedBeside = file.Schedules
	return file.Instances, nil
}

// open gives a library's entry, or the instance of a link or a lab file, the form of a file.
func (f readFlags) open(s *session, source string) (*formats.File, error) {
	columns, err := formats.ParseColumns(f.Columns)
	if err != nil {
		return nil, usagef("--columns: %w", err)
	}
	if err := formats.CheckLayout(f.Layout); err != nil && f.Layout != "" {
		return nil, usagef("--layout: %w", err)
	}
	if _, err := f.Kind.kind(); err != nil {
		return nil, err
	}
	if link.Is(source) {
		l, err := link.Parse(source)
		if err != nil {
			return nil, err
		}
		return &formats.File{Instances: []*instances.Instance{l.Outline.Instance}}, nil
	}
	if info, err := os.Stat(source); err != nil || info.IsDir() {
		in, notNamed := s.library.Find(source)
		switch {
		case notNamed == nil:
			file := &formats.File{Instances: []*instances.Instance{in}}
			_, isBuiltIn := instances.Builtin(source)
			f.leaveOutPreemption(s, file, !isBuiltIn)
			return file, nil
		case !errors.Is(notNamed, library.ErrNotFound):
			return nil, notNamed
		case errors.Is(err, os.ErrNotExist):
			return nil, notFound(source)
		}
	}
	if strings.EqualFold(filepath.Ext(source), labfile.Extension) {
		lab, err := labfile.Load(storage.Disk(), source)
		if err != nil {
			return nil, err
		}
		return &formats.File{Instances: []*instances.Instance{lab.Instance}}, nil
	}
	reading := strings.Trim(f.Reading+"+"+f.Kind.As, "+")
	file, err := formats.ReadFile(source, formats.Options{Reading: reading, Columns: columns, Layout: f.Layout})
	if err != nil {
		return nil, err
	}
	f.leaveOutPreemption(s, file, false)
	file.Instances = s.library.Recall(file.Instances...)
	return file, nil
}

func notFound(source string) error {
	advice := "shoplab library list shows the names"
	if record, ok := instances.KnownByName(source); ok && !strings.HasPrefix(record.Name, "dmu") {
		advice = "it is one of OR-Library's instances, which shoplab library download gets"
	}
	return fmt.Errorf("%q is not a file, and neither built in nor in your library; %s", source, advice)
}

// instanceFlags name one instance, or all those of a file.
type instanceFlags struct {
	Instance string    `arg:"" help:"A file, or a name that is built in or in your library."`
	Name     string    `group:"Reading" help:"Which of the file's instances, by name or by place from 1."`
	Read     readFlags `embed:""`
}

func (f instanceFlags) all(s *session) ([]*instances.Instance, error) {
	list, err := f.named(s)
	if err != nil {
		return nil, err
	}
	return list, s.ignoring.check(f.Read.Ignore)
}

// named is all for one of several files.
func (f instanceFlags) named(s *session) ([]*instances.Instance, error) {
	list, err := f.Read.read(s, f.Instance)
	if err != nil {
		return nil, err
	}
	if f.Name != "" {
		in, err := pick(list, f.Name, f.Instance)
		if err != nil {
			return nil, err
		}
		list = []*instances.Instance{in}
	}
	list, err = f.Read.Kind.apply(list)
	if len(list) > 0 {
		s.shop = list[0]
	}
	return list, err
}

func (f instanceFlags) one(s *session) (*instances.Instance, error) {
	list, err := f.all(s)
	if err != nil {
		return nil, err
	}
	if len(list) > 1 {
		return nil, fmt.Errorf("%s has %d instances; choose one with --name: %s",
			f.Instance, len(list), someNames(list))
	}
	return list[0], nil
}

func pick(list []*instances.Instance, name, source string) (*instances.Instance, error) {
	at := slices.IndexFunc(list, func(in *instances.Instance) bool { return strings.EqualFold(in.Name, name) })
	if at >= 0 {
		return list[at], nil
	}
	if in := benchmarkIn(list, name); in != nil {
		return in, nil
	}
	if place, err := strconv.Atoi(name); err == nil && place >= 1 && place <= len(list) {
		return list[place-1], nil
	}
	return nil, fmt.Errorf("%s has no instance %q; it has %s", source, name, someNames(list))
}

// benchmarkIn finds a benchmark by its content, whatever the file calls it.
func benchmarkIn(list []*instances.Instance, name string) *instances.Instance {
	for _, in := range list {
		if record, ok := instances.Known(in); ok && strings.EqualFold(record.Name, name) {
			return in
		}
	}
	return nil
}

// paperTenIn returns those of the paper's instances that are in the list.
func paperTenIn(list []*instances.Instance) (found []*instances.Instance, missing []string) {
	for _, name := range experiment.PaperInstances() {
		if in := benchmarkIn(list, name); in != nil {
			found = append(found, in)
		} else {
			missing = append(missing, name)
		}
	}
	return found, missing
}

func someNames(list []*instances.Instance) string {
	const shown = 8
	var names []string
	for _, in := range list[:min(len(list), shown)] {
		names = append(names, in.Name)
	}
	if len(list) > shown {
		names = append(names, fmt.Sprintf("and %d more that shoplab info lists", len(list)-shown))
	}
	return strings.Join(names, ", ")
}
