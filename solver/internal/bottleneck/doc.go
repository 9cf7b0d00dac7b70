// Package bottleneck is the shifting bottleneck procedure of Adams, Balas and
// Zawack: it sequences one machine at a time, the most constraining one first. It
// aims at the maximum lateness if that is the objective, and otherwise at the
// makespan. The shop must have no choices and no set-ups.
package bottleneck
