// Package layout reads a stream of numbers by a description of their order, such
// as "jobs machines; each job: due (machine time)*", and finds descriptions that fit.
//
// A file in no usual form is held against the common layouts: a header, a few further
// values for each job, and pairs, matrices or times alone. One fits only if it takes every
// number and there is evidence for it, such as routes that visit each machine once. Where
// a role can only be guessed from the size of its values, the reader is asked.
package layout
