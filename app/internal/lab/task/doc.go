// Package task runs slow work off the UI thread, and lets only the newest request reach the state.
package task
