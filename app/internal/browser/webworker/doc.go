// Package webworker carries the messages of package workers between a page and its Web Workers.
package webworker
