// Package parcel gets what one command writes to the user: straight into their documents
// or, where those cannot be written, as one download.
package parcel
