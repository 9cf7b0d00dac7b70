// Package tabu is tabu search with path relinking: many short searches, each
// starting between two schedules of a small elite. A search is one of three
// Walkers, by the shop and the objective.
//
// # One iteration
//
// For the classic makespan, a classicSearch moves an operation within a block of a
// random critical path (N7), and chooses by Balas and Vazacopoulos's estimate. A move marks
// every pair that it reverses. A later one is tabu if it would put its two ends back in
// a marked order, unless its estimate beats the record. The search has a graph of its
// own, because its moves jump over many operations where the annealer's swap two.
//
// For lateness, and the makespan of other shops, an inserter takes each job's due date
// off its tail, so that one search serves both. It also moves an operation to another
// machine, at a place that Mastrolilli and Gambardella's test shows to be free of cycles.
//
// For a sum, a move that helps one job delays others, and no estimate sees that. So a
// sampler draws moves and times them exactly. As in annealing, it accepts a loss below a
// random threshold, which steers itself so that a falling share of such moves is taken.
//
// # The elite
//
// A search starts from one member, with a stretch put into the order of another. Its
// result replaces a member that lies too near a better one, or else the worst. The work
// comes in rounds, each longer and with a larger elite. A round begins with fresh
// schedules, which favour jobs whose work lies late in the routes (Palmer's slope): that
// matters where the routes share a direction.
//
// Beyond the classic makespan, some starts also get random moves of any operation.
// Critical moves do not reach every schedule there, since a set-up may be shorter by way
// of an operation that is not critical. A large shop leaves no time to relink, so more
// of its searches go on from the best schedule. [Breed] differs from [Solve] only in its
// population, which has no rounds and no spacing.
//
// Searches run side by side, but their results count in the order in which they were
// planned, and the plan sees neither the clock nor the budget. So a shorter run is the
// beginning of a longer one, on any number of cores.
//
// # Penalties
//
// A guided search chooses by value plus penalties. It never builds the critical paths
// of the moves that it weighs, so a CPC counts as kept while its two operations are neighbours.
package tabu
