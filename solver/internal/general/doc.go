// Package general is the evaluator for any shop and objective, with release times, choices
// of machines, set-ups and precedence. Package graph is its faster special case, the classic
// shop under the makespan.
//
// A set-up depends only on the machine predecessor, so it counts as part of its operation.
// A move is made, the ends are recomputed from there on, and a refusal swaps the old ends back in.
package general
