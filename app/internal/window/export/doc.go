// Package export has the dialogs that write files: charts, tables and replays with a
// preview, and the lab, the instance and the schedule.
package export
