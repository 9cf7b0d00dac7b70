package network

import "shoplab/viz/internal/kit"

// An emphasis says how much an arrow stands out. The stronger is drawn later.
type emphasis int

const (
	plain emphasis = iota
	critical
	inUse // by the step on screen
)

func (p *picture) pen(e emphasis) kit.Pen {
	return [...]kit.Pen{kit.Stroke(p.Muted, 1.2), kit.Stroke(p.Bad, 2.6), kit.Stroke(p.Accent, 2.8)}[e]
}

func (p *picture) emphasisOf(from, to int) emphasis {
	activities := p.network.Activities
	switch {
	case to == p.current && !p.goesBackward(), from == p.current && p.goesBackward():
		return inUse
	case p.showsCritical(from) && p.showsCritical(to) && activities[from].EarliestFinish == activities[to].EarliestStart:
		return critical
	}
	return plain
}

func (p *picture) drawArrows() {
	pens := []kit.Pen{p.pen(plain), p.pen(critical), p.pen(inUse)}
	p.layout.DrawArrows(p.Sheet, p.boxOf, pens, func(from, to int) int { return int(p.emphasisOf(from, to)) })
}
