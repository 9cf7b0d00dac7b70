package kit

import (
	"math"
	"slices"
	"sync"
)

const paletteSize = 120

// JobColour returns a job's colour, the same in every chart and theme.
func JobColour(job int) Colour { return palette()[job%paletteSize] }

// palette starts from Okabe and Ito's hues. Each further colour is the one
// farthest from all before it, for normal and for red-green-blind eyes alike.
var palette = sync.OnceValue(func() []Colour {
	colours := rgbs(0x62b8ec, 0xeda62b, 0x2fae88, 0xd98cb5, 0xf1e45c, 0x3673c0, 0xd2602a, 0xbfe6dc, 0x8a5a8f, 0xc9c2f7)
	var candidates []Colour
	for i := range 12 * 12 * 12 {
		c := Colour{R: uint8(35 + i%12*20), G: uint8(35 + i/12%12*20), B: uint8(35 + i/144*20), A: 255}
		// Neither so dark nor so pale that an outline is lost, and neither grey nor garish.
		lab := oklab(linear(c))
		if lab[0] > 0.5 && lab[0] < 0.9 && math.Abs(math.Hypot(lab[1], lab[2])-0.095) < 0.05 {
			candidates = append(candidates, c)
		}
	}
	appearances, nearest := make([]appearance, len(candidates)), make([]float64, len(candidates))
	for i, c := range candidates {
		appearances[i], nearest[i] = appearanceOf(c), math.Inf(1)
	}
	for taken := 0; len(colours) < paletteSize; taken++ {
		newest := appearanceOf(colours[taken])
		for i := range candidates {
			nearest[i] = min(nearest[i], newest.distance(appearances[i]))
		}
		if taken == len(colours)-1 {
			colours = append(colours, candidates[slices.Index(nearest, slices.Max(nearest))])
		}
	}
	return colours
})

type triple [3]float64

func (t triple) times(rows [3]triple) (out triple) {
	for i, row := range rows {
		out[i] = row[0]*t[0] + row[1]*t[1] + row[2]*t[2]
	}
	return out
}

// An appearance is a colour in Oklab as seen with normal sight, protanopia and deuteranopia.
type appearance [3]triple

// appearanceOf simulates colour blindness after Viénot, Brettel and Mollon (1999).
func appearanceOf(colour Colour) appearance {
	c := linear(colour)
	return appearance{
		oklab(c),
		oklab(c.times([3]triple{{0.1124, 0.8876, 0}, {0.1124, 0.8876, 0}, {0.004, -0.004, 1}})),
		oklab(c.times([3]triple{{0.2928, 0.7072, 0}, {0.2928, 0.7072, 0}, {-0.0223, 0.0223, 1}})),
	}
}

// distance is the least over the kinds of sight, asking twice as much of normal sight.
func (l appearance) distance(other appearance) float64 {
	least := math.Inf(1)
	for i, weight := range [3]float64{0.5, 1, 1} {
		x, y, z := l[i][0]-other[i][0], l[i][1]-other[i][1], l[i][2]-other[i][2]
		least = min(least, weight*math.Sqrt(x*x+y*y+z*z))
	}
	return least
}

var linearLevels = func() (levels [256]float64) {
	for i := range levels {
		levels[i] = float64(i) / 255 / 12.92
		if i > 10 {
			levels[i] = math.Pow((float64(i)/255+0.055)/1.055, 2.4)
		}
	}
	return levels
}()

func linear(c Colour) triple { return triple{linearLevels[c.R], linearLevels[c.G], linearLevels[c.B]} }

func oklab(c triple) triple {
	cones := c.times([3]triple{{0.41222, 0.53633, 0.05145}, {0.21190, 0.68070, 0.10740}, {0.08830, 0.28172, 0.62998}})
	return triple{math.Cbrt(cones[0]), math.Cbrt(cones[1]), math.Cbrt(cones[2])}.
		times([3]triple{{0.21045, 0.79362, -0.00407}, {1.97800, -2.42859, 0.45059}, {0.02590, 0.78277, -0.80868}})
}
