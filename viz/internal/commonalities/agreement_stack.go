package commonalities

import (
	"math"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/phrase"
)

const (
	mostCells     = 20_000 // beyond that, only the lit ones are drawn
	leastCellType = 8
	nameShare     = 0.8 // of a cell's width
)

// A stack has a row of cells for each order on a machine.
type stack struct {
	*drawing.Drawing
	lit            overlay.Finding
	jobs, machines phrase.Names
	columns        int
	crowded        bool
}

func drawStack(d *drawing.Drawing, box kit.Box, lit overlay.Finding) {
	elite, orders := d.Scene.Elite, ordersFor(d, lit)
	var onScreen []instances.Op
	if d.Scene.Analysis != nil {
		onScreen = orderIn(d.Scene.Analysis, lit)
	}
	s := stack{Drawing: d, lit: lit, columns: max(len(onScreen), 1)}
	s.jobs, s.machines = phrase.JobNames(d.In), phrase.MachineNames(d.In)
	for _, order := range orders {
		s.columns = max(s.columns, len(order))
	}
	s.crowded = s.columns*len(orders) > mostCells

	value := func(row int) string { return d.Value(elite.Member(row).Value()) }
	header := box.CutTop(1.4 * d.Em)
	margin := max(d.NamesWidth(len(orders), value, box.W()/4), min(5.4*d.Em, box.W()/4))
	d.Write(d.Objective.Title(), header.CutLeft(margin-0.5*d.Em), d.Small().Aligned(kit.Right))
	header.CutLeft(0.5 * d.Em)
	d.Write("Each row is one schedule's order "+whereOf(d, lit), header, d.Small().In(d.Ink))
	box.CutLeft(margin)
	box.CutRight(1.5 * d.Em)
	box.Bottom = min(box.Bottom, box.Top+3*d.Em*float64(len(orders)+1))
	if d.Scene.Analysis != nil {
		s.drawOnScreen(box.CutBottom(1.35*d.Em), margin, onScreen)
		box.CutBottom(0.45 * d.Em)
	}
	rows := d.Rows(box, len(orders), drawing.Zoom{})
	s.writeValues(rows, value)
	if s.crowded {
		d.Fill(box, d.Panel)
	}
	for i, order := range orders {
		s.drawRow(rows.Box(i), order, elite.MemberHas(i, lit.Commonality))
	}
	d.Hits.Box(box, func(at kit.Point) hit.Target { return s.target(box, orders[rows.At(at.Y)], at.X) })
	d.Layout.Area = box
}

// writeValues names the first row, the last, and as many between as there is room for.
func (s stack) writeValues(rows drawing.Rows, value func(int) string) {
	f := s.Small().Aligned(kit.Right)
	if size := s.typeSize(rows.Height); size > 0 {
		f.Size = min(f.Size, size)
	}
	write := func(row int) {
		y := min(max(rows.Middle(row), rows.Area.Top+f.Size/2), rows.Area.Bottom-f.Size/2)
		s.Try(value(row), kit.Pt(rows.Area.Left-0.5*s.Em, y), f)
	}
	write(rows.Count - 1)
	for row := 0; row < rows.Count-1; row += int(math.Ceil((f.Size + 0.5) / rows.Height)) {
		write(row)
	}
}

// drawOnScreen adds the schedule that the other charts show.
func (s stack) drawOnScreen(row kit.Box, margin float64, order []instances.Op) {
	label := kit.Rect(row.Left-margin, row.Top, row.Left-0.5*s.Em, row.Bottom)
	s.Write("On screen", label, s.Small().In(s.Ink).Aligned(kit.Right))
	s.crowded = false
	s.drawRow(row, order, s.lit.KeptBy(s.Scene.Analysis))
	s.Hits.Box(row, func(at kit.Point) hit.Target { return s.target(row, order, at.X) })
}

func (s stack) cell(row kit.Box, place int) kit.Box {
	width := row.W() / float64(s.columns)
	cell := kit.Rect(row.Left+float64(place)*width, row.Top, row.Left+float64(place+1)*width, row.Bottom)
	if cell.W() >= 8 {
		cell.Right -= min(2, cell.W()/12)
	}
	if cell.H() >= 5 {
		cell.Top, cell.Bottom = math.Round(cell.Top), math.Round(cell.Bottom)-1
	}
	return cell
}

// typeSize is that of the labels in a row, or 0 if it is too low for any.
func (s stack) typeSize(height float64) float64 {
	size := min(s.Font(1.1, s.Ink).Size, math.Floor(2*(height-0.5))/2)
	if size < s.LeastSize(leastCellType) {
		return 0
	}
	return size
}

// drawRow fades all but the lit operations. An arrow leads from each of those to the next.
func (s stack) drawRow(row kit.Box, order []instances.Op, has bool) {
	var places []int
	for _, op := range s.lit.Ops {
		if place := slices.Index(order, op); place >= 0 {
			places = append(places, place)
		}
	}
	for place := 0; place < len(order) && !s.crowded; place++ {
		s.Fill(s.cell(row, place), s.faded(order[place]))
	}
	for _, place := range places {
		cell, colour := s.cell(row, place), kit.JobColour(order[place].Job)
		cell = kit.Around(cell.Centre(), max(cell.W(), 2)/2, cell.H()/2)
		s.Fill(cell, colour)
		if min(cell.W(), cell.H()) >= 5 { // a pale job must stand out too
			s.Outline(cell, kit.Mix(colour, s.Ink, 0.45), 0.6)
		}
		s.nameCell(order[place], cell, kit.Font{Size: s.typeSize(row.H()), Colour: kit.InkOn(colour), Bold: true})
	}
	linked := len(places) == 2 && row.H() >= 5
	if linked {
		s.link(s.cell(row, places[0]), s.cell(row, places[1]), has)
	}
	for place := 0; place < len(order) && !s.crowded; place++ {
		if !slices.Contains(places, place) {
			underArrow := linked && place > slices.Min(places) && place < slices.Max(places)
			s.nameFaded(order[place], s.cell(row, place), s.typeSize(row.H()), underArrow)
		}
	}
	s.drawTick(row, has)
}

