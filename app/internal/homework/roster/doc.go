// Package roster reads a list of students as people save it.
package roster
