// Package status tells the user things without interrupting: help, remarks and progress in a
// bar, and notes until they are dismissed.
package status
