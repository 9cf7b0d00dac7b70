package labfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"

	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
)

const labKind = "lab"

// Save writes a lab file, whole or not at all.
func Save(store storage.Store, path string, lab *Lab) error {
	var points int
	data, err := encode(labKind, lab, func(result *solver.Result) packedResult {
		packed := pack(result)
		points += packed.points()
		return packed
	})
	if err == nil && points > maxTracePoints {
		err = errTooLarge
	}
	if errors.Is(err, errTooLarge) {
		err = fmt.Errorf("%w; remove some pins, or make fewer runs", err)
	}
	if err != nil {
		return fmt.Errorf("cannot save %s: %w", filepath.Base(path), err)
	}
	return storage.WriteBytes(store, path, data)
}

// Load reads a lab file and verifies every schedule in it. The error for a file
// that is not there wraps [fs.ErrNotExist].
func Load(files fs.FS, path string) (*Lab, error) {
	data, err := readLimited(files, path)
	var lab *Lab
	if err == nil {
		lab, err = parse(data)
	}
	return lab, cannotOpen(path, err)
}

func cannotOpen(path string, err error) error {
	if err == nil {
		return nil
	}
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathError.Err
	}
	return fmt.Errorf("cannot open %s: %w", filepath.Base(path), err)
}

func readLimited(files fs.FS, path string) ([]byte, error) {
	file, err := files.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if info, err := file.Stat(); err == nil && info.Size() > MaxSize {
		return nil, errTooLarge
	}
	return io.ReadAll(io.LimitReader(file, MaxSize))
}

func parse(data []byte) (*Lab, error) {
	d, err := decode[packedResult](labKind, data)
	if err != nil {
		return nil, err
	}
	room := maxTracePoints
	lab, err := d.lab(func(in *instances.Instance, packed packedResult) (*solver.Result, error) {
		result, err := packed.unpack(in, &room)
		return result, damaged(err)
	})
	if err != nil {
		return nil, err
	}
	if err := lab.check(); err != nil {
		return nil, damaged(err)
	}
	return lab, nil
}
