// Package genetic draws the genetic algorithm: its population, a crossover, and its building blocks.
package genetic
