package platform

import (
	"math"
	"regexp"
	"strings"
	"unicode"
)

// standIns are the characters that take the place of the keys which some browser has for itself.
var standIns = map[string]rune{
	"Ctrl+D": 'D', "Ctrl+E": 'E', "Ctrl+G": 'G', "Ctrl+I": 'I', "Ctrl+K": 'K', "Ctrl+L": 'L',
	"Ctrl+N": 'N', "Ctrl+O": 'O', "Ctrl+P": 'P', "Ctrl+R": 'R', "Ctrl+S": 'S',
	"Ctrl+1": 'A', "Ctrl+2": 'B', "Ctrl+,": '<', "Ctrl+.": '>', "F1": '?', "F11": 'F',
}

// keyInText leaves F1 alone, which may well be the name of a machine.
var keyInText = regexp.MustCompile(`Ctrl\+(\w+|[,.])|\bF11\b`)

// InBrowser reports whether the window is a web page.
func (s System) InBrowser() bool { return s == Browser || s == MacBrowser }

// StandIn returns the character that is typed in place of a key, if the system keeps that key.
func (s System) StandIn(key string) (rune, bool) {
	character, ok := standIns[key]
	return character, ok && s.InBrowser()
}

func (s System) browserKey(name string) string {
	character, replaced := s.StandIn(name)
	switch {
	case replaced && unicode.IsUpper(character):
		return "Shift+" + string(character)
	case replaced:
		return string(character)
	case s != MacBrowser:
		return name
	case name == "Ctrl+Y": // Cmd+Y is the browser's history
		return "Cmd+Shift+Z"
	}
	return strings.Replace(name, "Ctrl+", "Cmd+", 1)
}

// A Page is the room that a browser gives the window, in CSS pixels, and the screen's pixels to each.
type Page struct{ Width, Height, Density float64 }

// The least room in which the toolbar and every dialog are whole, in the toolkit's units.
const leastPageWidth, leastPageHeight = 1130, 600

// Scale returns the screen's pixels to a unit at which a window of some least size is whole
// on the page. That is the page's density if there is room, and in tenths, as Fyne has it.
func (p Page) Scale(width, height float64) float64 {
	share := min(p.Width/max(width, leastPageWidth), p.Height/max(height, leastPageHeight))
	tenths := min(math.Round(10*p.Density), math.Floor(10*p.Density*share))
	return max(tenths, 1) / 10
}
