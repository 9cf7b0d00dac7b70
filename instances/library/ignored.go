package library

import (
	"slices"

	"shoplab/instances"
)

// Remember adds the instance if need be, and makes its entry ignore just what it does.
func (l *Library) Remember(in *instances.Instance) error {
	// An offered instance has no file to hold this, so it becomes the user's.
	_, err := OpenFS(l.home).add([]*instances.Instance{in}, false)
	return err
}

// Recall returns the instances, each ignoring also what its entry does, if it has one.
func (l *Library) Recall(list ...*instances.Instance) []*instances.Instance {
	if !slices.ContainsFunc(list, func(in *instances.Instance) bool { return len(in.LeftOut) > 0 }) {
		return list
	}
	stored, _ := l.headers()
	recalled := slices.Clone(list)
	for i, in := range list {
		whole := in.WithIgnored()
		l.reorderAsStored(whole, stored)
		if h, err := l.read(headerOf(whole).key, nil); err == nil && len(h.Ignored) > 0 {
			recalled[i] = in.WithIgnored(slices.Concat(in.Ignored, h.Ignored)...)
		}
	}
	return recalled
}

// reorderAsStored puts what is left out in the order of an entry that has the same
// names, and reports whether there is one. A key depends on that order, which ignoring
// changes.
func (l *Library) reorderAsStored(whole *instances.Instance, stored []header) bool {
	if len(whole.LeftOut) < 2 {
		return false
	}
	sorted := func(names []string) []string { return slices.Sorted(slices.Values(names)) }
	fingerprint := whole.Fingerprint()
	for _, h := range stored {
		if h.Fingerprint != fingerprint {
			continue
		}
		var old instances.Instance
		if _, err := l.read(h.key, &old); err == nil && slices.Equal(sorted(old.LeftOut), sorted(whole.LeftOut)) {
			whole.LeftOut = old.LeftOut
			return true
		}
	}
	return false
}
