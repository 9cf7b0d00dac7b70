// Package browser puts the window on a web page. It is for GOOS=js what package desktop
// is for a screen: only storage, the file dialogs and where a solve runs differ.
package browser
