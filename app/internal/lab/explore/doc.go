// Package explore remembers what the user has tried, so that a change shows what it
// changed: the result from before it, the axes so far, and the mean at each value.
package explore
