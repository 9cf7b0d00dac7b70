// Package judge says whether a method gives a feasible schedule under some way of
// breaking its ties, and if not, which decision went wrong first. A file has one family of methods.
package judge
