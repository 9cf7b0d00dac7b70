// Package branch is the textbook's branch and bound: it builds schedules from the
// front, one operation to a node, and cuts off the nodes whose bound shows that
// they cannot beat the best schedule so far. It is written to be watched.
//
// It branches as Giffler and Thompson do, which makes every active schedule. One of those
// is optimal, unless there are set-ups: then every waiting operation is tried, and so is waiting on.
//
// Under a sum, the pre-emptive bound gives each job one of the earliest possible ends on
// a machine, at the least cost, and the one-machine bound improves on that where few
// operations are left. Parallel machines are bounded as if they could share their work freely.
//
// Depth first keeps only the open nodes beside one path. Best first sorts a limited number
// of nodes and finishes each of them depth first, so its memory is bounded too.
package branch
