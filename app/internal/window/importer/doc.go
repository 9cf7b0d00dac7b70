// Package importer has the dialogs that ask what a file means: which reading, which columns,
// or which layout of its numbers.
package importer
