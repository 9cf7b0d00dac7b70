// Package phrase writes counts, times and values for the window.
package phrase
