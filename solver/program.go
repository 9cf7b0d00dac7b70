package solver

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"unicode"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/verify"
)

// Program asks the program that Settings.Program names for a schedule. It needs
// [Options.RunProgram], so it is not among [AllMethods].
const Program Method = "program"

// A ProgramRunner starts the settings' program on a shop, and ends it when ctx ends.
// The answer's Output counts also beside an error.
type ProgramRunner func(ctx context.Context, in *instances.Instance, settings Settings) (ProgramAnswer, error)

// A ProgramAnswer is a schedule that nothing has checked yet.
type ProgramAnswer struct {
	// A pre-emptive shop needs only Pieces, and any other has none.
	Schedule Schedule
	Machines instances.Assignment
	Pieces   []instances.Piece
	// Output is the end of what the program printed.
	Output string
}

// ErrProgramNotAllowed is what [Solve] says to the method [Program] without [Options.RunProgram].
var ErrProgramNotAllowed = errors.New("a program starts only when you run it yourself")

// A ProgramError says why a program gave no schedule.
type ProgramError struct {
	Command string
	Cause   error
	// Output is the end of what it printed.
	Output string
}

func (e *ProgramError) Error() string {
	text := fmt.Sprintf("the program “%s” gave no schedule: %v", e.Command, e.Cause)
	if e.Output == "" {
		return text
	}
	return text + "\nThe end of what it printed:\n  " + strings.ReplaceAll(e.Output, "\n", "\n  ")
}

func (e *ProgramError) Unwrap() error { return e.Cause }

var programSetting = TextSetting{
	Name: "program", Label: "Program", Method: Program, Example: "python3 mine.py",
	Help:  "The command that starts a program of your own. No shell is involved.",
	check: checkCommand, field: func(s *Settings) *string { return &s.Program },
}

// checkCommand makes sure that a command from somebody's file is what it looks like.
func checkCommand(command string) error {
	const longest = 2000
	if len(command) > longest {
		return fmt.Errorf("program: the command has more than %d characters", longest)
	}
	for _, letter := range strings.TrimSpace(command) {
		if !unicode.IsGraphic(letter) {
			return fmt.Errorf("program: the command has the invisible character %U", letter)
		}
	}
	return nil
}

func programRow() methodRow {
	return methodRow{
		name: Program, title: "Your program", group: ownGroup, traits: runsProgram | added, unit: "run",
		help: "Runs a program of your own, or one of LEKIN's plug-ins, and checks its schedule.",
		knows: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases |
			parts.Network | parts.Kinds | parts.Preemptive,
		seconds: func(_ *instances.Instance, s Settings) float64 { return s.Time },
		solve:   solveByProgram, remarkOn: remarkOnIdleTime,
	}
}

// solveByProgram keeps the schedule as it was given, with any idle time.
func solveByProgram(ctx context.Context, s *search) {
	in, command := s.shop.Instance, s.settings.Program
	switch {
	case s.options.RunProgram == nil:
		s.failure = ErrProgramNotAllowed
		return
	case strings.TrimSpace(command) == "":
		s.failure = errors.New("program: give the command that starts it, such as python3 mine.py")
		return
	}
	s.beginPhase(1)
	var run Run
	answer, err := s.options.RunProgram(ctx, in, s.settings)
	if err == nil {
		run, err = answer.verified(in, s.settings.Objective)
	}
	if err != nil {
		s.failure = &ProgramError{Command: command, Cause: err, Output: answer.Output}
		return
	}
	if run.Value() <= s.result.LowerBound {
		run.Ending = AtBound
	}
	s.record(run)
}

func (a ProgramAnswer) verified(in *instances.Instance, objective instances.Objective) (Run, error) {
	run := Run{Schedule: a.Schedule, Machines: a.Machines, Pieces: a.Pieces, Iterations: 1, Ending: Finished}
	if isCut := in.Kind == instances.Preemptive; isCut != (a.Pieces != nil) {
		return Run{}, errors.New("the schedule of a pre-emptive shop has pieces, and that of any other has none")
	}
	report := run.Check(in)
	if !report.Feasible() {
		return Run{}, infeasible(report)
	}
	const largest = 1e18 // that a lab file takes
	if value, ok := report.Values[objective]; !ok || value > largest {
		return Run{}, errors.New("its answer waits too long to calculate with")
	}
	if a.Pieces != nil {
		run.Schedule, run.Machines = firstPieces(in, a.Pieces)
	} else if !in.Parts().Choices {
		run.Machines = nil
	}
	run.Makespan = report.Makespan
	if objective != instances.Makespan {
		run.Cost = new(report.Values[objective])
	}
	return run, nil
}

func infeasible(report verify.Report) error {
	fault := strings.TrimSuffix(report.Faults[0].Message, ".")
	if count := int64(len(report.Faults)) + report.Omitted; count > 1 {
		return fmt.Errorf("its answer is not feasible, and this is the first of %d faults: %s", count, fault)
	}
	return fmt.Errorf("its answer is not feasible: %s", fault)
}

func remarkOnIdleTime(r *Result) string {
	if len(r.Phases) == 0 {
		return ""
	}
	run, objective := r.BestRun(), r.Settings.Objective
	analysis, err := r.Analyze(run)
	if err != nil || analysis.Value >= run.Value() {
		return ""
	}
	return fmt.Sprintf("The program waits where it need not: without that, its orders give the %s %s.",
		objective.Noun(), objective.Format(r.Instance, analysis.Value))
}
