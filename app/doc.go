// Package app is the Shoplab program: its command line and its window.
package app
