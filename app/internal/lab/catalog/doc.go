// Package catalog holds the instances on offer: the built-in ones and the user's library.
package catalog
