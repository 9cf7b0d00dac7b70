// Package history keeps a line of states, for undo and redo.
package history
