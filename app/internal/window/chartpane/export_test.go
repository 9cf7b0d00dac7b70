package chartpane

// Marked reports whether the layer of outlines is in sight.
func (p *Pane) Marked() bool { return p.marks.raster.Visible() }

// FramedRows counts the rows that the dragged bar may go to.
func (p *Pane) FramedRows() int { return len(p.choices.Objects) }

var MachineOf = machineOf
