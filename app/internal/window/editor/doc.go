// Package editor has the dialogs that make an instance: the sheet to type into, the
// generator, and due dates by a rule.
package editor
