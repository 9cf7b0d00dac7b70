// Package gantt draws a schedule against time: the Gantt chart, and the jobs' ends against their due
// dates.
package gantt
