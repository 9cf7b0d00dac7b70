// Package tabu is tabu search with path relinking: many short searches, each
// starting between two schedules of a small elite. A search is one of three
// Walkers, by the shop and the objective.
package tabu
