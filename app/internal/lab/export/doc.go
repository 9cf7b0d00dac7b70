// Package export writes charts, tables, schedules and instances in the background.
package export
