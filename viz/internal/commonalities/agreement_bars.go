package commonalities

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/overlay"
	"shoplab/viz/internal/shops"
)

// A barGroup has the elements of one kind, which share a threshold.
type barGroup []overlay.Finding

// barGroups holds the held element's first job against every other, so that any pair is
// within reach. The machine's most frequent ends and neighbours follow.
func barGroups(d *drawing.Drawing, held overlay.Finding) []barGroup {
	var before, firsts, lasts, neighbours []solver.Element
	for _, other := range membersOfOrder(d, held) {
		before = append(before, elementOf(solver.APC, held.Ops[0], other))
		firsts = append(firsts, elementOf(solver.SEC, other))
		lasts = append(lasts, lastElement(other))
	}
	// Neighbours in most of the elite are very likely so in one of its best few.
	const searched = 5
	orders := ordersFor(d, held)
	for _, order := range orders[:min(len(orders), searched)] {
		for _, arc := range shops.Chain(order) {
			neighbours = append(neighbours, elementOf(solver.DPC, arc.From, arc.To))
		}
	}
	top := func(elements []solver.Element, count int) barGroup {
		return mostFrequent(d, held, elements, count)
	}
	groups := []barGroup{top(before, len(before)), append(top(firsts, 1), top(lasts, 1)...), top(neighbours, 2), nil}
	home := min(int(held.Kind), len(groups)-1) // the groups are in the order of the kinds
	if !slices.ContainsFunc(groups[home], func(f overlay.Finding) bool { return f.Element() == held.Element() }) {
		groups[home] = append(groups[home], held)
	}
	return slices.DeleteFunc(groups, func(group barGroup) bool { return len(group) == 0 })
}

// mostFrequent returns at most count of the elements that are in the held one's order.
func mostFrequent(d *drawing.Drawing, held overlay.Finding, elements []solver.Element, count int) barGroup {
	var group barGroup
	seen := map[solver.Element]bool{}
	for _, element := range elements {
		if seen[element] {
			continue
		}
		seen[element] = true
		if finding, ok := findBeside(d, held, element); ok {
			group = append(group, finding)
		}
	}
	slices.SortStableFunc(group, func(a, b overlay.Finding) int { return cmp.Compare(b.Count, a.Count) })
	return group[:min(len(group), count)]
}

// bars hold elements against their thresholds.
type bars struct {
	*drawing.Drawing
	lit         solver.Element
	left, right float64 // of a full bar
}

func drawBars(d *drawing.Drawing, box kit.Box, held, lit overlay.Finding) {
	groups := barGroups(d, held)
	d.LegendIn(box.CutBottom(1.4*d.Em), []kit.Key{
		kit.Swatch.Key("Commonality", d.Accent), kit.Swatch.Key("Too few agree", d.Faint),
	})
	all := slices.Concat(groups...)
	names := d.NamesWidth(len(all), func(i int) string { return all[i].Brief(d.In) }, box.W()/2)
	counts := d.Small().Width(strconv.Itoa(held.Size)) + 0.7*d.Em
	b := bars{d, lit.Element(), box.Left + names + 0.3*d.Em, box.Right - counts}

	// The first group has a bar for each job, and gives way where they are many.
	heading, gap, least := 1.4*d.Em, 0.4*d.Em, 1.08*d.Small().Size
	room := box.H() - float64(len(groups))*(heading+gap)
	height := min(max(room/float64(len(all)), least), 1.9*d.Em)
	for i, group := range groups {
		need := height * float64(len(group))
		if i == 0 {
			need = max(min(need, room-height*float64(len(all)-len(group))), least)
		}
		if box.H() < heading+need {
			return
		}
		b.drawGroup(group, box.CutTop(heading), box.CutTop(need))
		box.CutTop(gap)
	}
}

func (b bars) x(count float64, of overlay.Finding) float64 {
	return b.left + (b.right-b.left)*count/float64(of.Size)
}

func (b bars) drawGroup(group barGroup, heading, box kit.Box) {
	first, f := group[0], b.Small().In(b.Ink)
	b.Write(first.Kind.Title(), heading, f.Strong())
	// The line stands where the least count that is enough begins.
	x := b.x(float64(first.Needed)-0.5, first)
	threshold := kit.Percent(b.Scene.Settings.Rule(first.Kind).Threshold)
	needs := fmt.Sprint("needs ", first.Needed)
	for _, text := range []string{needs + " (" + threshold + ")", needs} {
		at := kit.Pt(min(x, heading.Right-f.Width(text)/2), heading.Centre().Y)
		if b.Try(text, at, f.Aligned(kit.Centre)) {
			break
		}
	}
	rows := b.Rows(box, len(group), drawing.Zoom{})
	for i, finding := range group {
		b.drawBar(finding, rows.Box(i))
	}
	b.labelBars(group, rows)
	b.Line(kit.Stroke(b.Ink, 1.4), kit.Pt(x, box.Top-2), kit.Pt(x, box.Bottom+1))
	b.Hits.Box(box, func(at kit.Point) hit.Target { return group[rows.At(at.Y)].Target(b.Drawing) })
}

func (b bars) drawBar(finding overlay.Finding, row kit.Box) {
	colour := b.Faint
	if finding.Common() {
		colour = b.Accent
	}
	if finding.Element() == b.lit {
		b.Fill(kit.Around(row.Centre(), row.W()/2+3, max(row.H(), 2)/2), b.Tint(b.Accent, 0.18))
	}
	bar := kit.Rect(b.left, row.Top, b.right, row.Bottom)
	if row.H() >= 4 {
		bar = bar.Inset(0, 0.2*row.H())
	}
	b.Fill(bar, b.Panel)
	bar.Right = b.x(float64(finding.Count), finding)
	if finding.Count > 0 {
		b.Fill(bar, colour)
	}
}

// labelBars names the lit bar, and as many others as there is room for.
func (b bars) labelBars(group barGroup, rows drawing.Rows) {
	label := func(i int, f kit.Font) {
		y := min(max(rows.Middle(i), rows.Area.Top+f.Size/2), rows.Area.Bottom-f.Size/2)
		if b.Try(group[i].Words(b.Drawing, f, b.left-rows.Area.Left-3), kit.Pt(rows.Area.Left, y), f) {
			b.Try(strconv.Itoa(group[i].Count), kit.Pt(rows.Area.Right, y), f.Aligned(kit.Right))
		}
	}
	lit := slices.IndexFunc(group, func(f overlay.Finding) bool { return f.Element() == b.lit })
	if lit >= 0 {
		label(lit, b.Small().In(b.Ink).Strong())
	}
	for i := range group {
		if i != lit {
			label(i, b.Small())
		}
	}
}
