// Package mip states a shop as a mixed-integer program, and writes that in the LP format.
//
// A plain job shop gets Manne's disjunctive model: a start for each operation, and a binary
// variable with two constraints for each edge of the graph. Each further part of a shop
// adds its own groups of constraints. Times are in ticks, as everywhere.
package mip
