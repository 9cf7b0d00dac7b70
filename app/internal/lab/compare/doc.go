// Package compare holds what sets results beside each other: pins, sweeps, tables and repeats.
package compare
