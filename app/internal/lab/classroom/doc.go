// Package classroom sets a class's homework and marks it, by the same calls as the command line.
package classroom
