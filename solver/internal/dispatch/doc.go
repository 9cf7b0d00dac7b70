// Package dispatch builds a schedule in one pass, letting a priority rule choose
// among the operations that compete for a machine.
package dispatch
