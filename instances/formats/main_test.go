package formats_test

import (
	"runtime/debug"
	"sync"
	"testing"

	"shoplab/instances/formats"
)

// The tests read thousands of small files and keep none, so the collector would run all the time.
func TestMain(m *testing.M) {
	debug.SetGCPercent(800)
	debug.SetMemoryLimit(512 << 20)
	m.Run()
}

var firstReadings sync.Map

// readOnce reads a file once for all tests, which must not change it.
func readOnce(key string, read func() (*formats.File, error)) (*formats.File, error) {
	once, _ := firstReadings.LoadOrStore(key, sync.OnceValues(read))
	read, _ = once.(func() (*formats.File, error))
	return read()
}

func (d dialect) read() (*formats.File, error) {
	return readOnce(d.text, func() (*formats.File, error) {
		return formats.Read("shop", []byte(d.text), formats.Options{})
	})
}

func readPath(path string) (*formats.File, error) {
	return readOnce(path, func() (*formats.File, error) { return formats.ReadFile(path, formats.Options{}) })
}
