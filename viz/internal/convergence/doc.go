// Package convergence draws how a search went: its traces, the results of its runs, and its cooling.
package convergence
