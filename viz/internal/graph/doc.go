// Package graph draws the disjunctive graph, by step or by time.
package graph
