// Package hit records what a chart has drawn where, and finds what is under the pointer.
package hit
