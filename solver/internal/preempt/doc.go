// Package preempt holds the textbook's rules for jobs that may be interrupted, on one
// machine or equal machines. Each is a sequence of the steps that a student would take.
package preempt
