package home

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
)

const maxRememberedKinds = 40

// linePrefix begins an instance's line in Preferences.Kinds, whatever kind it has now. The kind ends that line.
func linePrefix(in *instances.Instance) string {
	plain, _ := in.As(instances.Plain) // any shop can be that
	return fmt.Sprintf("%.80q %s ", in.Name, plain.Fingerprint())
}

// RememberKind keeps the kind of shop that the user has given an instance.
func (p *Prefs) RememberKind(in *instances.Instance) {
	prefix := linePrefix(in)
	isOwn := func(line string) bool { return strings.HasPrefix(line, prefix) }
	others := slices.DeleteFunc(slices.Collect(strings.Lines(p.current.Kinds)), isOwn)
	others = others[:min(len(others), maxRememberedKinds-1)]
	p.current.Kinds = prefix + in.Kind.String() + "\n" + strings.Join(others, "")
}

// LastKind returns the kind that was remembered for an instance, or else its own.
func (p *Prefs) LastKind(in *instances.Instance) instances.Kind {
	_, rest, _ := strings.Cut(p.current.Kinds, linePrefix(in))
	name, _, _ := strings.Cut(rest, "\n")
	kind, err := instances.ParseKind(name)
	if err != nil {
		return in.Kind
	}
	return kind
}
