// Package lab is the window's state: what is loaded, set, running, selected and
// pinned. It knows no toolkit and no operating system.
//
// A State is made of parts, each in a package below this one. A part owns its data
// and is given only the parts that it is built on. This package puts them together,
// and does what concerns them all: a new instance, a lab file, a step of a lesson.
//
// All of it belongs to the UI thread. Slow work runs in tasks, whose results come
// back through Env.Dispatch and only if no newer request has superseded them.
package lab
