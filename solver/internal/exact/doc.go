// Package exact finds a best schedule and proves that it is one. It alternates
// between tabu search and a portfolio of clause-learning solvers, which look for a better
// schedule until they have shown that there is none.
package exact
