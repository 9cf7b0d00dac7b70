// Package lcg is a small solver with lazy clause generation: it propagates bounds,
// and learns a clause from every failure. It knows nothing of shops.
//
// Its only statement is "this side of a variable is at least v". An integer x has
// the sides x and −x, and a Boolean is an integer from 0 to 1.
package lcg
