// Package dp is the textbook's dynamic programming, over subsets of the jobs or over
// time: it fills a table, finds the way back through it, and tells both step by step.
package dp
