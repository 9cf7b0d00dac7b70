// Package pause lets long computations share a browser's thread.
//
// Under GOOS=js there is one thread and no pre-emption: while a goroutine computes, no message
// arrives, no timer fires and no context ends. Elsewhere a pause is nothing, and costs nothing.
//
// A function made by js.FuncOf must not reach a pause, since it must not wait for an event.
package pause
