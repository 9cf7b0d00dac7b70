package program

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"os/exec"
	"path/filepath"
	"runtime"
	"time"
)

// pipeDelay is how long a child may hold the output open once the program has ended.
const pipeDelay = time.Second

// An exitError says that the program ended by itself, and not well.
type exitError struct {
	how     string
	crashed bool
}

func (e exitError) Error() string {
	if e.crashed {
		return "it crashed (" + e.how + ")"
	}
	return "it failed (" + e.how + ")"
}

func findProgram(name, home string) (string, error) {
	path, err := exec.LookPath(name)
	if err != nil && !errors.Is(err, exec.ErrDot) {
		return "", notFound(name, home)
	}
	return filepath.Abs(path)
}

// runProcess ends the program with ctx, and its children in any case.
func runProcess(ctx context.Context, words []string, folder string, input []byte, out *output) error {
	// Linux ends the program with the thread that started it.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()

	cmd := exec.CommandContext(ctx, words[0], words[1:]...)
	cmd.Dir, cmd.WaitDelay = folder, pipeDelay
	// Python would hold back what it printed, which is lost if it has to be ended.
	cmd.Env = append(cmd.Environ(), "PYTHONUNBUFFERED=1")
	cmd.Stdin, cmd.Stdout, cmd.Stderr = bytes.NewReader(input), stream{out, true}, stream{out, false}
	endAll, err := startWithChildren(cmd)
	if err != nil {
		return fmt.Errorf("it cannot be started: %w", err)
	}
	defer endAll()
	defer context.AfterFunc(ctx, endAll)()

	err = cmd.Wait()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		const windowsExceptions = 0xC0000000
		crashed := !exit.Exited() || uint32(exit.ExitCode())&0xF0000000 == windowsExceptions
		return exitError{exit.String(), crashed}
	}
	if errors.Is(err, exec.ErrWaitDelay) {
		return nil
	}
	return err
}
