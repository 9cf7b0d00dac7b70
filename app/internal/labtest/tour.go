package labtest

import (
	"slices"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

// A Stop is a built-in shop, taken as some kind, and how to solve it.
type Stop struct {
	Shop      string
	Kind      instances.Kind
	Objective instances.Objective
	Method    solver.Method
}

// Tour has a stop for each teaching shop, and for each method in every kind of shop where it is
// of use. The objectives take turns. It fails if no built-in shop has a use for some method or kind.
func Tour(tb testing.TB) (stops []Stop) {
	tb.Helper()
	names := instances.BuiltinNames()
	for _, name := range names[:slices.Index(names, "factory")] {
		given, _ := instances.Builtin(name)
		for _, kind := range instances.Kinds() {
			if in, err := given.As(kind); err == nil {
				stops = addStops(stops, in, kind == given.Kind)
			}
		}
	}
	for _, method := range solver.AllMethods() {
		toured := slices.ContainsFunc(stops, func(s Stop) bool { return s.Method == method })
		if !toured && method != solver.Formula { // which has to be typed
			tb.Fatalf("the tour lacks the method %s", method)
		}
	}
	for _, kind := range instances.Kinds() {
		if !slices.ContainsFunc(stops, func(s Stop) bool { return s.Kind == kind }) {
			tb.Fatalf("the tour lacks the kind %s", kind)
		}
	}
	return stops
}

// addStops adds the methods that are new to the shop's kind. A shop that must be seen gets its first in any case.
func addStops(stops []Stop, in *instances.Instance, mustBeSeen bool) []Stop {
	objectives := in.Objectives()
	for _, method := range solver.AllMethods() {
		toured := slices.ContainsFunc(stops, func(s Stop) bool { return s.Method == method && s.Kind == in.Kind })
		if toured && !mustBeSeen {
			continue
		}
		for turn := range objectives {
			if objective := objectives[(len(stops)+turn)%len(objectives)]; method.Useful(in, objective) {
				stops, mustBeSeen = append(stops, Stop{in.Name, in.Kind, objective, method}), false
				break
			}
		}
	}
	return stops
}
