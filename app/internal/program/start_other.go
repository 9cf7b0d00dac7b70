//go:build !unix && !windows

package program

import (
	"errors"
	"os/exec"
)

func startWithChildren(*exec.Cmd) (end func(), err error) {
	return nil, errors.New("this system does not run other programs")
}
