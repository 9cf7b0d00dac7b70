package program

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/solver"
)

const (
	// grace is how long after its time a program is ended.
	grace = 5 * time.Second
	// maxBytes bounds what a program prints, and its answer's file.
	maxBytes   = 32 << 20
	answerFile = "_user.seq"
)

// Run is the [solver.ProgramRunner] for a program that the user has just asked to run.
// When it returns, the program, its children and its folder are gone.
func Run(ctx context.Context, in *instances.Instance, settings solver.Settings) (solver.ProgramAnswer, error) {
	return runWithin(ctx, in, settings, time.Duration(settings.Time*float64(time.Second))+grace)
}

// An execution is one run of a program.
type execution struct {
	in       *instances.Instance
	settings solver.Settings
	folder   string
	// files is nil if LEKIN's cannot hold the task, and noFiles then says why.
	files   *formats.PlugInFiles
	noFiles error
	output  output
}

func runWithin(
	ctx context.Context, in *instances.Instance, settings solver.Settings, limit time.Duration,
) (solver.ProgramAnswer, error) {
	command, err := parseCommand(settings.Program)
	if err != nil {
		return solver.ProgramAnswer{}, err
	}
	folder, err := os.MkdirTemp("", "shoplab-program-")
	if err != nil {
		return solver.ProgramAnswer{}, fmt.Errorf("there is no folder for it to work in: %w", err)
	}
	defer remove(folder)
	e := &execution{in: in, settings: settings, folder: folder}
	if err := e.writeFiles(); err != nil {
		return solver.ProgramAnswer{}, fmt.Errorf("its files cannot be written: %w", err)
	}
	ending := e.execute(ctx, command, limit)
	answer, err := e.answer(ending)
	answer.Output = e.output.ending()
	if word := command.missingIn(answer.Output); err != nil && word != "" {
		err = fmt.Errorf("%w; there is no %s in %s", err, word, command.home)
	}
	return answer, err
}

// execute returns why the program did not end well.
func (e *execution) execute(ctx context.Context, command command, limit time.Duration) error {
	input, err := inputFor(e.in, e.settings)
	if err != nil {
		return err
	}
	objective, seconds := lekinObjectives[e.settings.Objective], int(math.Ceil(e.settings.Time))
	words := slices.Concat(command.words, []string{strconv.Itoa(objective), strconv.Itoa(seconds)})

	late := fmt.Errorf("it had %g s, and was ended %g s after that", e.settings.Time, grace.Seconds())
	limited, release := context.WithTimeoutCause(ctx, limit, late)
	defer release()
	watched, end := context.WithCancelCause(limited)
	defer end(nil)
	e.output.overflow = func() { end(fmt.Errorf("it printed more than %d MB, and was ended", maxBytes>>20)) }
	go e.watchAnswerFile(watched, end)

	err = runProcess(watched, words, e.folder, input, &e.output)
	switch {
	case ctx.Err() != nil:
		return stopped{ctx.Err()}
	case watched.Err() != nil:
		return context.Cause(watched)
	}
	return err
}

// stopped is the error for a program that the user has stopped.
type stopped struct{ cause error }

func (stopped) Error() string   { return "it was stopped" }
func (s stopped) Unwrap() error { return s.cause }

// answer reads what a program left, given how it ended.
func (e *execution) answer(ending error) (answer solver.ProgramAnswer, err error) {
	exit, exited := errors.AsType[exitError](ending)
	if ending != nil && !exited {
		return answer, ending
	}
	data, err := e.readAnswerFile()
	if e.files != nil && !errors.Is(err, fs.ErrNotExist) {
		if err == nil {
			answer, err = answerOf(e.files.ReadAnswer(data))
		}
		// An old plug-in's "void main" ends with any status, which by itself means nothing.
		showsTrouble := err != nil || exit.crashed || e.output.complained
		if exited && showsTrouble {
			return answer, ending
		}
		return answer, err
	}
	if exited {
		return answer, e.withPlugInAdvice(ending)
	}
	answer, err = readJSON(e.in, e.output.standard.Bytes())
	if errors.Is(err, errNoAnswer) {
		err = e.withPlugInAdvice(err)
	}
	return answer, err
}

// withPlugInAdvice adds why a plug-in would have missed its files, if they were not written.
func (e *execution) withPlugInAdvice(err error) error {
	if e.noFiles == nil {
		return err
	}
	return fmt.Errorf("%w. If it is a plug-in for LEKIN: it got the shop only as JSON, since %w", err, e.noFiles)
}

// remove tries again, since a program may leave read-only folders, and Windows
// holds on to those of a process that has only just ended.
func remove(folder string) {
	for try := 0; os.RemoveAll(folder) != nil && try < 10; try++ {
		_ = filepath.WalkDir(folder, func(path string, entry fs.DirEntry, _ error) error {
			if entry != nil && entry.IsDir() {
				_ = os.Chmod(path, 0o700) // the next try tells
			}
			return nil
		})
		time.Sleep(100 * time.Millisecond)
	}
}
