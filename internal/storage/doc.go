// Package storage is where the user's work lives: one small interface, with the
// computer's file system behind it, memory, or a browser's database.
//
// The program uses two stores. [Disk] has the user's documents, by the paths that
// a dialog or the command line gives. [Home] has what Shoplab keeps for itself:
// the library, the last work and the preferences.
package storage
