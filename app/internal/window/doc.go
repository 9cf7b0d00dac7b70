// Package window is Shoplab's window: it lays out the parts in the packages below,
// gives each what it needs of a lab.State, and holds the table of commands.
//
// No part knows the window. Each says in its Env what it needs, and has an Update
// method that repaints only what has changed.
package window
