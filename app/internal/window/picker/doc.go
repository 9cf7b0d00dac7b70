// Package picker has the searchable lists from which instances are chosen, and offers the
// download of those that are missing.
package picker
