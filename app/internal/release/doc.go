// Package release holds the program to what its releases stored and printed. It
// has only tests. Each folder of testdata was written by the release of that name
// and never changes; 1.1-version-3, 1.2, 1.2-version-5 and 1.2-links are from the first with
// their formats, and files named *-fused come from a GOAMD64=v3 build of it.
package release
