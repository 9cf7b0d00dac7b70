// Package formula reads and evaluates the arithmetic of a user's own dispatch rule, with
// the same result on every processor.
package formula
