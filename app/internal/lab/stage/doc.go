// Package stage knows which schedule is on screen, and passes on to it what the user does.
// Each kind is an exhibit: the selected run, its replay, moves by hand, a graph
// oriented by hand, or a schedule from a file.
package stage
