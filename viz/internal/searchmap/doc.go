// Package searchmap places all runs in a plane, by the distances between their schedules.
package searchmap
