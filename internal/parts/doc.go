// Package parts lets a method, a theorem, a bound or a writer of files list the
// parts of the model that it knows, so that it can refuse a shop with any other.
//
// There is no set of all parts, on purpose: a new part is unknown to everything
// until each row has been thought about, and lists it.
package parts
