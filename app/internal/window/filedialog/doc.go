// Package filedialog asks the user for a file to open, a place to save or a folder, and asks
// before anything is replaced.
package filedialog
