package viz

// Needs is a set of parts of a [Scene]. A program that redraws need not do so for
// the parts that a chart leaves alone, and need not work them out.
type Needs uint

// The parts of a scene. Every chart gets the instance.
const (
	NeedsSettings Needs = 1 << iota
	NeedsRuns           // Result, Phase and Run
	NeedsSchedule       // Analysis, or what takes its place, and the run that it came from
	NeedsFrame          // the step of a replay
	NeedsElite
	NeedsPins  // and Repeats
	NeedsSweep // and Proved
	NeedsTable
	NeedsMethods // and Proved
	NeedsBlocks
	NeedsBefore // and View.Extent
	NeedsPath
	NeedsWorked
	NeedsLeague

	needsResult = NeedsSettings | NeedsRuns | NeedsSchedule | NeedsElite
	needsSearch = NeedsSettings | NeedsRuns | NeedsFrame | NeedsBefore | NeedsPath
)

// Any reports whether the two sets have a part in common.
func (n Needs) Any(parts Needs) bool { return n&parts != 0 }

// Needs returns the parts of a scene that the view shows.
func (v View) Needs() Needs {
	e, _ := v.Chart.entry()
	needs := e.needs
	if needs.Any(NeedsSchedule) {
		needs |= NeedsFrame
		if v.Commonalities || v.Chosen != "" {
			needs |= NeedsSettings | NeedsElite
		}
	}
	return needs
}
