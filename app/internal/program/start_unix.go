//go:build unix

package program

import (
	"os/exec"
	"sync"
	"syscall"
)

// startWithChildren starts the program in a process group of its own, which end kills.
func startWithChildren(cmd *exec.Cmd) (end func(), err error) {
	cmd.SysProcAttr = groupAttributes()
	if err := cmd.Start(); err != nil {
		return nil, err
	}
	return sync.OnceFunc(func() {
		_ = syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) // fails if nobody is left
	}), nil
}
