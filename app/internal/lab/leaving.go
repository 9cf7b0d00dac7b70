package lab

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/instances/formats"
)

// A Loss is what would be gone if the program ended now.
type Loss struct {
	home.Unkept
	// Instances are those that the library has refused.
	Instances []*instances.Instance
}

// Any reports whether there is something.
func (l Loss) Any() bool { return l.Unkept.Any() || len(l.Instances) > 0 }

// CanSave reports whether there is more than the preferences, which have their one place.
func (l Loss) CanSave() bool { return l.Work != nil || l.Replaced != nil || len(l.Instances) > 0 }

// Items names each part, for a list.
func (l Loss) Items() (items []string) {
	if l.Work != nil {
		items = append(items, "Your work on "+describe(l.Work))
	}
	if l.Replaced != nil {
		items = append(items, "Your earlier work on "+describe(l.Replaced))
	}
	if len(l.Instances) == 1 {
		items = append(items, fmt.Sprintf("The instance %.80s, which is new in your library", l.Instances[0].Name))
	} else if len(l.Instances) > 1 {
		items = append(items, phrase.Count(len(l.Instances), "instance")+" that are new in your library")
	}
	if l.Preferences {
		items = append(items, "The changes to your preferences")
	}
	return items
}

func describe(doc *labfile.Lab) string {
	if made := doc.Handiwork(); made != nil {
		return fmt.Sprintf("%.80s: %s", doc.Instance.Name, strings.Join(made, ", "))
	}
	return fmt.Sprintf("%.80s: the settings and the result", doc.Instance.Name)
}

// Flush keeps all that it can for the next start, and returns the rest. The lab goes on.
func (s *State) Flush() Loss {
	if s.Instance() == nil {
		return Loss{}
	}
	libraryErr := s.Library.Flush()
	loss := Loss{s.keeper.Flush(), s.unfiledInstances()}
	loss.Cause = cmp.Or(loss.Cause, libraryErr)
	return loss
}

// unfiledInstances returns those that neither the library nor the lab file just saved has.
func (s *State) unfiledInstances() []*instances.Instance {
	filed := func(in *instances.Instance) bool { return in == s.Instance() && s.keeper.IsFiled() }
	return slices.DeleteFunc(slices.Clone(s.Library.Unstored()), filed)
}

// KeepNow is for a program that may end without Close. It reports whether work would be lost.
func (s *State) KeepNow() (atRisk bool) {
	return s.Instance() != nil && (s.keeper.KeepNow() || len(s.unfiledInstances()) > 0)
}

// SaveElsewhere writes the work to a lab file, and the rest of a loss beside it. saved follows if all went well.
func (s *State) SaveElsewhere(path string, loss Loss, saved func()) {
	doc := s.wholeWork()
	s.Work.StartShown(new(task.Slot), "Writing "+filepath.Base(path), func(*task.Task) func() {
		err := labfile.Save(s.documents, path, doc)
		if err == nil && loss.Replaced != nil {
			err = labfile.Save(s.documents, s.unusedPath(path, "-earlier", labfile.Extension), loss.Replaced)
		}
		for _, in := range loss.Instances {
			if err == nil && in != doc.Instance {
				err = formats.WriteFS(s.documents, s.unusedPath(path, "-instance", ".json"), in, formats.JSON)
			}
		}
		return func() {
			if err != nil {
				s.core.Fail("This could not be saved", err)
				return
			}
			s.keeper.Filed(doc)
			s.core.Say("Saved " + path)
			saved()
		}
	})
}

// unusedPath names a file beside another, and replaces none: the user has not been asked about it.
func (s *State) unusedPath(beside, suffix, extension string) string {
	stem := strings.TrimSuffix(beside, filepath.Ext(beside)) + suffix
	path := stem + extension
	for number := 2; s.Exports.Exists(path); number++ {
		path = fmt.Sprintf("%s-%d%s", stem, number, extension)
	}
	return path
}

// Close ends all work and keeps the lab for the next start. The error says why that failed.
func (s *State) Close() error {
	if !s.Work.Close() {
		return nil
	}
	s.Solving.Abandon()
	s.Experiments.Abandon()
	return s.keeper.Close()
}
