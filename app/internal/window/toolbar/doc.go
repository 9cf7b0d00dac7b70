// Package toolbar is the row over the window's work: the instance, the method, the preset
// and the buttons that run them.
package toolbar
