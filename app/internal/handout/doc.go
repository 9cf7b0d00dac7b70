// Package handout holds a lecturer's own instances and lessons, which a window offers
// beside the built-in ones. They are checked once, and then travel as a single file.
package handout
