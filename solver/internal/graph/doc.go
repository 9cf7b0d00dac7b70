// Package graph is the disjunctive graph in flat slices: what every search
// method stands on.
//
// It keeps a head and a tail for every operation. From them, the longest path through a
// swapped pair takes constant time and bounds the new makespan from below, so most refusals
// change nothing. After a swap, the topological order is repaired between the two operations
// only; heads are recomputed from there on, and tails up to there. A swap that undoes a
// recent one restores the saved values.
package graph
