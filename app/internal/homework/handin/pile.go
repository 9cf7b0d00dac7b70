package handin

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/internal/storage"
)

// MaxFileSize is the limit, in bytes, on a file that may hold a schedule.
const MaxFileSize = 16 << 20

// limits bound a count of files, and the bytes that they unpack to.
type limits struct {
	files int
	bytes int64
}

var (
	pileLimits = limits{files: 20_000, bytes: 1 << 30}
	// zipLimits hold for a zip among the hand-ins, so that no one student can exhaust the pile's.
	zipLimits = limits{files: 2_000, bytes: 128 << 20}
)

func (l limits) check(used limits) error {
	switch {
	case used.files > l.files:
		return fmt.Errorf("it has more than %d files, which is the limit", l.files)
	case used.bytes > l.bytes:
		return fmt.Errorf("it unpacks to more than %d MB, which is the limit", l.bytes>>20)
	}
	return nil
}

// A File is one that was handed in.
type File struct {
	// Path leads to it from the top of the pile, through folders and zips, with slashes.
	Path string

	open func() (io.ReadCloser, error)
	size int64
	// fault, unless nil, is why it cannot be read.
	fault error
}

// Read returns the content. Its error gives the cause, and not the file's name.
func (f File) Read() ([]byte, error) { return f.readAtMost(MaxFileSize) }

func (f File) readAtMost(limit int64) ([]byte, error) {
	tooLarge := fmt.Errorf("it is larger than %d MB, which is the limit", limit>>20)
	switch {
	case f.fault != nil:
		return nil, f.fault
	case f.size > limit:
		return nil, tooLarge
	}
	content, err := f.open()
	if err != nil {
		return nil, cause(err)
	}
	defer content.Close()
	data, err := io.ReadAll(io.LimitReader(content, limit+1))
	if int64(len(data)) > limit {
		return nil, tooLarge
	}
	return data, cause(err)
}

// cause takes the path off an error.
func cause(err error) error {
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return failure.Err
	}
	return err
}

// A Pile is all that was handed in. Its files can be read concurrently, until it is closed.
type Pile struct {
	Files []File

	store  fs.FS
	used   limits
	opened []fs.File
}

// Open lists the files in folders and zips, or single files, in the order of their paths.
// A file that cannot be read is listed too, and says why when it is read.
func Open(ctx context.Context, store fs.FS, paths ...string) (*Pile, error) {
	pile := &Pile{store: store}
	for _, top := range paths {
		// The name of the one folder or zip that holds everything is the course's, not a student's.
		var shown string
		if len(paths) > 1 {
			shown = filepath.Base(top)
		}
		if err := pile.addTop(ctx, top, shown); err != nil {
			pile.Close()
			return nil, fmt.Errorf("cannot read %s: %w", top, cause(err))
		}
	}
	slices.SortStableFunc(pile.Files, func(a, b File) int { return strings.Compare(a.Path, b.Path) })
	return pile, nil
}

// Close lets go of the zips.
func (p *Pile) Close() {
	for _, file := range p.opened {
		_ = file.Close() // it was only read
	}
	p.opened = nil
}

func (p *Pile) addTop(ctx context.Context, top, shown string) error {
	info, err := fs.Stat(p.store, top)
	switch {
	case err != nil:
		return err
	case info.IsDir():
		return p.addFolder(ctx, top, shown)
	case isZip(top) && info.Mode().IsRegular() && shown == "":
		return p.addWholeZip(ctx, top, info.Size())
	case isOtherArchive(top) && shown == "":
		return errOtherArchive
	}
	return p.add(ctx, p.stored(top, filepath.Base(top)), 0)
}

// addFolder does not follow a link to a folder, which may lead in a circle.
func (p *Pile) addFolder(ctx context.Context, folder, shown string) error {
	entries, err := fs.ReadDir(p.store, folder)
	switch {
	case err != nil && shown == "":
		return err
	case err != nil: // one student's folder spoils no other's
		return p.add(ctx, File{Path: shown, fault: cause(err)}, 0)
	}
	for _, entry := range entries {
		inner, innerShown := filepath.Join(folder, entry.Name()), path.Join(shown, entry.Name())
		switch {
		case storage.IsHidden(entry.Name()):
		case entry.IsDir():
			err = p.addFolder(ctx, inner, innerShown)
		default:
			err = p.add(ctx, p.stored(inner, innerShown), 0)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// stored returns a file of the store.
func (p *Pile) stored(name, shown string) File {
	file := File{Path: shown, open: func() (io.ReadCloser, error) { return p.store.Open(name) }}
	switch info, err := fs.Stat(p.store, name); {
	case err != nil:
		file.fault = cause(err)
	case !info.Mode().IsRegular():
		file.fault = errors.New("it is not an ordinary file")
	default:
		file.size = info.Size()
	}
	return file
}

// add lists a file that lies within so many zips or, if it is a zip itself, what it holds.
func (p *Pile) add(ctx context.Context, file File, depth int) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	if isOtherArchive(file.Path) {
		file.fault = errOtherArchive
	}
	if isZip(file.Path) {
		members, used, err := unzip(file, depth)
		if err == nil {
			return p.addMembers(ctx, members, used, depth+1)
		}
		if !errors.Is(err, errWorkbook) {
			file.fault = err
		}
	}
	p.Files = append(p.Files, file)
	p.used.files++
	return pileLimits.check(p.used)
}
