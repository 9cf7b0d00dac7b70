package experiments

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Methods shows each method's quality against its time.
var Methods = drawing.Painter{Lacks: lacksMethods, Draw: drawMethods}

func lacksMethods(s *scene.Scene) string {
	return phrase.Unless(s.Methods != nil && len(s.Methods.Outcomes) > 0 && s.Methods.Validate() == nil,
		"Compare all methods to see what each achieves, and in what time.")
}

// duration writes seconds in the unit that suits them.
func duration(seconds float64) string {
	switch {
	case seconds < 0.9995e-3:
		return kit.Rounded(seconds*1e6, 3) + " µs"
	case seconds < 0.9995:
		return kit.Rounded(seconds*1e3, 3) + " ms"
	}
	return kit.Rounded(seconds, 3) + " s"
}

func drawMethods(d *drawing.Drawing) {
	table := d.Scene.Methods.With(d.Shop, d.Scene.Proved)
	for _, settings := range table.Plan[:len(table.Outcomes)] {
		// The chart has each method's time, and a budget only records what fitted into that.
		d.Sources = append(d.Sources,
			drawing.Source{Name: string(settings.Method), Settings: settings, Shown: []string{"time", "budget"}})
	}
	d.Heading(table.Objective().Title() + " of each method's best schedule, against the " +
		table.Target.Label + " " + kit.Number(table.Target.Value) + verdict.After(d.In, table.Target.Label) +
		progress(table.Status))
	order := kit.SortedIndices(len(table.Outcomes), func(a, b int) int {
		x, y := table.Outcomes[a], table.Outcomes[b]
		return cmp.Or(cmp.Compare(x.Best, y.Best), cmp.Compare(x.Seconds, y.Seconds))
	})
	front := kit.Stroke(d.Faint, 1.4).With(kit.Dashed)
	d.Legend(&d.Room, 2, []kit.Key{
		kit.Dot.Key("Nothing faster is as good", d.Series(0)),
		kit.Dot.Key("Others", d.Muted),
		front.Key("The best for the time"),
	})
	scatter, ranking := d.Halves(d.Room, 0.58)
	drawQualityAgainstTime(d, scatter, table, order, front)
	drawRanking(d, ranking, table, order)
}

// paretoOptimal reports whether no other method is at least as good in less time.
func paretoOptimal(table *experiment.MethodTable, i int) bool {
	own := table.Outcomes[i]
	return !slices.ContainsFunc(table.Outcomes, func(o experiment.Outcome) bool {
		return o.Best <= own.Best && o.Seconds < own.Seconds
	})
}

func methodColour(d *drawing.Drawing, table *experiment.MethodTable, i int) kit.Colour {
	if paretoOptimal(table, i) {
		return d.Series(0)
	}
	return d.Muted
}

func isOwn(settings solver.Settings) bool { return settings.Text() != "" }

// methodName sets the user's own method in bold, and calls it by its text if that fits the ranking's column.
func methodName(settings solver.Settings, f kit.Font) (string, kit.Font) {
	const longest = 11
	name := string(settings.Method)
	if !isOwn(settings) {
		return name, f
	}
	if text := strings.Join(strings.Fields(settings.Text()), " "); len(text) <= longest {
		name = text
	}
	return name, f.Strong()
}

func methodTarget(d *drawing.Drawing, table *experiment.MethodTable, i int) func(kit.Point) hit.Target {
	o := table.Outcomes[i]
	target := table.Target.Label + verdict.After(d.In, table.Target.Label)
	text := fmt.Sprintf("%s\n%s %s, %s above the %s\n%s", table.Plan[i].Title(),
		table.Objective().Title(), kit.Number(o.Best), distanceText(table.Target, o.Best), target, duration(o.Seconds))
	return hit.Always(hit.Target{Kind: hit.OnRow, Index: i, Text: text})
}

