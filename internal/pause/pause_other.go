//go:build !js

package pause

// IfDue lets the event loop turn, unless it did a few milliseconds ago.
func IfDue() {}
