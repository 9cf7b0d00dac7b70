// Package timetable reads somebody's schedule, and matches it to an instance.
package timetable
