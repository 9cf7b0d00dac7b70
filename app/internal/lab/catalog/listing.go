package catalog

import (
	"slices"
	"strings"

	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/instances/library"
	"shoplab/solver/experiment"
)

// A Listing is an instance on offer.
type Listing struct {
	library.Entry
	load func() (*instances.Instance, error)
}

// Load reads the instance, which may take time.
func (l Listing) Load() (*instances.Instance, error) { return l.load() }

// About returns the description, after the kind of shop unless a built-in one says it in its own words.
func (l Listing) About() string {
	if kind := phrase.Kind(l.Entry); kind != "" && !l.Builtin {
		return strings.TrimSpace("(" + kind + ") " + l.Description)
	}
	return l.Description
}

// Matches reports whether every word of a search is in the listing's name, size,
// kind or description.
func (l Listing) Matches(search string) bool {
	typedSize := strings.ReplaceAll(l.Size(), "×", "x")
	text := strings.ToLower(strings.Join([]string{l.Name, l.Size(), typedSize, phrase.Kind(l.Entry), l.Description}, " "))
	missing := func(word string) bool { return !strings.Contains(text, word) }
	return !slices.ContainsFunc(strings.Fields(strings.ToLower(search)), missing)
}

// putPaperFirst brings the paper's instances, in its order, into sight above the many others.
func putPaperFirst(listings []Listing) {
	names := experiment.PaperInstances()
	rank := func(l Listing) int {
		if at := slices.IndexFunc(names, l.isPublishedAs); at >= 0 {
			return at
		}
		return len(names)
	}
	slices.SortStableFunc(listings, func(a, b Listing) int { return rank(a) - rank(b) })
}

// isPublishedAs goes by the content, whatever the user has named it.
func (l Listing) isPublishedAs(name string) bool { return l.Known != nil && l.Known.Name == name }

func listingOf(in *instances.Instance) Listing {
	entry := library.Entry{
		Name: in.Name, Description: in.Description, Jobs: len(in.Jobs), Machines: len(in.Machines),
		Operations: in.OperationCount(), Fingerprint: in.Fingerprint(), Qualification: in.Qualification(),
		Precedence: in.Parts().Precedence, Waits: in.Parts().Waits,
	}
	if record, ok := instances.KnownFor(in, instances.Makespan); ok {
		entry.Known = &record
	}
	return Listing{entry, func() (*instances.Instance, error) { return in, nil }}
}
