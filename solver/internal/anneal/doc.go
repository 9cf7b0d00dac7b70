// Package anneal is the paper's simulated annealing: one run, from one start.
//
// Beyond the classic makespan, an iteration draws a job that costs, heavier ones more
// often, and a critical path to its end. A count of late jobs favours those that are nearly
// on time. N5 then keeps the front of the first block if there are release times, and the
// back of the last unless the objective is the makespan. A critical operation with a choice
// may also move to another machine, at a time between its job's arrival and its present
// end, which never closes a cycle. Where all machines have one order, a move takes a job
// to another place in it.
//
// The factors of [Scale] were chosen on la02, la07, la17, la22, la27 and orb03.
package anneal
