package network

import (
	"cmp"
	"math"

	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/layered"
)

// The largest column and row, and those at which zooming in stops, in ems.
const widestColumn, tallestRow, readableColumn, readableRow = 17, 10, 11, 7

// The shares of a column and of a row that a box takes.
const boxWidth, boxHeight = 0.76, 0.8

// A grid turns layers and rows into places on the sheet.
type grid struct {
	origin      kit.Point
	column, row float64
	// Both fonts are of size 0 where the boxes have no room for them.
	timeFont, nameFont kit.Font
}

// place spreads the layout over an area, as far as the view zooms into it.
func (p *picture) place(area kit.Box) {
	// The last column needs no gap after it.
	columns, zoom := float64(len(p.layout.Layers))-(1-boxWidth), p.View.Zoom
	across := min(area.W()/(columns*readableColumn*p.Em), 1)
	down := min(area.H()/(p.layout.Rows*readableRow*p.Em), 1)
	p.Layout.Area = area
	p.Layout.Across = drawing.ZoomRange{Least: across, Lag: max(across/down, 1)}
	p.Layout.Down = drawing.ZoomRange{Least: down, Lag: max(down/across, 1)}

	width, height := area.W()/zoom.Width, area.H()/zoom.Height
	p.column = min(width/columns, widestColumn*p.Em)
	p.row = min(height/p.layout.Rows, tallestRow*p.Em)
	p.origin = kit.Pt(
		area.Left-zoom.Left*width+(width-columns*p.column)/2,
		area.Top-zoom.Top*height+(height-p.layout.Rows*p.row)/2)
	p.chooseFonts()
}

// boxSize keeps a box from being taller than wide, unless it needs that for its three lines.
func (p *picture) boxSize() (width, height float64) {
	width = boxWidth * p.column
	return width, min(boxHeight*p.row, max(0.85*width, min(4.5*p.Em, 2*width)))
}

func (p *picture) boxOf(n *layered.Node) kit.Box {
	width, height := p.boxSize()
	centre := p.origin.Add(float64(n.Layer)*p.column+width/2, n.Y*p.row)
	return kit.Around(centre, width/2, height/2)
}

// chooseFonts gives all boxes the same type, the largest in which the longest time fits its cell.
func (p *picture) chooseFonts() {
	const smallest = 8.5
	width, height := p.boxSize()
	unit, longestTime, longestName := kit.Font{Size: 1, Bold: true}, 0.0, 0.0
	for _, i := range p.layout.Items() {
		a := p.network.Activities[i]
		for _, time := range times(a) {
			longestTime = max(longestTime, unit.Width(p.In.FormatTime(time)))
		}
		longestName = max(longestName, unit.Width(p.network.Name(i)))
	}
	sized := func(size float64) kit.Font {
		if size < p.LeastSize(smallest) {
			return kit.Font{}
		}
		return kit.Font{Size: math.Floor(2*size) / 2, Colour: p.Ink, Align: kit.Centre}
	}
	p.timeFont = sized(min(1.45*p.Em, (width/3-3)/longestTime, height/3.7))
	// Long names are wrapped or cut, rather than made small.
	roomy := max((width-6)/longestName, p.LeastSize(0.85*p.Em))
	p.nameFont = sized(min(cmp.Or(p.timeFont.Size, 1.2*p.Em), roomy, height/1.2)).Strong()
}
