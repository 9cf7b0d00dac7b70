// Package glide makes the frames in which the bars of a Gantt chart move to their new
// places. It cuts them from the finished picture, so no chart is drawn for a frame.
package glide
