package program

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"time"

	"shoplab/instances"
	"shoplab/instances/formats"
)

// lekinObjectives has LEKIN's numbers; any other objective is 0. Its 2, the maximum
// tardiness, is not one of ours.
var lekinObjectives = map[instances.Objective]int{
	instances.Makespan: 1, instances.LateJobs: 3, instances.Completion: 4, instances.Tardiness: 5,
	instances.WeightedCompletion: 6, instances.WeightedTardiness: 7,
}

func (e *execution) writeFiles() error {
	objective := e.settings.Objective
	if lekinObjectives[objective] == 0 {
		e.noFiles = fmt.Errorf("LEKIN does not have the objective %s", objective)
		return nil
	}
	e.files, e.noFiles = formats.ForPlugIn(e.in, objective)
	if e.files == nil {
		return nil
	}
	write := func(name string, text []byte) error {
		if runtime.GOOS != "windows" { // so that a plug-in reads the lines that it would read there
			text = bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n"))
		}
		return os.WriteFile(filepath.Join(e.folder, name), text, 0o600)
	}
	return errors.Join(write("_user.mch", e.files.Machines), write("_user.job", e.files.Jobs))
}

var errHugeAnswer = fmt.Errorf("its %s has more than %d MB", answerFile, maxBytes>>20)

// watchAnswerFile keeps an endless answer from filling the disk.
func (e *execution) watchAnswerFile(ctx context.Context, end context.CancelCauseFunc) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(100 * time.Millisecond):
			if info, err := os.Stat(filepath.Join(e.folder, answerFile)); err == nil && info.Size() > maxBytes {
				end(errHugeAnswer)
			}
		}
	}
}

func (e *execution) readAnswerFile() ([]byte, error) {
	path := filepath.Join(e.folder, answerFile)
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
