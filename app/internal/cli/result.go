package cli

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/app/internal/labfile"
	"shoplab/instances/formats"
	"shoplab/solver"
	"shoplab/viz"
)

// resultFlags say what becomes of a lab with a result.
type resultFlags struct {
	labFlags
	Schedule    string         `group:"Output" placeholder:"FILE" help:"Write the schedule as .csv, .xlsx, .json or LEKIN's .seq."`
	Activities  string         `group:"Output" placeholder:"FILE" help:"Write a project's table of earliest and latest times as .csv, .xlsx or .md."`
	Charts      chartFlags     `embed:""`
	ShowRun     string         `group:"Charts" placeholder:"PHASE:RUN" help:"The run for the charts and --schedule, such as 2:31; the best unless given."`
	Commonality solver.Element `group:"Charts" placeholder:"KIND:JOB.STEP,…" help:"Show this one in every chart, such as before:2.4,3.1 or first:2.4."`
	ReplayStep  *int           `group:"Charts" placeholder:"N" help:"Draw that run as it stood after this step."`
	Node        *int           `group:"Charts" placeholder:"N" help:"Draw this node of the tree of branch; the root is 1."`
}

// Validate is called by kong, so that a slip shows before the work and not after.
func (f resultFlags) Validate() error {
	writable := slices.Contains([]string{".csv", ".xlsx", ".json", ".seq"}, strings.ToLower(filepath.Ext(f.Schedule)))
	if f.Schedule != "" && f.Schedule != standardOutput && !writable {
		return fmt.Errorf("--schedule: %s does not end in .csv, .xlsx, .json or .seq", f.Schedule)
	}
	if f.ReplayStep != nil && *f.ReplayStep < 0 {
		return errors.New("--replay-step counts from 0, the start")
	}
	if f.Node != nil && *f.Node < 1 {
		return errors.New("--node counts from 1, the root")
	}
	if err := f.Commonality.Validate(); err != nil && f.Commonality != "" {
		return fmt.Errorf("--commonality: %w", err)
	}
	if _, err := activitiesExport(f.Activities); err != nil {
		return err
	}
	_, _, err := f.shownRun()
	return errors.Join(err, f.Charts.Validate())
}

func (f resultFlags) shownRun() (phase, run int, err error) {
	if f.ShowRun == "" {
		return 0, 0, nil
	}
	if _, err := fmt.Sscanln(strings.Replace(f.ShowRun, ":", " ", 1), &phase, &run); err != nil || min(phase, run) < 1 {
		return 0, 0, fmt.Errorf("--show-run: %q is not of the form 2:31, a phase and a run counted from 1", f.ShowRun)
	}
	return phase, run, nil
}

// prints reports whether the standard output is free for the lab.
func (f resultFlags) prints() bool {
	return f.Schedule != standardOutput && f.Activities != standardOutput
}

// report prints the lab and writes the files asked for. One that fails does not
// cost the others.
func (f resultFlags) report(s *session, lab *labfile.Lab) error {
	var printed error
	if f.prints() {
		printed = s.print(lab, f.JSON)
	}
	if err := errors.Join(f.choose(lab), f.chooseCommonality(s, lab)); err != nil {
		return errors.Join(printed, err, f.save(s, lab))
	}
	return errors.Join(printed, f.save(s, lab), f.writeSchedule(s, lab), f.writeActivities(s, lab), f.Charts.write(s, *lab))
}

// choose puts the run and the step that the flags name on the lab's screen.
func (f resultFlags) choose(lab *labfile.Lab) error {
	if phase, number, _ := f.shownRun(); phase > 0 {
		run := -1
		if lab.Result != nil && phase <= len(lab.Result.Phases) {
			runs := lab.Result.Phases[phase-1].Runs
			run = slices.IndexFunc(runs, func(r solver.Run) bool { return r.Number == number-1 })
		}
		if run < 0 {
			return fmt.Errorf("--show-run: there is no run %d in phase %d", number, phase)
		}
		lab.Screen = labfile.Screen{
			View: lab.View, Phase: phase - 1, Run: run, Schedules: lab.Schedules, Machines: lab.Machines,
		}
	}
	if f.ReplayStep != nil {
		if lab.Result == nil || !lab.Result.Settings.Method.CanReplay() {
			return errors.New("--replay-step: there is no run of a method with slow motion")
		}
		lab.Replay, lab.Node = f.ReplayStep, nil
	}
	if f.Node != nil {
		if lab.Result == nil || !lab.Result.Settings.Method.Branches() {
			return errors.New("--node: only the method branch has a tree")
		}
		lab.Replay, lab.Node = cmp.Or(lab.Replay, new(math.MaxInt32)), new(*f.Node-1)
	}
	return nil
}

// chooseCommonality only notes one that cannot be shown, as the window's choice outlasts a change of method.
func (f resultFlags) chooseCommonality(s *session, lab *labfile.Lab) error {
	lab.View.Chosen = cmp.Or(f.Commonality, lab.View.Chosen)
	if f.Commonality == "" || f.Charts.drawsModel() && isEdgeOfModel(lab.Instance, f.Commonality) {
		return nil
	}
	scene, err := lab.Scene(context.Background())
	if err != nil {
		return err
	}
	if scene.Elite == nil && slices.Contains(f.Charts.Chart, viz.Model) {
		s.remark("--commonality has no effect, since it names no edge of the model.")
	} else if scene.Elite == nil {
		s.remark("--commonality has no effect without a method that makes several runs.")
	} else if _, ok := scene.Elite.Find(f.Commonality, scene.Settings); !ok {
		s.remark("--commonality has no effect, since its operations are not on one machine of this shop.")
	}
	return nil
}

func (f resultFlags) writeSchedule(s *session, lab *labfile.Lab) error {
	format := formats.FormatFor(f.Schedule)
	switch {
	case f.Schedule == "":
		return nil
	case lab.Schedule() == nil:
		return errors.New("--schedule: there is no schedule to write")
	case f.Schedule == standardOutput:
		format = formats.CSV
	}
	shown := labfile.Given{Instance: lab.Instance, Starts: lab.Schedule(), Machines: lab.Assignment(), Pieces: lab.Pieces()}
	return s.write(f.Schedule, func(w io.Writer) error { return shown.Write(w, format) })
}
