package atomicfile

import (
	"errors"
	"syscall"
	"time"
)

var errInUse = errors.New("another program has it open; close it there, or choose another name")

// renameWaits add up to about a second, which a virus scanner seldom outlasts.
var renameWaits = []time.Duration{
	10 * time.Millisecond, 30 * time.Millisecond, 100 * time.Millisecond, 300 * time.Millisecond, 600 * time.Millisecond,
}

// renamePatiently tries again while another program holds one of the two files.
func renamePatiently(system string, rename func() error, sleep func(time.Duration)) error {
	for attempt := 0; ; attempt++ {
		switch err := rename(); {
		case !inUse(system, err):
			return err
		case attempt == len(renameWaits):
			return errInUse
		}
		sleep(renameWaits[attempt])
	}
}

// Windows's error codes. It denies access to a rename onto an open file.
const (
	accessDenied     = syscall.Errno(5)
	sharingViolation = syscall.Errno(32)
	lockViolation    = syscall.Errno(33)
)

func inUse(system string, err error) bool {
	isLocked := errors.Is(err, accessDenied) || errors.Is(err, sharingViolation) || errors.Is(err, lockViolation)
	return system == "windows" && isLocked
}
