package modelchart

import (
	"fmt"
	"slices"

	"shoplab/internal/mip"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
)

// A row of the list is a constraint, or else a heading.
type row struct {
	heading    string
	constraint *mip.Constraint
}

// verdictWidth is in ems.
const verdictWidth = 5

func (c *chart) rows() []row {
	cost := "Minimise " + c.model.CostText()
	if c.values != nil {
		cost = fmt.Sprintf("%s, which is %s here", cost, c.Value(c.values.Sum(c.model.Cost)))
	}
	rows := []row{{heading: cost}}
	for _, group := range c.model.Groups {
		rows = append(rows, row{heading: group.Sentence})
		for _, constraint := range group.Constraints {
			rows = append(rows, row{constraint: constraint})
		}
	}
	return rows
}

// widest measures the constraints, with names or with values.
func (c *chart) widest(values mip.Values) (width float64) {
	for _, group := range c.model.Groups {
		for _, constraint := range group.Constraints {
			width = max(width, c.Small().Width(c.model.Text(constraint, values)))
		}
	}
	return width + c.Em
}

// listWidth is what the list would like to have.
func (c *chart) listWidth() float64 {
	width := c.widest(nil) + 2*c.Em
	if c.values != nil {
		width += c.widest(c.values) + verdictWidth*c.Em
	}
	return max(width, 40*c.Em)
}

func (c *chart) isChosen(r row) bool { return slices.Contains(c.chosen, r.constraint) }

// inView returns count rows from the first on. Chosen rows from outside those take the
// places at the nearer end, so that they stay in sight however the list is scrolled.
func (c *chart) inView(rows []row, first, count int) []row {
	isOther := func(r row) bool { return !c.isChosen(r) }
	above := slices.DeleteFunc(slices.Clone(rows[:first]), isOther)
	below := slices.DeleteFunc(slices.Clone(rows[first+count:]), isOther)
	shown := slices.Concat(above, rows[first:first+count], below)
	makeRoom := func(places int) {
		for range places {
			at := max(slices.IndexFunc(shown, isOther), 0)
			shown = slices.Delete(shown, at, at+1)
		}
		slices.Reverse(shown)
	}
	makeRoom(len(above))
	makeRoom(len(below))
	return shown
}

func (c *chart) drawList(box kit.Box) {
	rows, least := c.rows(), 1.16*c.Small().Size
	if !c.View.Bare && float64(len(rows))*least > box.H() { // a figure cannot be scrolled
		c.Write("The model goes on; its .lp file has all of it.", box.CutBottom(1.5*c.Em), c.Small())
	}
	count := min(max(int(box.H()/least), 0), len(rows))
	if count == 0 {
		return
	}
	first, height := 0, min(box.H()/float64(count), 1.8*c.Em)
	if c.View.Bare && count < len(rows) {
		c.Layout.MaxScroll = len(rows) - count
		first = min(max(c.View.Scroll, 0), c.Layout.MaxScroll)
		bar := c.Rows(box, len(rows), drawing.Zoom{})
		bar.Top, bar.Height = box.Top-float64(first)*height, height
		bar.ScrollBar(box.Right)
		box.CutRight(0.6 * c.Em)
	}
	// The values give way before the constraints do, down to a quarter of the width.
	spare := box.W() - c.widest(nil) - (verdictWidth+1)*c.Em
	valuesWidth := min(c.widest(c.values), max(spare, box.W()/4))
	for _, r := range c.inView(rows, first, count) {
		place := box.CutTop(height)
		if r.constraint != nil {
			c.drawConstraint(r.constraint, place, valuesWidth)
			continue
		}
		c.Fill(place, c.Panel)
		c.Write(r.heading, place.Inset(0.3*c.Em, 0), c.Small().In(c.Ink).Strong())
		c.Hits.Box(place, hit.Always(hit.Text(r.heading)))
	}
}

func (c *chart) drawConstraint(constraint *mip.Constraint, box kit.Box, valuesWidth float64) {
	c.Hits.Box(box, func(kit.Point) hit.Target { return c.targetOf(constraint) })
	f, chosen := c.Small().In(c.Ink), slices.Contains(c.chosen, constraint)
	if chosen {
		c.Fill(box, c.Tint(c.Accent, 0.2))
		c.Fill(kit.Rect(box.Left, box.Top, box.Left+0.3*c.Em, box.Bottom), c.Accent)
	}
	box.CutLeft(c.Em)
	if c.values != nil {
		if state, _ := c.values.Judge(constraint); state == mip.Off && !chosen {
			f = f.In(c.Muted)
		}
		verdict, font := c.verdict(constraint)
		c.Write(verdict, box.CutRight(verdictWidth*c.Em), font)
		values := box.CutRight(valuesWidth)
		values.CutRight(0.5 * c.Em)
		c.Write(c.model.Text(constraint, c.values), values, f)
		box.CutRight(0.5 * c.Em)
	}
	c.Write(c.model.Text(constraint, nil), box, f)
}

// verdict says in a word how a constraint stands.
func (c *chart) verdict(constraint *mip.Constraint) (string, kit.Font) {
	switch state, gap := c.values.Judge(constraint); state {
	case mip.Tight:
		return "tight", c.Small().In(c.Warm).Strong()
	case mip.Slack:
		return "slack " + c.model.Amount(constraint, gap), c.Small().In(c.Ink)
	case mip.Off:
		return "off", c.Small().In(c.Muted)
	default:
		return "violated", c.Small().In(c.Bad).Strong()
	}
}
