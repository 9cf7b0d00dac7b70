// Package workers hands requests to programs that share no memory with this one, such as a
// page's Web Workers.
//
// A [Pool] is the page's end, and travels in a context; [Serve] is a worker's. Requests and
// replies are bytes here. What they mean is for package solver to say, at both ends.
package workers
