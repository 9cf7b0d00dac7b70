// Package anneal is the paper's simulated annealing: one run, from one start.
package anneal
