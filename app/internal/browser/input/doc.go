// Package input gives a web page's keys and fingers to a canvas. Fyne's own driver for browsers
// swallows every key, knows few of them, and has no touch.
package input
