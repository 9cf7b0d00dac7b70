package lcg

import "math/bits"

// maxSideBits is more than any model that fits in memory needs.
const maxSideBits = 24

// A Side is a variable or its negative.
type Side int32

// Mirror returns the negative.
func (s Side) Mirror() Side { return s ^ 1 }

// A Lit says that a side is at least some value. The value is in the high bits and
// the side in the low ones, so among the literals of a side the stronger is the
// greater, and a bound is stored as the strongest literal that holds.
type Lit int64

// True always holds, since variable 0 is the constant 0.
const True Lit = 0

// A packing divides a literal's bits. The highest bit of the side is spare, so
// that the sum of two literals never carries into the value.
type packing struct {
	shift uint8
	unit  Lit // a value of 1
	mask  Lit
}

func newPacking(reach int64) packing {
	shift := uint8(min(maxSideBits, 61-bits.Len64(uint64(reach))))
	return packing{shift, 1 << shift, 1<<shift - 1}
}

// Capacity returns how many variables a solver can have if no value, and no
// arc's length, is further than reach from 0.
func Capacity(reach int64) int { return int(newPacking(reach).unit/4) - 1 }

// AtLeast returns the literal side ≥ value.
func (p *packing) AtLeast(side Side, value int64) Lit { return Lit(value)<<(p.shift&63) | Lit(side) }

// Not returns the opposite of a literal.
func (p *packing) Not(l Lit) Lit { return l ^ (^p.mask | 1) + 2*p.unit }

// Value returns the v of side ≥ v.
func (p *packing) Value(l Lit) int64 { return int64(l >> (p.shift & 63)) }

// SideOf returns the side that a literal is about.
func (p *packing) SideOf(l Lit) Side { return Side(l & p.mask) }
