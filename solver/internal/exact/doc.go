// Package exact finds a best schedule and proves that it is one. It alternates
// between a heuristic, for most shops tabu search, and a portfolio of clause-learning
// solvers, which look for a better schedule until they have shown that there is none.
//
// A solver decides which of two operations comes first, and draws the consequences for
// every earliest start and latest end. Package lcg traces each failure back to a few
// bounds and decisions, and forbids them together. A failure that needs no decision ends the proof.
//
// The consequences come from these kinds of reasoning:
//
//   - On a machine: pairs, detectable precedences, edge finding, and not-first and not-last.
//   - Under a sum, what the other jobs cost leaves each a deadline, and Smith's rule
//     bounds what a queue adds.
//   - With set-ups, each operation has one direct predecessor, since a detour may be
//     quicker than a direct change.
//   - Of schedules that differ only by exchanging equal machines, one is kept. Where jobs
//     are single operations that arrive together, dominance rules fix their order.
//   - An open job is one more machine, a permutation has one decision for each pair of
//     jobs, and a job that may not wait has one start.
//
// One solver tries the tighter order of a pair first, which shortens proofs. One keeps
// to the best schedule's orders, which finds better ones. A third takes turns at refuting
// values well below the best, which raises the bound. They exchange schedules and short
// clauses between rounds. A round is a count of work, so a budget repeats a run.
//
// The tests count all feasible schedules of small shops with each propagator alone, so
// that a wrong conclusion or a wrong reason shows as a lost schedule.
package exact
