// Package logbook sets the schedules of a shop against every objective.
package logbook
