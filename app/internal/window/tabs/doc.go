// Package tabs fills the middle of the window: the tab bar, each tab's controls, and the
// charts and the table of the page in front.
package tabs