func (s stack) faded(op instances.Op) kit.Colour { return s.Tint(kit.JobColour(op.Job), 0.22) }

// nameFaded lets an arrow pass behind the name.
func (s stack) nameFaded(op instances.Op, cell kit.Box, size float64, underArrow bool) {
	f := kit.Font{Size: size, Colour: s.Tint(s.Muted, 0.8)}
	if underArrow && size > 0 {
		if name := s.cellName(op, f, nameShare*cell.W()); name != "" {
			s.Fill(kit.Around(cell.Centre(), f.Width(name)/2+2, cell.H()/2).Within(cell), s.faded(op))
		}
	}
	s.nameCell(op, cell, f)
}

// link reaches a little into both cells, so that neighbours have an arrow too.
func (s stack) link(from, to kit.Box, has bool) {
	y, reach := from.Centre().Y, min(0.14*from.W(), 0.6*s.Em)
	start, end := kit.Pt(from.Right-reach, y), kit.Pt(to.Left+reach, y)
	if to.Left < from.Left {
		start, end = kit.Pt(from.Left+reach, y), kit.Pt(to.Right-reach, y)
	}
	pen := kit.Stroke(s.Tint(s.Ink, 0.75), 1.1)
	if !has {
		pen = kit.Stroke(s.Bad, 1.6)
	}
	s.Arrow(kit.Bow(start, end, 0), pen, min(0.55*s.Em, 0.75*from.H(), start.Distance(end)))
}

func (s stack) nameCell(op instances.Op, cell kit.Box, f kit.Font) {
	if f.Size > 0 {
		s.Text(s.cellName(op, f, nameShare*cell.W()), cell.Centre(), f.Aligned(kit.Centre))
	}
}

// cellName is the job's name, or its number where that does not fit.
func (s stack) cellName(op instances.Op, f kit.Font, width float64) string {
	if s.lit.InJob {
		return s.machineName(op, f, width)
	}
	last := len(s.In.Jobs) - 1
	if f.Width(s.jobs.Shortest(last)) > width {
		return ""
	}
	if f.Width(s.jobs.Short(last)) > width {
		return f.Choose(width, s.jobs.Shortest(op.Job))
	}
	return f.Choose(width, s.In.JobName(op.Job), s.jobs.Short(op.Job))
}

// machineName tells the operations of one job apart.
func (s stack) machineName(op instances.Op, f kit.Font, width float64) string {
	machine := s.In.Operation(op).Machine
	if machine == instances.NoMachine {
		return f.Choose(width, "wait", "–")
	}
	return f.Choose(width, s.In.MachineName(machine), s.machines.Short(machine), s.machines.Shortest(machine))
}

// drawTick says beside a row whether it has the lit element.
func (s stack) drawTick(row kit.Box, has bool) {
	at, radius := kit.Pt(row.Right+0.8*s.Em, row.Centre().Y), min(0.36*row.H(), 0.45*s.Em)
	pen := kit.Stroke(overlay.KeptColour(s.Drawing, has), min(1.8, radius/2/s.Weight))
	switch {
	case radius < 2.2 && has: // the two differ in place too, for those who cannot tell the colours apart
		s.Fill(kit.Rect(at.X-0.5*s.Em, row.Top, at.X, row.Bottom), pen.Colour)
	case radius < 2.2:
		s.Fill(kit.Rect(at.X, row.Top, at.X+0.5*s.Em, max(row.Bottom, row.Top+1)), pen.Colour)
	case has:
		s.Line(pen, at.Add(-radius, 0), at.Add(-0.3*radius, 0.75*radius), at.Add(1.1*radius, -0.85*radius))
	default:
		s.Cross(at, 0.85*radius, pen)
	}
}

func (s stack) target(row kit.Box, order []instances.Op, x float64) hit.Target {
	finding, ok := findBeside(s.Drawing, s.lit, elementAt(order, (x-row.Left)/row.W()*float64(s.columns)))
	if !ok {
		return hit.Target{}
	}
	return finding.Target(s.Drawing)
}

// elementAt returns what a place along an order, counted in cells, stands for. At the two
// ends that is "first" and "last", on a seam "next to", and within a cell "before".
func elementAt(order []instances.Op, along float64) solver.Element {
	const seam = 0.15
	place, nearest := int(along), int(math.Round(along))
	switch {
	case len(order) == 0 || along > float64(len(order))+seam:
		return ""
	case along < 2*seam:
		return elementOf(solver.SEC, order[0])
	case along > float64(len(order)-1)+seam:
		return lastElement(order[len(order)-1])
	case math.Abs(along-float64(nearest)) <= seam:
		return elementOf(solver.DPC, order[nearest-1], order[nearest])
	}
	for _, later := range order[place+1:] {
		if later.Job != order[place].Job {
			return elementOf(solver.APC, order[place], later)
		}
	}
	return elementOf(solver.DPC, order[place], order[place+1])
}
