// Package bounds computes values that no schedule of a shop can beat, and the
// pre-emptive schedules that show why.
package bounds
