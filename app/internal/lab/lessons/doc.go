// Package lessons knows which step of which lesson is open.
package lessons
