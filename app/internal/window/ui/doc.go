// Package ui is what the parts of the window share: the host that they ask for hints and
// updates, and the way they word text.
package ui
