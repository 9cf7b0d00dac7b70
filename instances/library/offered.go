package library

import (
	"fmt"
	"slices"

	"shoplab/instances"
)

// An offer holds instances that count as built in, and a header for each.
type offer struct {
	instances []*instances.Instance
	headers   []header
}

// Offering returns the same library, with valid instances that count as built in: they
// are listed and found, but neither stored nor removed. Each needs a name of its own.
func (l *Library) Offering(list ...*instances.Instance) *Library {
	o := &offer{instances: list}
	for _, in := range list {
		h := headerOf(in.WithIgnored())
		h.Builtin, h.Qualification = true, in.Qualification()
		o.headers = append(o.headers, h)
	}
	return &Library{l.home, o}
}

// given returns the headers of all that is not stored. The program's own come last,
// since they are many.
func (l *Library) given() []header {
	if l.offer == nil {
		return builtins()
	}
	return slices.Concat(l.offer.headers, builtins())
}

// findGiven returns an instance that is offered or built in. An offered benchmark is
// there under its own name too, whatever its file was called.
func (l *Library) findGiven(name string) (*instances.Instance, bool) {
	if l.offer != nil {
		at := slices.IndexFunc(l.offer.headers, func(h header) bool { return h.answersTo(name) })
		if at < 0 {
			at = slices.IndexFunc(l.offer.headers, func(h header) bool { return ownsBenchmarkName(name, h) })
		}
		if at >= 0 {
			return l.offer.instances[at].Clone(), true
		}
	}
	return instances.Builtin(name)
}

// hiddenOffers tells of each offered instance whose name the user has given to another.
func (l *Library) hiddenOffers(stored []header) (notes []string) {
	if l.offer == nil {
		return nil
	}
	for _, offered := range l.offer.headers {
		hides := func(h header) bool { return h.answersTo(offered.Name) && h.Fingerprint != offered.Fingerprint }
		if at := slices.IndexFunc(stored, hides); at >= 0 {
			const note = "Another %s comes with this Shoplab. To see it, save your %s and remove it from your library."
			notes = append(notes, fmt.Sprintf(note, offered.Name, stored[at].Name))
		}
	}
	return notes
}
