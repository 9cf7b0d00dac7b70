// Package dialog shows modal panels, one over another, that answer to Enter and Esc.
package dialog
