// Package platform holds the choices that depend on the operating system. Each
// takes the system as a value, so that all of them are tested anywhere.
package platform

import (
	"runtime"
	"strings"
)

// A System is named as in GOOS. Any other behaves as Linux does.
type System string

// The systems.
const (
	Linux   System = "linux"
	Mac     System = "darwin"
	Windows System = "windows"
	// Browser is a web page, and MacBrowser one whose keyboard has Cmd.
	Browser    System = "js"
	MacBrowser System = "js on darwin"

	Current = System(runtime.GOOS)
)

var macKeys = strings.NewReplacer("Ctrl+", "Cmd+", "F11", "Cmd+F")

// Keys rewrites a text that names the keys of Linux and Windows.
func (s System) Keys(text string) string {
	switch {
	case s == Mac:
		return macKeys.Replace(text)
	case s.InBrowser():
		return keyInText.ReplaceAllStringFunc(text, s.Key)
	}
	return text
}

// Key returns what takes the place of one key of Linux and Windows.
func (s System) Key(name string) string {
	if s.InBrowser() {
		return s.browserKey(name)
	}
	return s.Keys(name)
}

// HasF11 reports whether that key reaches a program: a Mac shows its desktop.
func (s System) HasF11() bool { return s != Mac }

// OwnsMenus reports whether the menu bar is the system's. Such a bar adds Cmd to a
// key without a modifier, and takes a shortcut before a text field can.
func (s System) OwnsMenus() bool { return s == Mac }

// MenuKey names what takes the keyboard to the menu bar.
func (s System) MenuKey() string {
	switch {
	case s.OwnsMenus():
		return "Ctrl+F2"
	case s.InBrowser():
		return "F2" // Alt leads to the browser's menus
	}
	return "Alt"
}
