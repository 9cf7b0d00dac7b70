package surface

import (
	"image"
	"image/color"
	"math"
	"sync"

	"gonum.org/v1/plot/vg"

	"shoplab/viz/internal/typeset"
)

const (
	subpixels     = 4
	maxMaskPixels = 8 << 20
)

type maskKey struct {
	outline *vg.Path
	place   matrix // within a pixel
}

// masks keeps rasterised glyphs for all canvases.
var masks = struct {
	sync.Mutex
	byKey  map[maskKey]*image.Alpha
	pixels int
}{byKey: map[maskKey]*image.Alpha{}}

func (r *raster) write(line *typeset.Line, place matrix, _ float64, colour color.NRGBA) {
	// A baseline on a pixel's edge keeps small type sharp.
	if math.Abs(place.b) < 1e-9 {
		place.y = math.Round(place.y)
	} else {
		place.x = math.Round(place.x)
	}
	for _, glyph := range line.Glyphs {
		at := place.apply(vg.Point{X: vg.Length(glyph.X), Y: vg.Length(glyph.Y)})
		x, y := math.Round(at.x*subpixels)/subpixels, math.Round(at.y*subpixels)/subpixels
		within := place
		within.x, within.y = x-math.Floor(x), y-math.Floor(y)
		r.paint(r.glyphMask(maskKey{glyph.Outline, within}), image.Pt(int(math.Floor(x)), int(math.Floor(y))), colour)
	}
}

func (r *raster) glyphMask(key maskKey) *image.Alpha {
	masks.Lock()
	defer masks.Unlock()
	if mask, ok := masks.byKey[key]; ok {
		return mask
	}
	if masks.pixels > maxMaskPixels {
		clear(masks.byKey)
		masks.pixels = 0
	}
	mask := new(image.Alpha)
	shape := appendPath(nil, *key.outline, key.place)
	area := boundsOf(shape).covering()
	if !area.Empty() {
		r.rasterise(mask, shape, area)
	}
	for i, coverage := range mask.Pix {
		// Unhinted stems look pale unless partial coverage counts for a little more.
		mask.Pix[i] = uint8(255*math.Pow(float64(coverage)/255, 0.8) + 0.5)
	}
	masks.byKey[key] = mask
	masks.pixels += len(mask.Pix) + 100
	return mask
}
