// Package display knows which page is in front, and how its chart is drawn.
package display
