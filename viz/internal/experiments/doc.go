// Package experiments draws the results of experiments: pins, repeats, sweeps and tables.
package experiments
