package window

import (
	"context"
	"errors"
	"strings"
	"sync/atomic"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/sidebar"
	"shoplab/app/internal/window/uitest"
	"shoplab/instances"
	"shoplab/solver"
)

// pretendedPrograms stands in for the platform's, and starts nothing.
type pretendedPrograms struct {
	// allowed is the presses of the program's button, less the runs that were asked for.
	allowed atomic.Int32
}

func (p *pretendedPrograms) run(
	ctx context.Context, in *instances.Instance, settings solver.Settings,
) (solver.ProgramAnswer, error) {
	p.allowed.Add(-1)
	result, err := solver.Solve(ctx, in, settings.WithMethod(solver.SPT), solver.Options{})
	if err != nil || settings.Program == "crash" {
		return solver.ProgramAnswer{Output: "Traceback"}, errors.New("it crashed")
	}
	run := result.BestRun()
	return solver.ProgramAnswer{Schedule: run.Schedule, Machines: run.Machines}, nil
}

func (m *monkey) press(button *widgets.Button) {
	if button.Text == sidebar.RunProgramLabel {
		m.programs.allowed.Add(1)
	}
	button.Tapped(&fyne.PointEvent{})
}

// allowLeague lets programs run until the next check, once the league has asked whether they may.
func (m *monkey) allowLeague() {
	const plenty = 1 << 20
	if d := m.dialogs.Top(); d != nil && strings.HasPrefix(d.Title, "Start ") {
		m.programs.allowed.Add(plenty)
	}
}

// writeOwnMethod types key by key, so that most of what arrives is unfinished.
func (m *monkey) writeOwnMethod() {
	method, texts := solver.Formula, []string{"d - R - t", "p + k*d", "a*p - b*R", "1/(t - t)", "p/w +", "2p", "漢"}
	if m.rng.IntN(3) == 0 {
		method, texts = solver.Program, []string{"mine", "crash"}
	}
	m.lab.Sliders.SetMethod(method)
	pick(m.rng, texts, func(text string) {
		for typed := range text + " " {
			m.lab.Sliders.Write(text[:typed])
			m.Drain()
		}
	})
	for _, button := range uitest.ControlsIn[*widgets.Button](m.front()) {
		if button.Text == sidebar.RunProgramLabel && m.rng.IntN(2) == 0 {
			m.press(button)
		}
	}
}
