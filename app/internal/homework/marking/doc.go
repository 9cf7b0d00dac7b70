// Package marking marks what a class has handed in for a set of homework, and writes
// the grade sheet and a page of feedback for each student.
package marking
