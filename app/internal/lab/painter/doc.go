// Package painter keeps a chart's picture up to date, drawing off the UI thread.
package painter
