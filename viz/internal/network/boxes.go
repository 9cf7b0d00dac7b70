package network

import (
	"fmt"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/layered"
)

// times lists an activity's numbers as its box has them: three above the name, and three below.
func times(a solver.Activity) [6]int64 {
	return [6]int64{a.EarliestStart, a.Duration(), a.EarliestFinish, a.LatestStart, a.Slack(), a.LatestFinish}
}

// durationCell is the one that is known from the start.
const durationCell = 1

// cellsOf divides a box into the six cells of its times, and the strip between them.
func cellsOf(box kit.Box) (cells []kit.Box, middle kit.Box) {
	height := 0.3 * box.H()
	cells = append(box.CutTop(height).Tiles(3, 1, 0, 0), box.CutBottom(height).Tiles(3, 1, 0, 0)...)
	return cells, box
}

func (p *picture) ruleCells(cells []kit.Box, middle kit.Box) {
	for _, y := range []float64{middle.Top, middle.Bottom} {
		p.Rule(kit.Pt(middle.Left+1, y), kit.Pt(middle.Right-1, y), p.Faint)
	}
	for _, cell := range []kit.Box{cells[1], cells[2], cells[4], cells[5]} {
		p.Rule(kit.Pt(cell.Left, cell.Top+1), kit.Pt(cell.Left, cell.Bottom-1), p.Faint)
	}
}

func (p *picture) drawActivity(n *layered.Node) {
	i, box := n.Item, p.boxOf(n)
	if !box.Overlaps(p.Room) {
		return
	}
	ground, edge, width := p.Panel, p.Muted, 1.0
	if p.showsCritical(i) {
		ground, edge, width = p.Tint(p.Bad, 0.13), p.Bad, 2
	}
	if i == p.current {
		edge, width = p.Accent, 3
	}
	p.Fill(box, ground)
	middle := box
	if p.timeFont.Size > 0 {
		middle = p.drawTimes(i, box)
	}
	p.Outline(box, edge, min(width, max(min(box.W(), box.H())/10, 0.5)))
	p.writeName(i, middle)
	describe := func(instances.Op) string { return p.describe(i) }
	p.Hits.Operation(hit.Operation{Op: p.network.Activities[i].Op, Machine: instances.NoMachine, Box: box}, p.Room, describe)
}

// drawTimes writes those that are known, and returns the room that is left for the name.
func (p *picture) drawTimes(activity int, box kit.Box) kit.Box {
	cells, middle := cellsOf(box)
	for cell, time := range times(p.network.Activities[activity]) {
		f, below := p.timeFont, cell >= 3
		switch {
		case cell == durationCell:
			f = f.In(p.Muted)
		case below && !p.knowsLatest(activity), !p.knowsEarliest(activity):
			continue
		case activity == p.current && below == p.goesBackward():
			p.Fill(cells[cell], p.Tint(p.Accent, 0.2))
			f = f.Strong()
		}
		p.write(p.In.FormatTime(time), cells[cell].Centre(), f)
	}
	p.ruleCells(cells, middle)
	return middle
}

func (p *picture) writeName(activity int, in kit.Box) {
	f := p.nameFont
	if f.Size == 0 {
		return
	}
	leading := 1.1 * f.Size
	lines := f.Wrap(p.network.Name(activity), in.W()-4, min(max(int(in.H()/leading), 1), 3))
	for i, line := range lines {
		p.write(line, in.Centre().Add(0, (float64(i)-float64(len(lines)-1)/2)*leading), f)
	}
}

// write drops a text that a zoom has pushed over the edge.
func (p *picture) write(text string, at kit.Point, f kit.Font) {
	if p.Room.Holds(f.Box(text, at)) {
		p.Text(text, at, f)
	}
}

// describe tells what the passes have found so far.
func (p *picture) describe(activity int) string {
	a, format := p.network.Activities[activity], p.In.FormatTime
	lines := []string{p.network.Name(activity) + " takes " + format(a.Duration())}
	if len(a.Predecessors) > 0 {
		lines = append(lines, "After "+p.names(a.Predecessors))
	}
	if len(a.Successors) > 0 {
		lines = append(lines, "Before "+p.names(a.Successors))
	}
	job := p.In.Jobs[a.Op.Job]
	if job.Release > 0 && a.Op.Step == 0 {
		lines = append(lines, "Released at "+format(job.Release))
	}
	if job.Due != nil && a.Op.Step == len(job.Operations)-1 {
		lines = append(lines, "Due at "+format(*job.Due))
	}
	if p.knowsEarliest(activity) {
		lines = append(lines, "At the earliest from "+format(a.EarliestStart)+" to "+format(a.EarliestFinish))
	}
	if p.showsCritical(activity) {
		lines = append(lines, "Critical: it has no slack")
	} else if p.knowsLatest(activity) {
		lines = append(lines, "At the latest from "+format(a.LatestStart)+" to "+format(a.LatestFinish),
			"Slack "+format(a.Slack()))
	}
	return strings.Join(lines, "\n")
}

func (p *picture) names(activities []int) string {
	const mostNamed = 4
	var names []string
	for _, i := range activities[:min(len(activities), mostNamed)] {
		names = append(names, p.network.Name(i))
	}
	if len(activities) > mostNamed {
		return fmt.Sprintf("%s and %d more", strings.Join(names, ", "), len(activities)-mostNamed)
	}
	return strings.Join(names, ", ")
}
