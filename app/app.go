//go:build !js

package app

import (
	"os"

	"shoplab/app/internal/cli"
)

// Main does what the program's arguments ask for, and returns the exit status.
func Main() int {
	paceCollector()
	return cli.Run(os.Args[1:], os.Stdout, os.Stderr, version, openWindow)
}
