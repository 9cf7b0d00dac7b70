// Package widgets holds the window's own Fyne controls and layouts. They know
// nothing of job shops.
package widgets
