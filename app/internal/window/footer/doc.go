// Package footer fills the room under the chart: the strip of runs, or the controls of the
// mode on stage.
package footer
