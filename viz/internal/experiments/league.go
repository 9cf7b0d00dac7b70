package experiments

import (
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"shoplab/solver/experiment"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// League ranks entrants by their distance from the best on several instances.
var League = drawing.Painter{Lacks: lacksLeague, Draw: drawLeague}

func lacksLeague(s *scene.Scene) string {
	return phrase.Unless(s.League != nil && s.League.Validate() == nil,
		"Run a league to rank rules over several instances.")
}

// A leagueChart is what the panels of one league share.
type leagueChart struct {
	*drawing.Drawing
	experiment.Standings
	league    *experiment.League
	axis      kit.Axis
	anyMissed bool
}

func drawLeague(d *drawing.Drawing) {
	league := d.Scene.League
	c := leagueChart{Drawing: d, Standings: league.Standings(), league: league}
	c.anyMissed = slices.ContainsFunc(c.Places, func(p experiment.Place) bool { return p.Missed > 0 })
	d.HeadingOf(d.Title, c.subject()+". The best is the lowest value that any entrant reached"+progress(league.Status))
	if len(c.Counted) == 0 {
		d.Message(c.whyEmpty(), d.Room)
		return
	}
	d.Legend(&d.Room, 2, c.keys())
	c.axis = kit.Axis{Title: distanceTitle(c.InPercent, league.Objective(), "best"), Max: 1}
	for _, place := range c.Places {
		for _, distance := range append(slices.Clip(place.Distances), place.Mean) {
			if distance != nil {
				c.axis.Include(*distance)
			}
		}
	}
	c.axis.Min, c.axis.Max = -0.02*c.axis.Max, 1.03*c.axis.Max

	// A figure cannot be scrolled, so a long list goes on in a second panel, and then ends.
	room := max(int((d.Room.H()-d.AxisHeight(c.axis)-1.4*d.Em)/(1.1*d.Small().Size))-1, 1)
	if d.View.Bare || len(c.Places) <= room+1 {
		c.drawPanel(d.Room, c.Places, len(c.Places))
		return
	}
	panels := min(max(int(d.Room.W()/(22*d.Em)), 1), 2)
	shown := c.Places[:min(len(c.Places), panels*room)]
	if more := len(c.Places) - len(shown); more > 0 {
		d.Write(fmt.Sprintf("and %d more", more), d.Room.CutBottom(1.1*d.Small().Size), d.Small().Aligned(kit.Right))
		d.Note(fmt.Sprintf("The chart has room for the first %d entrants; its table has all.", len(shown)))
	}
	length, boxes := (len(shown)+panels-1)/panels, d.Room.Tiles(panels, 1, 1.2*d.Em, 0)
	for i, places := range slices.Collect(slices.Chunk(shown, length)) {
		c.drawPanel(boxes[i], places, length)
	}
}

func (c leagueChart) subject() string {
	lines := c.league.Lines
	names := lines[0].Name
	if len(lines) > 1 {
		names += " … " + lines[len(lines)-1].Name
	}
	subject := c.league.Objective().Title() + " on " + phrase.Plural(len(c.Counted), "instance")
	return c.Readable(subject+" ("+c.Small().Fit(names, c.Room.W()/4)+")", subject)
}

func (c leagueChart) whyEmpty() string {
	if len(c.Places) == 0 {
		return "No entrant has had its turn yet."
	}
	return c.Readable("No entrant has a schedule. "+firstLine(c.league.Misses(0)[0]), "No entrant has a schedule.")
}

func firstLine(text string) string {
	line, _, _ := strings.Cut(text, "\n")
	return line
}

func (c leagueChart) keys() []kit.Key {
	keys := []kit.Key{kit.Lozenge.Key("Mean", c.Ink), kit.Dot.Key("One instance", c.Series(0))}
	if c.View.Bare { // it has no heading
		keys = append(keys, kit.NoMark.Key(c.subject()+", against the best entrant on each", c.Ink))
	}
	if c.anyMissed {
		keys = append(keys, kit.Dot.Key("Missed some: they count as the worst, and it ranks after the rest", c.Warm))
	}
	return keys
}

// drawPanel draws some of the places, in a box with room for so many.
func (c leagueChart) drawPanel(box kit.Box, places []experiment.Place, length int) {
	box = box.CutTop(min(box.H(), float64(length)*8*c.Em+1.4*c.Em+c.AxisHeight(c.axis)))
	box.CutBottom(c.AxisHeight(c.axis))
	heading, f := box.CutTop(1.4*c.Em), c.Small().In(c.Ink)
	rows := c.ListRows(box, length, 1.35*c.Em)
	rows.Stripe()
	rows.ScrollBar(box.Right + 5)

	ranks := box.CutLeft(f.Strong().Width(strconv.Itoa(len(c.Places))) + 0.4*c.Em)
	box.CutLeft(0.6 * c.Em)
	names := box.CutLeft(c.NamesWidth(len(c.Places), func(i int) string { return c.name(c.Places[i]) }, box.W()/3))
	columns := []leagueColumn{{ranks, "", rankText}}
	for _, column := range slices.Backward(c.figures()) {
		width := f.Strong().Width(column.heading)
		for _, place := range c.Places {
			width = max(width, f.Width(column.text(place)))
		}
		column.box = box.CutRight(width + 0.7*c.Em)
		columns = append(columns, column)
	}
	p := c.NewPanel(box, c.axis, kit.Axis{})
	p.DrawXAxis()
	write := func(text string, column, row kit.Box, f kit.Font) {
		c.Try(f.Fit(text, column.W()-3), kit.Pt(column.Left+float64(f.Align)*(column.W()-3), row.Centre().Y), f)
	}
	for _, column := range columns {
		write(column.heading, column.box, heading, f.Strong().Aligned(kit.Right))
	}
	for row, place := range places {
		if !rows.Shows(row) {
			continue
		}
		line := rows.Box(row)
		nameFont := f
		if c.league.Entrants[place.Entrant].Settings.Text() != "" { // the user's own stands out among the rules
			nameFont = f.In(c.Accent)
		}
		write(c.name(place), names, line, nameFont)
		for _, column := range columns {
			write(column.text(place), column.box, line, f.Aligned(kit.Right))
		}
		c.Hits.Box(line, func(at kit.Point) hit.Target { return c.target(place, p, at) })
		c.drawDistances(p, line, place)
	}
}

// A leagueColumn is a column of figures beside the dots.
type leagueColumn struct {
	box     kit.Box
	heading string
	text    func(experiment.Place) string
}

func (c leagueChart) figures() []leagueColumn {
	columns := []leagueColumn{
		{heading: "Mean", text: func(p experiment.Place) string { return c.distanceText(p.Mean) }},
		{heading: "Wins", text: func(p experiment.Place) string { return strconv.Itoa(p.Wins) }},
	}
	if c.anyMissed {
		missed := func(p experiment.Place) string { return phrase.If(p.Missed != 0, strconv.Itoa(p.Missed)) }
		columns = append(columns, leagueColumn{heading: "Missed", text: missed})
	}
	return columns
}

func rankText(p experiment.Place) string { return phrase.If(p.Mean != nil, strconv.Itoa(p.Rank)) }

func (c leagueChart) name(p experiment.Place) string {
	return c.Readable(p.Name, fmt.Sprint("No. ", p.Entrant+1))
}

func (c leagueChart) distanceText(distance *float64) string {
	switch {
	case distance == nil:
		return "–"
	case c.InPercent:
		return fmt.Sprintf("%.2f %%", *distance)
	}
	return fmt.Sprintf("%.2f", *distance)
}

func (c leagueChart) drawDistances(p *kit.Panel, line kit.Box, place experiment.Place) {
	y, colour := line.Centre().Y, c.Series(0)
	if place.Mean == nil {
		f, text := c.Small().In(c.Warm), "failed"
		if c.league.Lines[c.Counted[0]].Scores[place.Entrant].Unsuited {
			text = "does not suit"
		}
		c.Try(f.Fit(text, p.Area.Right-p.X(0)-4), kit.Pt(p.X(0)+4, y), f)
		return
	}
	if place.Missed > 0 {
		colour = c.Warm
	}
	// The more dots, the smaller and fainter. Each instance has the same height in every row.
	count := float64(len(place.Distances))
	crowding := min(math.Pow(12/count, 0.25), 1)
	radius := min(0.3*c.Em*crowding, 0.2*line.H())
	for i, distance := range place.Distances {
		if distance != nil {
			lift := ((float64(i)+0.5)/count - 0.5) * (min(0.85*line.H(), 0.5*line.H()+c.Em) - 2*radius)
			c.Disc(kit.Pt(p.X(*distance), y+lift), radius, kit.Fade(colour, 0.75*crowding))
		}
	}
	size := min(0.45*c.Em, 0.38*line.H())
	c.RimmedDiamond(kit.Pt(p.X(*place.Mean), y), size, 1.2)
}

// target describes an entrant, and the instance whose dot is nearest to a point.
func (c leagueChart) target(place experiment.Place, p *kit.Panel, at kit.Point) hit.Target {
	lines := []string{place.Name}
	if own := c.league.Entrants[place.Entrant].Settings.Text(); !strings.Contains(place.Name, own) {
		lines[0] += ": " + own
	}
	lines = append(lines, fmt.Sprintf("Mean %s above the best; the best on %d of %d",
		c.distanceText(place.Mean), place.Wins, len(c.Counted)))
	nearest, reach := -1, c.Em
	for i, distance := range place.Distances {
		if distance != nil && math.Abs(p.X(*distance)-at.X) < reach {
			nearest, reach = i, math.Abs(p.X(*distance)-at.X)
		}
	}
	if nearest >= 0 {
		line := c.league.Lines[c.Counted[nearest]]
		lines = append(lines, fmt.Sprintf("%s: %s, against the best %s",
			line.Name, kit.Number(*line.Scores[place.Entrant].Value), kit.Number(c.Best[nearest])))
	}
	lines = append(lines, c.league.Misses(place.Entrant)...)
	return hit.Target{Kind: hit.OnRow, Index: place.Entrant, Text: strings.Join(lines, "\n")}
}
