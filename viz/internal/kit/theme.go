package kit

import "image/color"

// Colour is the type of all colours here.
type Colour = color.NRGBA

// A Theme names the colours that are not a job's.
type Theme struct {
	Paper, Panel, Grid Colour // backgrounds, from plain to marked
	Faint, Muted, Ink  Colour // lines and text, from quiet to strong
	// Good and Bad differ in lightness and in blue, so colour-blind readers tell them apart.
	Good, Bad, Accent, Warm Colour
	series                  []Colour
	ramp                    []Colour
}

func rgb(hex uint32) Colour {
	return Colour{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 255}
}

func rgbs(hexes ...uint32) []Colour {
	colours := make([]Colour, len(hexes))
	for i, hex := range hexes {
		colours[i] = rgb(hex)
	}
	return colours
}

var (
	light = Theme{
		Paper: rgb(0xffffff), Panel: rgb(0xf4f6f8), Grid: rgb(0xe2e6eb),
		Faint: rgb(0xa9b1bc), Muted: rgb(0x58616e), Ink: rgb(0x161b22),
		Good: rgb(0x00806f), Bad: rgb(0xd6281f), Accent: rgb(0x6636c9), Warm: rgb(0xb86200),
		series: rgbs(0x1f6fc4, 0xe07408, 0x0e9673, 0xc0399a, 0x7a55d6,
			0x8c6239, 0x14a5c4, 0xd23b3b, 0x7f9410, 0x5d6b7d),
		ramp: rgbs(0xf5f9fc, 0xc3dfee, 0x76b3d8, 0x3379b7, 0x143c78),
	}
	dark = Theme{
		Paper: rgb(0x171718), Panel: rgb(0x212226), Grid: rgb(0x32343a),
		Faint: rgb(0x626873), Muted: rgb(0xa7aeb9), Ink: rgb(0xf5f7fa),
		Good: rgb(0x3fd6bd), Bad: rgb(0xff6257), Accent: rgb(0xb9a0ff), Warm: rgb(0xffb454),
		series: rgbs(0x5ea9f5, 0xffa03f, 0x3cc9a2, 0xee7acb, 0xa98df5,
			0xc79c6e, 0x56d4ee, 0xf77474, 0xb5c94a, 0x9aa8ba),
		ramp: rgbs(0x1c222b, 0x1e4266, 0x2f74ad, 0x6bb1de, 0xcde8f8),
	}
)

// Series returns the line colour of the i-th phase, pin or machine.
func (t *Theme) Series(i int) Colour { return t.series[i%len(t.series)] }

// Ramp returns a heat map's colour for a share from 0 to 1.
func (t *Theme) Ramp(share float64) Colour {
	if !(share > 0) {
		return t.ramp[0]
	}
	place := min(share, 1) * float64(len(t.ramp)-1)
	below := min(int(place), len(t.ramp)-2)
	return Mix(t.ramp[below], t.ramp[below+1], place-float64(below))
}

// Tint returns the colour at a strength from 0 (the paper) to 1, opaque.
func (t *Theme) Tint(colour Colour, strength float64) Colour { return Mix(t.Paper, colour, strength) }

// ForLines returns the colour, with as much ink in it as a thin line needs to show on a projector.
func (t *Theme) ForLines(colour Colour) Colour {
	for share := 0.0; ; share += 0.04 {
		if mixed := Mix(colour, t.Ink, share); contrast(mixed, t.Paper) >= leastLineContrast {
			return mixed
		}
	}
}

const leastLineContrast = 2.2

// contrast is WCAG's ratio, from 1 to 21.
func contrast(a, b Colour) float64 {
	return (max(luminance(a), luminance(b)) + 0.05) / (min(luminance(a), luminance(b)) + 0.05)
}

func luminance(colour Colour) float64 {
	c := linear(colour)
	return 0.2126*c[0] + 0.7152*c[1] + 0.0722*c[2]
}

// Mix returns the colour at a share of the way from a to b.
func Mix(a, b Colour, share float64) Colour {
	mix := func(x, y uint8) uint8 { return uint8(float64(x) + (float64(y)-float64(x))*share + 0.5) }
	return Colour{R: mix(a.R, b.R), G: mix(a.G, b.G), B: mix(a.B, b.B), A: 255}
}

// Fade returns the colour with an opacity from 0 to 1.
func Fade(colour Colour, opacity float64) Colour {
	colour.A = uint8(255 * min(opacity, 1))
	return colour
}

// InkOn returns black or white, whichever reads better on the background.
func InkOn(background Colour) Colour {
	if luminance(background) > 0.2 {
		return light.Ink
	}
	return light.Paper
}
