package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
)

// A folder holds the content of files, by their paths with slashes.
type folder map[string][]byte

// digest changes with any name or content.
func (f folder) digest() string {
	hash := sha256.New()
	for _, name := range slices.Sorted(maps.Keys(f)) {
		fmt.Fprintf(hash, "%q %d\n", name, len(f[name]))
		hash.Write(f[name])
	}
	return fmt.Sprintf("%.6x", hash.Sum(nil))
}

func (f folder) megabytes() float64 {
	size := 0
	for _, content := range f {
		size += len(content)
	}
	return float64(size) / 1e6
}

// ownName matches what a build leaves at the top of its folder.
var ownName = regexp.MustCompile(`^(index\.html|LICENCES\.txt|[0-9a-f]{12}(\.json\.gz)?)$`)

// replace writes the files to dir, and takes those of an earlier build away. Any others stay.
func (f folder) replace(dir string) error {
	old, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	for _, entry := range old {
		if !ownName.MatchString(entry.Name()) {
			continue
		}
		if err := os.RemoveAll(filepath.Join(dir, entry.Name())); err != nil {
			return err
		}
	}
	for name, content := range f {
		path := filepath.Join(dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
			return err
		}
		if err := os.WriteFile(path, content, 0o644); err != nil {
			return err
		}
	}
	return nil
}
