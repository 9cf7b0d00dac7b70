// Package runs holds the result on screen and its selected run, and keeps that result in step with the sliders.
package runs
