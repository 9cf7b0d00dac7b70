// Package picked holds the documents of a web page: the files and folders that the user has picked or
// dropped. They go by their bare names, and stay with the browser until they are read.
package picked
