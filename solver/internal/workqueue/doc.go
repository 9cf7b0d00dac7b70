// Package workqueue shares out the runs of a phase among workers, with work stealing.
package workqueue
