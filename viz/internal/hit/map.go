package hit

import (
	"slices"

	"shoplab/instances"
	"shoplab/viz/internal/kit"
)

// A region is a part of the sheet that answers to the pointer.
type region struct {
	box kit.Box
	// distance, unless nil, refines that to the box. It is negative inside, so
	// that of several dots that overlap, the one with the nearest centre wins.
	distance func(kit.Point) float64
	target   func(kit.Point) Target
}

// A Map holds the parts of a sheet that answer to the pointer. The zero value is empty.
type Map struct {
	// Operations are the visible bars or nodes.
	Operations []Operation
	regions    []region
}

// An Operation is where one is drawn.
type Operation struct {
	Op      instances.Op
	Machine int
	// Box is a bar's visible part, or the whole square round a node.
	Box   kit.Box
	Round bool
}

// At returns what is at a point or, failing that, within a few pixels of it.
func (m *Map) At(at kit.Point) Target {
	const reach = 5
	var nearest region
	least := float64(reach)
	for _, r := range slices.Backward(m.regions) { // what was drawn last is on top
		if !r.box.Inset(-reach, -reach).Contains(at) {
			continue
		}
		distance := r.box.Distance(at)
		if r.distance != nil && distance == 0 {
			distance = r.distance(at)
		} else if r.distance != nil {
			distance = max(distance, r.distance(at))
		}
		if distance < least {
			nearest, least = r, distance
		}
	}
	if nearest.target == nil {
		return Target{}
	}
	return nearest.target(at)
}

// Texts returns the hover text of the middle of every region.
func (m *Map) Texts() []string {
	var texts []string
	for _, r := range m.regions {
		texts = append(texts, r.target(r.box.Centre()).Text)
	}
	return texts
}

// Retarget changes what the regions so far answer.
func (m *Map) Retarget(change func(Target) Target) {
	for i, r := range m.regions {
		m.regions[i].target = func(at kit.Point) Target { return change(r.target(at)) }
	}
}

// Box registers a box.
func (m *Map) Box(box kit.Box, target func(kit.Point) Target) {
	m.regions = append(m.regions, region{box: box, target: target})
}

// Disc registers as much of a disc as lies within a box.
func (m *Map) Disc(centre kit.Point, radius float64, within kit.Box, target func(kit.Point) Target) {
	distance := func(at kit.Point) float64 { return at.Distance(centre) - radius }
	m.regions = append(m.regions, region{kit.Around(centre, radius, radius).Within(within), distance, target})
}

// Curve registers a curve, which hides what is below it for grip to each side.
func (m *Map) Curve(curve kit.Curve, grip float64, within kit.Box, target func(kit.Point) Target) {
	box := curve.Bounds().Inset(-grip, -grip)
	if box.Overlaps(within) {
		distance := func(at kit.Point) float64 { return curve.Distance(at) - grip }
		m.regions = append(m.regions, region{box.Within(within), distance, target})
	}
}

// ExpectOperations makes room for their regions at once, which saves a fifth of a large chart's time.
func (m *Map) ExpectOperations(count int) {
	m.regions = slices.Grow(m.regions, count)
	m.Operations = slices.Grow(m.Operations, count)
}

// Operation registers a bar, or the square round a node.
func (m *Map) Operation(o Operation, within kit.Box, describe func(instances.Op) string) {
	op, machine := o.Op, o.Machine
	target := func(kit.Point) Target {
		return Target{Kind: OnOperation, Op: op, Machine: machine, Text: describe(op)}
	}
	if o.Round {
		m.Disc(o.Box.Centre(), o.Box.W()/2, within, target)
	} else {
		o.Box = o.Box.Within(within)
		m.Box(o.Box, target)
	}
	m.Operations = append(m.Operations, o)
}
