// Package branch is the textbook's branch and bound: it builds schedules from the
// front, one operation to a node, and cuts off the nodes whose bound shows that
// they cannot beat the best schedule so far. It is written to be watched.
package branch
