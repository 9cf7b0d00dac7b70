// Package commonality mines commonalities from an elite of schedules, and turns them
// into penalties or fixed constraints for a local search.
package commonality
