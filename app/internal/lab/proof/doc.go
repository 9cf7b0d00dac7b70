// Package proof finds out how good a schedule of the shop can be, asked or unasked.
package proof
