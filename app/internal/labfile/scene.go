package labfile

import (
	"context"
	"fmt"

	"shoplab/solver"
	"shoplab/viz"
)

// Scene works out what any chart may need. A replay step takes the longest.
func (l *Lab) Scene(ctx context.Context) (viz.Scene, error) {
	if err := l.checkScreen(); err != nil {
		return viz.Scene{}, err
	}
	return Snapshot{*l, allParts}.Scene(ctx)
}

// Scene puts the scene together, for the screen and for files alike. It may take time.
func (s Snapshot) Scene(ctx context.Context) (viz.Scene, error) {
	l := &s.lab
	scene := viz.Scene{
		Instance: l.Instance, Settings: l.Settings, Result: l.Result, Before: l.Before,
		Phase: l.Phase, Run: l.Run, Frame: l.Frame, Cycle: l.Cycle,
		Proved: l.Proved, Pins: l.Pins, Repeats: l.Repeats, Sweep: l.Sweep, Table: l.Table, Methods: l.Methods,
		League: l.League,
	}
	// The elite is that of phase 1, unless a run of phase 3 or later is selected.
	if mined := max(l.Phase-1, 0); s.needs.Any(viz.NeedsElite) && l.hasRuns() && len(l.Result.Phases[mined].Runs) > 1 {
		scene.Elite = l.Memo.elite(l.Result, mined, l.Settings.EliteShare)
	}
	var err error
	if l.Replay != nil && l.Frame == nil {
		scene.Frame, err = l.frame(ctx)
	}
	if err == nil && s.needs.Any(viz.NeedsBlocks) {
		scene.Blocks, err = l.blocks(ctx)
	}
	if err == nil && s.needs.Any(viz.NeedsPath) {
		scene.Path, err = l.path(ctx)
	}
	if err == nil && s.needs.Any(viz.NeedsWorked) && scene.Frame == nil {
		scene.Worked, err = l.worked(ctx)
	}
	if err == nil && s.needs.Any(viz.NeedsWorked) {
		scene.Steps, err = l.steps(ctx)
	}
	if err == nil && s.needs.Any(viz.NeedsSchedule) {
		err = l.addSchedule(&scene)
	}
	return scene, err
}

func (l *Lab) addSchedule(scene *viz.Scene) (err error) {
	schedule, machines, pieces, objective := l.Schedule(), l.Assignment(), l.Pieces(), l.Settings.Objective
	if l.showsRun() {
		objective = l.Result.Settings.Objective
	}
	switch {
	case l.Given != nil && l.Given.Deadlock != nil:
		scene.Cycle, scene.Orders = l.Given.Deadlock.Cycle, l.Given.Deadlock.Orders
		scene.GivenMachines, schedule = l.Given.Machines, nil
	case l.Given != nil:
		if l.Given.Instance != l.Instance && l.Given.Instance.Fingerprint() != l.Instance.Fingerprint() {
			scene.Instance, scene.Elite = l.Given.Instance, nil
		}
		scene.Given, scene.GivenMachines, scene.GivenPieces = l.Given.Starts, l.Given.Machines, l.Given.Pieces
		scene.Faults, scene.Cycle = l.Given.Report().Faults, nil
		schedule = nil
		if len(scene.Faults) == 0 {
			schedule, machines, pieces = l.Given.Starts, l.Given.Machines, l.Given.Pieces
		}
	case l.Orienting != nil:
		scene.Orientation, err = l.Orienting.Orientation(l.Instance)
		if err != nil {
			return err
		}
		schedule, scene.Visited = nil, l.Orienting.Visited
		if len(scene.Orientation.Open) == 0 {
			schedule, machines = scene.Orientation.Heads, l.Orienting.Machines
		}
	case scene.Frame != nil:
		scene.Analysis, schedule = scene.Frame.Analysis, nil
	case l.showsRun() && l.Result.Settings.Method == solver.Program:
		// The analysis would close up the program's idle time.
		scene.Given, scene.GivenMachines, scene.GivenPieces = schedule, machines, pieces
	}
	if schedule != nil {
		scene.Analysis, err = l.Memo.Analysis(scene.Instance, objective, schedule, machines, pieces...)
	}
	return err
}

func (l *Lab) frame(ctx context.Context) (*solver.Frame, error) {
	replay, err := solver.NewReplay(ctx, l.Result, l.Phase, l.Run)
	if err != nil {
		return nil, err
	}
	if tree, ok := replay.(*solver.Tree); ok && l.Node != nil {
		if *l.Node >= len(tree.Nodes) {
			return nil, fmt.Errorf("there is no node %d: the tree shows %d", *l.Node+1, len(tree.Nodes))
		}
		return tree.FrameOf(*l.Node, *l.Replay), nil
	}
	return replay.Frame(ctx, min(*l.Replay, replay.Steps()))
}
