package viz

import (
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
)

// An Extent is what some results of one instance and objective take up on the axes of
// the strip of runs, the convergence plots and the cooling curve. The zero value is nothing.
type Extent struct{ held drawing.Extent }

// With returns the extent that holds a result too.
func (e Extent) With(result *solver.Result) Extent { return Extent{e.held.With(result)} }

// Equal is ==, for tools that compare views field by field.
func (e Extent) Equal(other Extent) bool { return e == other }
