// Package trail shows the mean at each value that the slider in hand has had, as a small
// curve whose points can be clicked.
package trail
