// Package homework has the dialogs that set a class's homework and mark it.
package homework
