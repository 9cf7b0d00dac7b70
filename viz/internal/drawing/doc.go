// Package drawing is one chart being made: its sheet, its scene and view, the room that is left, and
// the headings, rows and numbers that every chart needs.
package drawing
