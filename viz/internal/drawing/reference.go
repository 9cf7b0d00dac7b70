package drawing

import (
	"shoplab/instances"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/memo"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

type referenceKey struct {
	in        *instances.Instance
	objective instances.Objective
}

var references memo.Latest[referenceKey, solver.Reference]

// Reference is what the drawing's values are held against, with whatever has been proved.
func (d *Drawing) Reference() solver.Reference {
	reference := references.Get(referenceKey{d.Shop, d.Objective}, func() solver.Reference {
		return solver.ReferenceOf(d.Shop, d.Objective)
	})
	r := d.Scene.Result
	if r != nil && r.Settings.Objective == d.Objective && shops.Same(d.Shop, r.Instance) {
		reference = reference.WithBound(r.LowerBound)
	}
	return reference.With(d.Scene.Proved)
}

// ReferenceText returns words such as "Optimum 930", short enough to share a legend's row.
func (d *Drawing) ReferenceText(reference solver.Reference) string {
	text := phrase.Capitalised(reference.Label) + " " + d.Value(reference.Value) + verdict.After(d.In, reference.Label)
	if d.Compact() { // a strip has its legend at the side
		return d.FitVerdict(text, d.Small(), d.Bounds.W()/3)
	}
	return d.FitVerdict(text, d.Small().Strong(), d.Bounds.W()/2)
}

// ReferencePen is that of the line at the reference.
func (d *Drawing) ReferencePen() kit.Pen { return kit.Stroke(d.Good, 1.4).With(kit.Dashed) }
