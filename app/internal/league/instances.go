package league

import (
	"cmp"
	"context"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"path/filepath"
	"strings"

	"shoplab/instances"
	"shoplab/internal/storage"
)

// Variations returns shops like a valid one. Each has its routes, dates and set-ups, but every
// duration is drawn from a half to one and a half times its own. A seed always gives the same ones.
func Variations(in *instances.Instance, count int, seed uint64) (list []*instances.Instance, err error) {
	plain, err := in.As(instances.Plain) // a pre-emptive shop has finer ticks than its file
	if err != nil {
		return nil, err
	}
	for number := 1; number <= count; number++ {
		other, draws := plain.Clone(), rand.NewPCG(seed, uint64(number))
		other.Name = fmt.Sprintf("%s-%d", in.Name, number)
		for _, job := range other.Jobs {
			vary(job, draws)
		}
		other, err = other.As(in.Kind)
		if err != nil {
			return nil, err
		}
		list = append(list, other)
	}
	return list, nil
}

// vary gives all machines of an operation one factor, so that equal machines stay equal.
func vary(job instances.Job, draws rand.Source) {
	for step := range job.Operations {
		percent := 50 + int64(draws.Uint64()%101)
		scale := func(duration *int64) { *duration = (*duration*percent + 50) / 100 }
		scale(&job.Operations[step].Duration)
		if job.Alternatives == nil {
			continue
		}
		for i := range job.Alternatives[step] {
			scale(&job.Alternatives[step][i].Duration)
		}
	}
}

// ReadFolder returns the instances of a folder's files, and a note for each file that has none.
func ReadFolder(
	ctx context.Context, files fs.FS, dir string, read func(path string) ([]*instances.Instance, error),
) (list []*instances.Instance, notes []string, err error) {
	entries, err := fs.ReadDir(files, dir)
	if err != nil {
		return nil, nil, err
	}
	seen := map[string]bool{} // each of LEKIN's three files gives the same shop
	for _, entry := range entries {
		if ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
		if storage.IsHidden(entry.Name()) {
			continue
		}
		path := filepath.Join(dir, entry.Name())
		if info, err := fs.Stat(files, path); err != nil || !info.Mode().IsRegular() {
			notes = append(notes, leftOut(entry.Name(), "it is no file"))
			continue
		}
		found, err := read(path)
		if err != nil {
			notes = append(notes, leftOut(entry.Name(), err.Error()))
		}
		for _, in := range found {
			if key := in.Name + in.Fingerprint(); !seen[key] {
				seen[key] = true
				list = append(list, in)
			}
		}
	}
	if list == nil {
		reasons := cmp.Or(strings.Join(notes[:min(len(notes), 3)], " "), "It is empty.")
		return nil, nil, fmt.Errorf("the folder %s holds no instance. %s", dir, reasons)
	}
	return list, notes, nil
}

// leftOut keeps the first line of a reason, and names the file once.
func leftOut(file, reason string) string {
	reason, _, _ = strings.Cut(strings.TrimPrefix(reason, file+": "), "\n")
	return fmt.Sprintf("%s is left out: %s.", file, strings.TrimRight(reason, ".:"))
}
