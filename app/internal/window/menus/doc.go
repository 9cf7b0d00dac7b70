// Package menus turns a table of commands into the menu bar, the keys, and the sheet that
// lists the keys.
package menus
