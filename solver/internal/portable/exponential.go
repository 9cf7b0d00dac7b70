package portable

import (
	"math"
	"math/rand/v2"
)

// The exponential density is covered by a stack of layers of equal area
// (Marsaglia and Tsang's ziggurat, 2000). The lowest includes the tail.
const (
	layerCount = 256
	layerArea  = 3.949659822581572e-3
	tailStart  = 7.69711747013104972
)

type layer struct {
	// A 32-bit draw times step is a place in the layer. Draws below covered are
	// under the layer above too, and so certainly under the density.
	step    float32
	covered uint32
	// density is that at the layer's far end.
	density float32
}

var layers = func() (layers [layerCount]layer) {
	const draws = 1 << 32
	base := layerArea / math.Exp(-tailStart)
	layers[0] = layer{float32(base / draws), uint32(tailStart / base * draws), 1}
	width := tailStart
	for i := layerCount - 1; i > 0; i-- {
		density, above := math.Exp(-width), 0.0
		if i > 1 {
			above = -math.Log(layerArea/width + density)
		}
		layers[i], width = layer{float32(width / draws), uint32(above / width * draws), float32(density)}, above
	}
	return layers
}()

// Exponential draws what rng.ExpFloat64 draws on a processor without fused
// multiply-add. On others that function takes another turn about once in a few
// thousand million draws, which a thousand results of annealing add up to.
func Exponential(rng *rand.Rand) float64 {
	for {
		bits := rng.Uint64()
		i, draw := uint8(bits>>32), uint32(bits)
		l := &layers[i]
		x := float64(draw) * float64(l.step)
		switch {
		case draw < l.covered:
			return x
		case i == 0:
			return tailStart - math.Log(rng.Float64())
		case l.density+float32(float32(rng.Float64())*(layers[i-1].density-l.density)) < float32(math.Exp(-x)):
			return x
		}
	}
}
