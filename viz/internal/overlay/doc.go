// Package overlay has the marks that lie on a schedule, in the Gantt chart and the graph alike:
// commonalities, a replay's step, and the legend and subtitle that explain them.
package overlay
