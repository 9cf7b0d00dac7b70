// Package tree draws an exact search: its tree, and its bounds closing in.
package tree
