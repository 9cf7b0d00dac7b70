// Package home keeps the preferences and the last work from one start to the next.
package home
