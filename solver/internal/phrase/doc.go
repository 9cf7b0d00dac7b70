// Package phrase has the bits of wording that the methods' sentences share.
package phrase
