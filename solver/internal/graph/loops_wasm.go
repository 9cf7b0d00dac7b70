package graph

import "unsafe"

// For WebAssembly, Go's compiler sends every jump through a table, which makes a short loop several
// times as slow. So the loops of loops.go are in assembly there, and check no bounds. CI holds them
// to this package's tests and to the pinned digests.

//go:noescape
func updateHeads(graph *Graph, stretch Sequence)

//go:noescape
func updateTails(graph *Graph, stretch Sequence)

//go:noescape
func walkBack(graph *Graph, path []Op, op Op, ties uint64) int

//go:noescape
func listSwaps(graph *Graph, swaps []Swap, path []Op, anywhere int) int

// The assembly finds an operation's links by a shift of 5.
var _ [1 << 5]byte = [unsafe.Sizeof(links{})]byte{}