func drawQualityAgainstTime(
	d *drawing.Drawing, box kit.Box, table *experiment.MethodTable, order []int, front kit.Pen,
) {
	const leastSeconds = 1e-6 // a coarse clock can measure nothing at all
	x := kit.Span("Time (logarithmic)")
	y := kit.Axis{Title: distanceTitle(table.Target.HasGap(), table.Objective(), table.Target.Label), Max: 1}
	x.Log, x.Format = true, duration
	var times, gaps []float64
	for _, i := range slices.Backward(order) {
		seconds := max(table.Outcomes[i].Seconds, leastSeconds)
		gap := distance(table.Target, table.Outcomes[i].Best)
		x.Include(seconds/2, seconds*2)
		y.Include(gap)
		if paretoOptimal(table, i) {
			times = append(times, seconds)
			gaps = append(gaps, gap)
		}
	}
	p := d.Axes(box, x.Padded(0.05), y.Padded(0.06))
	p.Steps(append(times, p.XAxis.Max), append(gaps, gaps[len(gaps)-1]), front)
	radius, dots := 0.38*d.Em, make([]kit.Point, len(order))
	for i, o := range table.Outcomes {
		dots[i] = p.At(max(o.Seconds, leastSeconds), distance(table.Target, o.Best))
		d.Disc(dots[i], radius, methodColour(d, table, i))
		d.Hits.Disc(dots[i], radius, p.Area, methodTarget(d, table, i))
	}
	for _, own := range []bool{true, false} { // the user's own method has the first choice of room
		for _, i := range order {
			if name, f := methodName(table.Plan[i], d.Small().In(d.Ink)); isOwn(table.Plan[i]) == own {
				labelDot(d, name, f.Aligned(kit.Centre), dots[i], radius, dots, p.Area)
			}
		}
	}
	d.Layout.Area = p.Area
}

// labelSides are the directions from a dot to its label, the best first.
var labelSides = []kit.Point{
	{Y: -1}, {X: 1}, {X: -1}, {Y: 1},
	{X: 0.9, Y: -0.9}, {X: -0.9, Y: -0.9}, {X: 0.9, Y: 0.9}, {X: -0.9, Y: 0.9},
}

// labelDot writes a name beside a dot, on the first side where it hides no dot and no text.
func labelDot(
	d *drawing.Drawing, name string, f kit.Font, dot kit.Point, radius float64, dots []kit.Point, within kit.Box,
) {
	aside, above := f.Width(name)/2+radius+3, f.Size/2+radius+2
	for _, side := range labelSides {
		at := dot.Add(side.X*aside, side.Y*above)
		label := f.Box(name, at)
		hidden := func(other kit.Point) bool { return label.Distance(other) < radius }
		if within.Holds(label) && d.Free(label) && !slices.ContainsFunc(dots, hidden) {
			d.Fill(label, d.Paper)
			d.Text(name, at, f)
			return
		}
	}
}

// drawRanking names every method, as the scatter plot may have no room to.
func drawRanking(d *drawing.Drawing, box kit.Box, table *experiment.MethodTable, order []int) {
	box = box.CutTop(min(box.H(), float64(len(order)+1)*2.6*d.Em))
	heading := box.CutTop(max(box.H()/float64(len(order)+1), 1.3*d.Em))
	f, leastHeight := d.Small().In(d.Ink), math.Ceil(d.LeastSize(8))+0.51
	room := int(box.H() / leastHeight)
	if !d.View.Bare && room < len(order) { // a figure cannot be scrolled, so it names the best
		if room < 2 {
			return
		}
		d.Write(fmt.Sprintf("and %d more", len(order)-room+1), box.CutBottom(leastHeight), d.Small().Aligned(kit.Centre))
		order = order[:room-1]
	}
	rows := d.ListRows(box, len(order), 1.35*d.Em)
	f.Size = min(f.Size, math.Floor(rows.Height-0.5))
	if f.Size < 8 {
		return
	}
	write := func(line kit.Box, font kit.Font, cells ...string) {
		line.CutLeft(1.4 * d.Em)
		line.CutRight(0.6 * d.Em)
		for c, cell := range line.Tiles(len(cells), 1, 3, 0) {
			d.Write(cells[c], cell, font)
			font = font.Aligned(kit.Right)
		}
	}
	write(heading, f.Strong(), "Method", phrase.ShortTitle(table.Objective()), "Above", "Time")
	rows.Stripe()
	rows.ScrollBar(box.Right)
	for row, i := range order {
		line, o := rows.Box(row), table.Outcomes[i]
		if rows.Shows(row) {
			d.Hits.Box(line, methodTarget(d, table, i))
			d.Disc(kit.Pt(line.Left+0.7*d.Em, line.Centre().Y), 0.3*f.Size, methodColour(d, table, i))
			name, font := methodName(table.Plan[i], f)
			write(line, font, name, kit.Number(o.Best), distanceText(table.Target, o.Best), duration(o.Seconds))
		}
	}
}
