package commonalities

import (
	"cmp"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

// inUsualOrder sorts operations by how often they lead, and returns, row by row, how often each is before each.
func inUsualOrder(elite *solver.Elite, ops []instances.Op) (sorted []instances.Op, shares []float64) {
	count := len(ops)
	lead, before := make([]float64, count), make([]float64, count*count)
	for a := range ops {
		for b := range ops {
			if a != b {
				before[a*count+b] = elite.Precedence(ops[a], ops[b])
				lead[a] += before[a*count+b]
			}
		}
	}
	order := kit.SortedIndices(count, func(a, b int) int { return cmp.Compare(lead[b], lead[a]) })
	shares = make([]float64, 0, len(before))
	for _, a := range order {
		sorted = append(sorted, ops[a])
		for _, b := range order {
			shares = append(shares, before[a*count+b])
		}
	}
	return sorted, shares
}

func drawHeatMap(d *drawing.Drawing, box kit.Box, ops []instances.Op, chosen overlay.Finding, dotted bool) {
	elite, count := d.Scene.Elite, len(ops)
	ops, shares := inUsualOrder(elite, ops)
	area := frameHeatMap(d, box, ops)
	cells, tied := area.Tiles(count, count, 0, 0), shops.FixedOrder(d.In)
	for i, cell := range cells {
		if tied(solver.Arc{From: ops[i/count], To: ops[i%count]}) {
			d.Line(kit.Stroke(d.Faint, 1), kit.Pt(cell.Left, cell.Top), kit.Pt(cell.Right, cell.Bottom))
		} else {
			drawShare(d, cell, shares[i], dotted)
		}
	}
	markChosen(d, cells, ops, chosen.Ops)
	d.Hits.Box(area, func(at kit.Point) hit.Target {
		index := func(offset float64) int { return min(max(int(offset/area.W()*float64(count)), 0), count-1) }
		arc := solver.Arc{From: ops[index(at.Y-area.Top)], To: ops[index(at.X-area.Left)]}
		finding, ok := overlay.Find(d, elementOf(solver.APC, arc.From, arc.To))
		if !ok {
			return hit.Text(d.Scene.Instance.OpName(arc.From))
		}
		target := finding.Target(d)
		target.Kind = hit.OnCell
		return target
	})
}

// markChosen frames the cell of each chosen pair, with guides to its row's and its column's
// names, or the row of a single operation.
func markChosen(d *drawing.Drawing, cells []kit.Box, ops, chosen []instances.Op) {
	if len(chosen) == 0 || !slices.Contains(ops, chosen[0]) {
		return
	}
	count := len(ops)
	between := func(first, last int) kit.Box {
		return kit.Rect(cells[first].Left, cells[first].Top, cells[last].Right, cells[last].Bottom)
	}
	frame := func(box kit.Box) {
		d.Outline(box.Inset(-4, -4), d.Paper, 5/d.Weight)
		d.Outline(box.Inset(-3, -3), d.Accent, 3/d.Weight)
	}
	if len(chosen) == 1 {
		row := slices.Index(ops, chosen[0]) * count
		frame(between(row, row+count-1))
	}
	for _, arc := range shops.Chain(chosen) {
		row, column := slices.Index(ops, arc.From)*count, slices.Index(ops, arc.To)
		d.Outline(between(row, row+column), d.Accent, 1)
		d.Outline(between(row+column, (count-1)*count+column), d.Accent, 1)
		frame(cells[row+column])
	}
}

func drawShare(d *drawing.Drawing, cell kit.Box, share float64, dotted bool) {
	colour, common := d.Ramp(share), d.Scene.Elite.Meets(share, d.Scene.Settings.APC.Threshold)
	if common && !dotted {
		colour = d.Series(1)
	}
	if cell.W() >= 9 {
		cell.Right, cell.Bottom = cell.Right-1, cell.Bottom-1
	}
	d.Fill(cell, colour)
	dot, radius := cell.Centre(), min(cell.W()*0.24, 0.3*d.Em)
	f := d.Small().In(kit.InkOn(colour)).Aligned(kit.Centre)
	if cell.W() >= 2.4*d.Em {
		text := kit.Percent(share)
		if f.Width(kit.Percent(1)) > cell.W()-8 {
			text = strings.TrimSuffix(text, " %")
		}
		d.Text(text, cell.Centre(), f)
		dot = kit.Pt(cell.Right-radius-2, cell.Top+radius+2)
	}
	if common && dotted {
		d.Disc(dot, radius, d.Series(1))
	}
}

// frameHeatMap writes a heat map's caption and labels, and returns the square for its cells.
func frameHeatMap(d *drawing.Drawing, box kit.Box, ops []instances.Op) kit.Box {
	f, count := d.Small(), float64(len(ops))
	side := min(box.W(), box.H()-1.5*d.Em)
	names := phrase.JobNames(d.In)
	number := func(i int) string { return names.Shortest(ops[i].Job) }
	name := number
	var left, below float64
	if side > 20*d.Em {
		name = func(i int) string { return names.Full(ops[i].Job) }
	}
	f.Size = min(f.Size, float64(int((side-1.6*d.Em)/count)))
	if f.Size >= 8 {
		left, below = d.NamesWidth(len(ops), name, side/4)*f.Size/d.Small().Size, 1.3*f.Size
	}
	side = max(min(box.W()-left, box.H()-1.5*d.Em-below), 1)
	box = kit.Around(box.Centre(), (side+left)/2, (side+below+1.5*d.Em)/2)
	box.CutLeft(left)
	captionHeatMap(d, &box, d.In.Operation(ops[0]).Machine)
	area := kit.Rect(box.Left, box.Top, box.Left+side, box.Top+side)
	columnName := name
	if left > side/count {
		columnName = number
	}
	for i := 0; i < len(ops) && left > 0; i++ {
		along := (float64(i) + 0.5) * side / count
		d.Try(f.Fit(name(i), left-3), kit.Pt(area.Left-3, area.Top+along), f.Aligned(kit.Right))
		text := f.Choose(side/count-1, columnName(i))
		if text != "" {
			d.Text(text, kit.Pt(area.Left+along, area.Bottom+0.75*f.Size), f.Aligned(kit.Centre))
		}
	}
	return area
}

func captionHeatMap(d *drawing.Drawing, box *kit.Box, machine int) {
	if d.In.Kind.OneOrder() {
		d.Caption("The one order", box)
		return
	}
	caption := *box
	d.Caption(d.In.MachineName(machine), box)
	d.Hits.Box(caption.CutTop(1.4*d.Em), hit.Always(hit.Target{
		Kind: hit.OnMachine, Machine: machine,
		Text: d.Scene.Instance.MachineName(machine) + "\nClick for this machine alone, or for all again",
	}))
}
