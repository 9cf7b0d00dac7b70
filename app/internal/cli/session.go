package cli

import (
	"bytes"
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"
	"time"

	"golang.org/x/term"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/instances/library"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

const progressEvery = 100 * time.Millisecond

// A session is what a command works with.
type session struct {
	out, err   io.Writer
	library    *library.Library
	openWindow func(path string) error
	command    string // such as "shoplab solve"
	ignoring   ignoring
	// wholeJobs is set if the command needs a method that takes no pre-emption.
	wholeJobs bool
	// shop is the last instance that was read, if any.
	shop *instances.Instance
	// savedBeside holds the schedules that came with the last file read.
	savedBeside []*formats.Schedule
	// logBookOrder, unless nil, asks for the log book, sorted by that objective.
	logBookOrder *instances.Objective

	progressWidth int
	progressShown time.Time
}

// A checkedWriter remembers its first error, so that no print needs checking.
type checkedWriter struct {
	to  io.Writer
	err error
}

func (w *checkedWriter) Write(data []byte) (int, error) {
	if w.err == nil {
		_, w.err = w.to.Write(data)
	}
	return len(data), nil
}

func (s *session) printf(format string, args ...any) { fmt.Fprintf(s.out, format, args...) }

func (s *session) note(notes ...string) {
	for _, note := range notes {
		fmt.Fprintln(s.err, note)
	}
}

// remark prints what is worth knowing about the input or the flags.
func (s *session) remark(remarks ...string) {
	for _, remark := range remarks {
		s.note("Note: " + remark)
	}
}

func printJSON[T any](s *session, value T) error {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	if err := encoder.Encode(value); err != nil {
		return err
	}
	data := out.Bytes()
	if s.shop != nil && s.shop.Subdivision > 0 {
		data = withSixDecimals(data)
	}
	_, err := s.out.Write(data)
	return err
}

// work begins something long. The first Ctrl+C ends its context, and a second one
// the program. end must be called before anything is printed.
func (s *session) work() (ctx context.Context, end func()) {
	ctx, release := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, release)
	return ctx, func() {
		release()
		if s.progressWidth > 0 {
			fmt.Fprintf(s.err, "\r%s\r", strings.Repeat(" ", s.progressWidth+len("^C")))
			s.progressWidth = 0
		}
	}
}

// progress rewrites one line, on a terminal only.
func (s *session) progress(line func() string) {
	file, isFile := s.err.(*os.File)
	if time.Since(s.progressShown) < progressEvery || !isFile || !term.IsTerminal(int(file.Fd())) {
		return
	}
	text := line()
	s.progressShown, s.progressWidth = time.Now(), max(s.progressWidth, len(text))
	fmt.Fprintf(s.err, "\r%-*s", s.progressWidth, text)
}

func (s *session) solveProgress(result *solver.Result) {
	s.progress(func() string {
		line := fmt.Sprintf("%3.0f %%", 100*result.Done)
		if len(result.Phases) == 0 {
			return line
		}
		if last := result.Phases[len(result.Phases)-1]; last.Planned > 1 {
			line += fmt.Sprintf(", phase %d, run %d of %d", len(result.Phases), len(last.Runs), last.Planned)
		}
		return line + ", best " + result.Settings.Objective.Format(result.Instance, result.BestRun().Value())
	})
}

func (s *session) experimentProgress(status experiment.Status) {
	s.progress(func() string {
		if status.Done == 0 {
			return "  0 %"
		}
		return fmt.Sprintf("%3.0f %%, about %s left", 100*status.Done, status.Left().Round(time.Second))
	})
}

func (s *session) noteStopped(stopped bool) {
	if stopped {
		s.note("Stopped early: this is what was done so far.")
	}
}
