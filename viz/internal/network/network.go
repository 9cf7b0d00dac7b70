package network

import (
	"cmp"
	"fmt"
	"slices"

	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/layered"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/scene"
)

// Chart is a project's network, which follows the replay of the critical path method.
var Chart = drawing.Painter{Lacks: lacksProject, Draw: drawNetwork}

// A network of more activities or arrows than these is shown in part.
const mostActivities, mostArrows, partSize = 300, 1500, 12

func isProject(s *scene.Scene) bool { return s.HasJobs() && s.Instance.IsProject() }

func lacksProject(s *scene.Scene) string {
	return phrase.Unless(isProject(s), "A network needs a project: activities that have no machines.")
}

// Or draws a project with one painter, and any other shop with another.
func Or(ofProject, ofShop drawing.Painter) drawing.Painter {
	choose := func(s *scene.Scene) drawing.Painter {
		if isProject(s) {
			return ofProject
		}
		return ofShop
	}
	return drawing.Painter{
		Lacks: func(s *scene.Scene) string { return choose(s).Lacks(s) },
		Draw:  func(d *drawing.Drawing) { choose(&d.Scene).Draw(d) },
	}
}

// NoGraph stands for the disjunctive graph of a project.
var NoGraph = drawing.Painter{
	Lacks: func(*scene.Scene) string { return "A project has no machines, so its graph is the network." },
}

// A picture is a network being drawn.
type picture struct {
	*drawing.Drawing
	layout  *layered.Layout
	network *solver.Network
	// steps counts those of the two passes that are done, and turn gives each activity's place in the first.
	steps int
	turn  []int
	// current is the activity of a replay's step, or -1.
	current int
	grid
}

// newPicture has both passes done. If it cannot be made, the drawing says why.
func newPicture(d *drawing.Drawing) (*picture, bool) {
	network, err := solver.NewNetwork(d.In, d.Objective)
	if err != nil {
		d.Message(err.Error(), d.Room)
		return nil, false
	}
	p := &picture{Drawing: d, network: network, steps: 2 * len(network.Order), current: -1}
	p.turn = make([]int, len(network.Order))
	for turn, i := range network.Order {
		p.turn[i] = turn
	}
	return p, true
}

func drawNetwork(d *drawing.Drawing) {
	d.TurnToSchedule()
	p, ok := newPicture(d)
	if !ok {
		return
	}
	if s := &d.Scene; s.Frame != nil && s.Result != nil && s.Result.Settings.Method == solver.CPM {
		p.goTo(s.Frame.Step)
	}
	shown, leftOut := p.choose()
	p.layOut(shown)
	d.NarratedHeading(p.summary())
	if leftOut != "" {
		d.Paragraph(leftOut, &d.Room, d.Font(1, d.Warm), 2)
	}
	p.draw()
}

// layOut takes activities in the order of the forward pass.
func (p *picture) layOut(activities []int) {
	predecessors := func(i int) []int { return p.network.Activities[i].Predecessors }
	p.layout = layered.New(activities, predecessors, func(int) int { return 0 })
}

func (p *picture) goTo(step int) {
	order := p.network.Order
	p.steps = min(max(step, 0), 2*len(order))
	if p.steps > 0 {
		p.current = order[min(p.steps-1, 2*len(order)-p.steps)]
	}
}

func (p *picture) goesBackward() bool { return p.steps > len(p.turn) }

func (p *picture) knowsEarliest(activity int) bool { return p.turn[activity] < p.steps }

func (p *picture) knowsLatest(activity int) bool { return 2*len(p.turn)-p.turn[activity] <= p.steps }

func (p *picture) showsCritical(activity int) bool {
	return p.knowsLatest(activity) && p.network.Activities[activity].Critical()
}

func (p *picture) summary() string {
	critical := 0
	for _, a := range p.network.Activities {
		if a.Critical() {
			critical++
		}
	}
	return fmt.Sprintf("%s, %s. Critical activities: %s of %s.", p.NamedValue(p.network.Value), p.Optimal(),
		kit.Count(critical), kit.Count(len(p.turn)))
}

func (p *picture) tooLarge() bool {
	arrows := 0
	for _, a := range p.network.Activities {
		arrows += len(a.Predecessors)
	}
	return len(p.turn) > mostActivities || arrows > mostArrows
}

// choose returns the activities to draw, in the order of the forward pass, and a sentence if those are not all.
func (p *picture) choose() (shown []int, leftOut string) {
	order, activities := p.network.Order, p.network.Activities
	if !p.tooLarge() {
		return order, ""
	}
	const sentence = "The network is too large to draw: these are %d of its %s activities, %s. The table has them all."
	which := "near this step"
	if p.current >= 0 {
		first := p.turn[p.current] / partSize * partSize
		shown = order[first:min(first+partSize, len(order))]
	} else {
		which, shown = "the first with the least slack", slices.Clone(order)
		slices.SortStableFunc(shown, func(i, j int) int { return cmp.Compare(activities[i].Slack(), activities[j].Slack()) })
		shown = shown[:partSize]
		slices.SortFunc(shown, func(i, j int) int { return cmp.Compare(p.turn[i], p.turn[j]) })
	}
	return shown, fmt.Sprintf(sentence, len(shown), kit.Count(len(order)), which)
}

func (p *picture) draw() {
	p.drawLegend()
	p.place(p.Room)
	p.Clip(p.Room, func() {
		p.drawArrows()
		for _, layer := range p.layout.Layers {
			for _, n := range layer {
				if !n.Dummy {
					p.drawActivity(n)
				}
			}
		}
	})
}
