// Package sliders holds the settings that are in force, and lays each out along its slider.
package sliders
