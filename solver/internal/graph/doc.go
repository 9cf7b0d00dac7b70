// Package graph is the disjunctive graph in flat slices: what every search
// method stands on.
package graph
