// Package worksheet draws an exercise for pen and paper, and its answer.
package worksheet
