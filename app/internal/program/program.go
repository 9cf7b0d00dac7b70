package program

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"runtime"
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

// lekinObjectives has LEKIN's numbers; any other objective is 0. Its 2, the maximum
// tardiness, is not one of ours.
var lekinObjectives = map[instances.Objective]int{
	instances.Makespan: 1, instances.LateJobs: 3, instances.Completion: 4, instances.Tardiness: 5,
	instances.WeightedCompletion: 6, instances.WeightedTardiness: 7,
}

// Run is the [solver.ProgramRunner] for a program that the user has just asked to run.
// When it returns, the program, its children and its folder are gone.
func Run(ctx context.Context, in *instances.Instance, settings solver.Settings) (solver.ProgramAnswer, error) {
	return runWithin(ctx, in, settings, time.Duration(settings.Time*float64(time.Second))+grace)
}

// A visit is one run of a program.
type visit struct {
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
	v := &visit{in: in, settings: settings, folder: folder}
	if err := v.writeFiles(); err != nil {
		return solver.ProgramAnswer{}, fmt.Errorf("its files cannot be written: %w", err)
	}
	answer, err := v.answer(v.execute(ctx, command, limit))
	answer.Output = v.output.ending()
	if word := command.missingIn(answer.Output); err != nil && word != "" {
		err = fmt.Errorf("%w; there is no %s in %s", err, word, command.home)
	}
	return answer, err
}

func (v *visit) writeFiles() error {
	objective := v.settings.Objective
	if lekinObjectives[objective] == 0 {
		v.noFiles = fmt.Errorf("LEKIN does not have the objective %s", objective)
		return nil
	}
	v.files, v.noFiles = formats.ForPlugIn(v.in, objective)
	if v.files == nil {
		return nil
	}
	write := func(name string, text []byte) error {
		if runtime.GOOS != "windows" { // so that a plug-in reads the lines that it would read there
			text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
		}
		return os.WriteFile(filepath.Join(v.folder, name), text, 0o600)
	}
	return errors.Join(write("_user.mch", v.files.Machines), write("_user.job", v.files.Jobs))
}

// execute returns why the program did not end well.
func (v *visit) execute(ctx context.Context, command command, limit time.Duration) error {
	input, err := question(v.in, v.settings)
	if err != nil {
		return err
	}
	objective, seconds := lekinObjectives[v.settings.Objective], int(math.Ceil(v.settings.Time))
	words := slices.Concat(command.words, []string{strconv.Itoa(objective), strconv.Itoa(seconds)})

	late := fmt.Errorf("it had %g s, and was ended %g s after that", v.settings.Time, grace.Seconds())
	limited, release := context.WithTimeoutCause(ctx, limit, late)
	defer release()
	watched, end := context.WithCancelCause(limited)
	defer end(nil)
	v.output.overflow = func() { end(fmt.Errorf("it printed more than %d MB, and was ended", maxBytes>>20)) }
	go v.watchAnswerFile(watched, end)

	err = runProcess(watched, words, v.folder, input, &v.output)
	switch {
	case ctx.Err() != nil:
		return stopped{ctx.Err()}
	case watched.Err() != nil:
		return context.Cause(watched)
	}
	return err
}

type stopped struct{ cause error }

func (stopped) Error() string   { return "it was stopped" }
func (s stopped) Unwrap() error { return s.cause }

var errHugeAnswer = fmt.Errorf("its %s has more than %d MB", answerFile, maxBytes>>20)

// watchAnswerFile keeps an endless answer from filling the disk.
func (v *visit) watchAnswerFile(ctx context.Context, end context.CancelCauseFunc) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(100 * time.Millisecond):
			if info, err := os.Stat(filepath.Join(v.folder, answerFile)); err == nil && info.Size() > maxBytes {
				end(errHugeAnswer)
			}
		}
	}
}

// answer reads what a program left, given how it ended.
func (v *visit) answer(ending error) (answer solver.ProgramAnswer, err error) {
	exit, exited := errors.AsType[exitError](ending)
	if ending != nil && !exited {
		return answer, ending
	}
	data, err := v.readAnswerFile()
	hasFile := !errors.Is(err, fs.ErrNotExist)
	if hasFile && v.files != nil {
		if err == nil {
			answer, err = answerOf(v.files.ReadAnswer(data))
		}
		// An old plug-in's "void main" ends with any status, which means nothing.
		if exited && (err != nil || exit.crashed || v.output.complained) {
			return answer, ending
		}
		return answer, err
	}
	if !exited {
		answer, ending = readJSON(v.in, v.output.standard.Bytes())
	}
	mayWantFiles := exited || errors.Is(ending, errNoAnswer)
	if mayWantFiles && v.noFiles != nil {
		ending = fmt.Errorf("%w. If it is a plug-in for LEKIN: it got the shop only as JSON, since %w",
			ending, v.noFiles)
	}
	return answer, ending
}

func (v *visit) readAnswerFile() ([]byte, error) {
	path := filepath.Join(v.folder, answerFile)
	info, err := os.Stat(path)
	switch {
	case err != nil:
		return nil, err
	case !info.Mode().IsRegular():
		return nil, fmt.Errorf("its %s is not a file", answerFile)
	case info.Size() > maxBytes:
		return nil, errHugeAnswer
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, maxBytes))
}

func answerOf(schedule *formats.Schedule, err error) (solver.ProgramAnswer, error) {
	if err != nil {
		return solver.ProgramAnswer{}, err
	}
	if len(schedule.Misstated) > 0 {
		return solver.ProgramAnswer{}, errors.New(schedule.Misstated[0].Message)
	}
	return solver.ProgramAnswer{Schedule: schedule.Starts, Machines: schedule.Machines, Pieces: schedule.Pieces}, nil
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
