// Package files opens whatever the user brings, and saves the whole work.
package files
