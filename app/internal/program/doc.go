// Package program runs a user's own scheduling program, as LEKIN runs a plug-in.
//
// The program starts in a temporary folder, with the objective's number and its seconds
// as its last arguments. The shop is on standard input as JSON, and in _user.mch and
// _user.job if those can hold it. The answer is _user.seq, or else JSON on standard output.
package program
