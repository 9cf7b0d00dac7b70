// Package watch follows a real window by its reports, and checks the pictures that it makes.
// The tests under Xvfb and those in a browser share it.
package watch
