// Package general is the evaluator for the whole model: release times, choices of
// machines, set-ups and every objective. Package graph is its faster special
// case, the classic shop under the makespan.
package general
