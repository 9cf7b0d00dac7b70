// Package plots draws runs on axes, for several families of charts: stacked strips, bands of quartiles
// and swarms of dots.
package plots
