// Package relaxation draws the pre-emptive schedule of one machine that gives a lower
// bound, of the shop or of a node in the search tree.
package relaxation
