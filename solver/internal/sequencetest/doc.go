// Package sequencetest checks a method's sequence with the independent verifier, and
// times it by the timing rule.
package sequencetest
