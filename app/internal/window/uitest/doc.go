// Package uitest runs one part of the window on Fyne's test driver and a real state, for
// that part's tests.
package uitest
