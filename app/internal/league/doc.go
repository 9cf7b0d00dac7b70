// Package league gathers the entrants and the instances of a league, for the command line and the window alike.
package league
