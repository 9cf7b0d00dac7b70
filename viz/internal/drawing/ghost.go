package drawing

import (
	"shoplab/viz/internal/hit"
	"shoplab/viz/internal/kit"
)

// GhostName stands in legends for the ghost: the result from before a change of the settings.
const GhostName = "Previous"

// GhostColour is the grey in which the ghost is drawn.
func (d *Drawing) GhostColour() kit.Colour { return kit.Mix(d.Faint, d.Muted, 0.3) }

// GhostTarget describes one of the ghost's runs to the pointer.
func (d *Drawing) GhostTarget(value int64) hit.Target {
	return hit.Text("Before the change\n" + d.NamedValue(value))
}
