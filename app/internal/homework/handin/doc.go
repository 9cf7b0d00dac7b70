// Package handin finds the files that a class has handed in, in folders and zips,
// and tells from their names whose they are. It unpacks nothing to disk.
package handin
