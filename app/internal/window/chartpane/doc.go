// Package chartpane shows charts at the device's own pixels, and turns the pointer over them
// into hover marks, clicks, drags and zooms.
package chartpane
