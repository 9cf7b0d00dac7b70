// Package phrase has the words and hover texts that several charts use, as functions of an instance or
// a result. They keep the instance's own names, as the window has its own fonts.
package phrase
