// Package commonalities draws what the best schedules have in common.
package commonalities
