package viz

import (
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/solver/verify"
	"shoplab/viz/internal/scene"
)

// A Scene is the data that charts show. Any part may be missing, and a part
// that belongs to another instance is ignored. Charts change nothing in it.
type Scene struct {
	Instance *instances.Instance
	// Settings are those now in force. They give the cooling curve and the
	// thresholds, and may differ from the result's, which stand in for none.
	Settings solver.Settings

	// Result may be partial. Phase and Run are indices of its selected run.
	Result     *solver.Result
	Phase, Run int
	// Before is the result from before a change of the settings. The strip of runs, the
	// convergence plots and the cooling curve show it as a grey ghost.
	Before *solver.Result
	// Analysis is the schedule on screen: the selected run's, or one made by hand.
	Analysis *solver.Analysis
	// Proved, unless nil, is more than Result has proved by itself.
	Proved *solver.Proved
	// Elite is where commonalities come from.
	Elite *solver.Elite
	// Blocks are those of Result; see [solver.FindBuildingBlocks].
	Blocks *solver.BuildingBlocks
	// Path holds some steps from the replay of the selected run, in order, on the way
	// to its result. The map of the search joins them.
	Path []*solver.Frame
	// Worked is the first of [solver.WorkedFrames]. Its tables are shown while there is no Frame.
	Worked *solver.Frame
	// Steps is the working of a method without tables: the texts of its replay's frames, from step 1.
	Steps []string

	// Frame is a step in the replay of the selected run. It takes the place of Analysis.
	Frame *solver.Frame
	// Given is somebody's schedule. The Gantt chart shows it just as it is,
	// in place of Analysis, and marks its Faults.
	Given  solver.Schedule
	Faults []verify.Fault
	// GivenMachines are those of Given or of Orders, where there is a choice.
	GivenMachines instances.Assignment
	// GivenPieces take the place of Given and GivenMachines in a pre-emptive shop.
	GivenPieces []instances.Piece
	// Orders, a list for each machine, stand in the graph when they have a Cycle and so give no schedule.
	Orders [][]instances.Op

	// Cycle is shown in the graph: each operation is before the next, and the last before the first.
	Cycle []instances.Op
	// Orientation takes the place of Analysis in both graphs. Its longest-path
	// calculation is shown for the first Visited nodes of its Order; one more
	// than all of them reaches the end node.
	Orientation *solver.Orientation
	Visited     int

	// Pins may be of other instances; they are then compared by their distance
	// above each one's best known value. Without any, the phases of Result are compared.
	Pins []experiment.Pin
	// These may be unfinished. All but Table and League are of Instance.
	Repeats *experiment.Repeats
	Sweep   *experiment.Sweep
	Table   *experiment.Table
	Methods *experiment.MethodTable
	League  *experiment.League
}

// SceneOf returns the usual scene of a result: its best run, and the elite of
// its first phase if that has several runs.
func SceneOf(result *solver.Result) (Scene, error) {
	s, err := scene.Of(result)
	return Scene(s), err
}

// internal compiles only while the two types have the same fields.
func (s Scene) internal() scene.Scene { return scene.Scene(s) }
