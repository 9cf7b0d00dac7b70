package formats_test

import (
	"runtime/debug"
	"testing"
)

// The tests read thousands of small files and keep none, so the collector would run all the time.
func TestMain(m *testing.M) {
	debug.SetGCPercent(800)
	debug.SetMemoryLimit(512 << 20)
	m.Run()
}
