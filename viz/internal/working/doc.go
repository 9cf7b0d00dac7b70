// Package working draws the tables that a student would write beside a step of an algorithm.
package working
