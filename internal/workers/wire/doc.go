// Package wire copies values between two programs that were built from the same source.
//
// It is exact where JSON and gob are not: nil differs from empty, a pointer to 0 from no pointer,
// and any bytes of a string survive. It is also many times faster. Nothing in this form is stored.
package wire
