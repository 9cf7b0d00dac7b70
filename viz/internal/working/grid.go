package working

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
)

// The gaps between tables, in sizes of their type.
const gapAcross, gapDown = 1.2, 0.6

// A grid is a place for each of the first tables, in type of one size.
type grid struct {
	size   float64
	places []kit.Box
}

// arrange places as many tables as fit, in as few columns as that takes.
func arrange(tables []table, box kit.Box, size float64) grid {
	best := grid{size: size}
	for columns := 1; columns <= min(len(tables), int(box.W()/size/narrowestNote)); columns++ {
		if places := inColumns(tables, box, size, columns); len(places) > len(best.places) {
			best.places = places
		}
	}
	return best
}

func inColumns(tables []table, box kit.Box, size float64, columns int) (places []kit.Box) {
	for row := range slices.Chunk(tables, columns) {
		tiles, height := box.Tiles(columns, 1, gapAcross*size, 0), 0.0
		for i, t := range row {
			needed := t.height(tiles[i].W()/size) * size
			if t.width()*size > tiles[i].W() || needed > box.H() {
				return places
			}
			places = append(places, tiles[i].CutTop(needed))
			height = max(height, needed)
		}
		box.CutTop(height + gapDown*size)
	}
	return places
}

func (g grid) draw(d *drawing.Drawing, tables []table) {
	for i, place := range g.places {
		tables[i].draw(d, place, g.size)
	}
}

func measureAll(workings []solver.Working) []table {
	tables := make([]table, len(workings))
	for i, w := range workings {
		tables[i] = measure(w)
	}
	return tables
}

// Fits reports whether a box holds all of some tables in type of a size.
func Fits(workings []solver.Working, box kit.Box, size float64) bool {
	return len(arrange(measureAll(workings), box, size).places) == len(workings)
}

// Draw sets tables in a grid, in the largest type from least upwards that holds them all, and reports
// whether there is one. If not, it shows what fits, the chosen table first, and says what is left out.
func Draw(d *drawing.Drawing, workings []solver.Working, box kit.Box, least float64) (whole bool) {
	tables := measureAll(workings)
	if len(tables) == 1 { // smaller type is better than half of the only table
		least = min(least, d.LeastSize(9))
	}
	for size := max(math.Floor(1.35*d.Em), least); size >= least; size -= 0.5 {
		if g := arrange(tables, box, size); len(g.places) == len(tables) {
			g.draw(d, tables)
			return true
		}
	}
	drawSome(d, tables, box, least)
	return false
}

func drawSome(d *drawing.Drawing, tables []table, box kit.Box, size float64) {
	if at := slices.IndexFunc(tables, func(t table) bool { return t.Chosen }); at > 0 {
		tables = slices.Concat(tables[at:at+1], tables[:at], tables[at+1:])
	}
	f := d.Small()
	foot := box.CutBottom(lineHeight * f.Size)
	cropped := make([]bool, len(tables))
	for i, t := range tables {
		if part, fits := t.cropped(box.W()/size, box.H()/size); fits {
			tables[i] = part
			cropped[i] = t.width()*size > box.W() || t.height(box.W()/size)*size > box.H()
		}
	}
	g, leftOut := arrange(tables, box, size), ""
	if len(g.places) == 0 {
		d.Message("There is no room for the tables.", box)
		return
	}
	if slices.Contains(cropped[:len(g.places)], true) {
		leftOut = "No room for the entries at “…”. "
	}
	g.draw(d, tables)
	if rest := tables[len(g.places):]; len(rest) > 0 {
		var titles []string
		for _, t := range rest {
			titles = append(titles, t.Title)
		}
		count := fmt.Sprintf("%sNot shown: %d of %d tables", leftOut, len(rest), len(tables))
		leftOut = f.Choose(foot.W(), count+" ("+strings.Join(titles, ", ")+").", count+".")
	}
	d.Write(leftOut, foot, f)
}
