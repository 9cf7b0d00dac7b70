// Package genetic is the plain genetic algorithm that courses teach. A chromosome
// lists the operations in the order in which they start, with a machine for each.
package genetic
