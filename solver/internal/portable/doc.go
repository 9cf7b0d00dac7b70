// Package portable has what the standard library computes differently from one
// processor to another.
package portable
