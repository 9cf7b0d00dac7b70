// Package bottleneck is the shifting bottleneck procedure of Adams, Balas and
// Zawack: it sequences one machine at a time, the most constraining one first. It
// aims at the maximum lateness if that is the objective, and otherwise at the
// makespan. The shop must have no choices and no set-ups.
//
// Each one-machine problem is solved by Carlier's branch and bound. A hard one also gets
// edge finding, and is tried in turns with time reversed. Its best order can close a cycle
// in the shop, so orders go in through a topological sort, which leaves any other unchanged.
//
// If a limit on work or the context leaves machines without an order, the result is the
// better of two schedules: those machines in the order of their heads, and the rule MWKR.
package bottleneck
