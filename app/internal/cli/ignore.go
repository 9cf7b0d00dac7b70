package cli

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/leftout"
	"shoplab/internal/sheet"
)

// ignoring follows --ignore through the files of a command. A name has to fit only one of them.
type ignoring struct {
	fitted []string
	// offered holds what the files have left out.
	offered []string
}

func (g *ignoring) apply(file *formats.File, names []string) {
	if len(names) == 0 {
		return
	}
	for _, in := range file.Instances {
		g.offered = appendNew(g.offered, slices.Concat(in.LeftOut, in.Ignored)...)
	}
	unknown := file.Ignore(names...)
	for _, name := range names {
		if !slices.Contains(unknown, name) {
			g.fitted = append(g.fitted, name)
		}
	}
}

// check follows the last file.
func (g *ignoring) check(names []string) error {
	const shown = 30
	for _, name := range names {
		switch {
		case slices.Contains(g.fitted, name):
		case g.offered == nil:
			return fmt.Errorf("--ignore %s: nothing is left out, so there is nothing to ignore", sheet.Quote(name))
		default:
			return fmt.Errorf("--ignore %s: nothing of that name is left out; these can be ignored: %s",
				sheet.Quote(name), leftout.List(g.offered, shown))
		}
	}
	return nil
}

func appendNew(list []string, names ...string) []string {
	for _, name := range names {
		if !slices.Contains(list, name) {
			list = append(list, name)
		}
	}
	return list
}

// noteIgnored keeps a plain "optimal" from resting on a declaration that the user has forgotten.
func (s *session) noteIgnored(list []*instances.Instance) {
	var ignored []string
	for _, in := range list {
		ignored = appendNew(ignored, in.Ignored...)
	}
	if ignored != nil {
		s.remark("Declared harmless: " + strings.Join(ignored, ", ") + ".")
	}
}

// noteStatedObjective offers the title's objective, where another is in force.
func (s *session) noteStatedObjective(in *instances.Instance, inForce instances.Objective) {
	if stated := in.StatedObjective; stated != instances.Makespan && stated != inForce && stated.Check(in) == nil {
		s.remark(fmt.Sprintf("The file's title asks for %s, which is --objective %s.", stated.Symbol(), stated))
	}
}
