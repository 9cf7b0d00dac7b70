// Package dp is the textbook's dynamic programming, over subsets of the jobs or over
// time: it fills a table, finds the way back through it, and tells both step by step.
//
// Times go in steps of the durations' greatest common divisor. Late jobs go over time,
// unless there is precedence, or that table would not fit or be far larger than the subsets'.
package dp
