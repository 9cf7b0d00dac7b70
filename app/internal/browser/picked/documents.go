package picked

import (
	"archive/zip"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"path"
	"slices"
	"strings"
	"sync"
	"testing/fstest"

	"shoplab/internal/storage"
)

// Documents is a [storage.Store] that is only read. What is saved is downloaded: see package parcel.
type Documents struct {
	storage.Store
	download func(name string, data []byte)

	mutex sync.Mutex
	files fstest.MapFS     // each has its File as Sys
	zips  map[string]fs.FS // those that stand for a folder, by its name
}

// New returns documents without a file.
func New(download func(name string, data []byte)) *Documents {
	return &Documents{
		Store:    &storage.Memory{Refusal: errors.New("a web page cannot change your files")},
		download: download, files: fstest.MapFS{}, zips: map[string]fs.FS{},
	}
}

// Download makes the documents a parcel.Downloader.
func (d *Documents) Download(name string, data []byte) { d.download(name, data) }

// Open reads nothing yet, so a reader can refuse a file by its size.
func (d *Documents) Open(name string) (fs.File, error) {
	name = path.Clean(name)
	top, rest, _ := strings.Cut(name, "/")
	d.mutex.Lock()
	archive, inZip := d.zips[top]
	opened, err := d.files.Open(name)
	d.mutex.Unlock()
	if inZip {
		return archive.Open(path.Clean(rest))
	}
	if err != nil {
		return nil, err
	}
	info, err := opened.Stat()
	if err != nil || info.IsDir() {
		return opened, err
	}
	return info.Sys().(File).open(info), nil
}

// AddFiles returns the paths to open: those of all files but the ones that only go with another.
func (d *Documents) AddFiles(files []File) (paths []string) {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	// An earlier shop.mch may be from another folder, and must not pass for that of a new shop.job.
	maps.DeleteFunc(d.files, func(name string, earlier *fstest.MapFile) bool {
		goesWithIt := func(file File) bool { return file.Path == name || ofOneShop(file.Path, name) }
		return !earlier.Mode.IsDir() && slices.ContainsFunc(files, goesWithIt)
	})
	for _, file := range files {
		name := d.freeName(file.Path)
		d.files[name], paths = file.entry(), append(paths, name)
	}
	return withoutCompanions(paths)
}

// AddFolder takes the files of one folder, whose paths begin with its name, and returns its path.
func (d *Documents) AddFolder(files []File) string {
	d.mutex.Lock()
	defer d.mutex.Unlock()
	top, _, _ := strings.Cut(files[0].Path, "/")
	dir := d.freeName(top)
	d.files[dir] = &fstest.MapFile{Mode: fs.ModeDir}
	for _, file := range files {
		d.files[dir+strings.TrimPrefix(file.Path, top)] = file.entry()
	}
	return dir
}

// AddZip returns the path of a folder that holds what the zip does.
func (d *Documents) AddZip(file File) (string, error) {
	archive, err := zip.NewReader(&blocks{file: file}, file.Size)
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is unpacked
		return "", fmt.Errorf("%s is not a zip, or it is damaged", file.Path)
	}
	content, err := unwrapped(archive)
	if err != nil {
		return "", fmt.Errorf("cannot read %s: %w", file.Path, err)
	}
	d.mutex.Lock()
	defer d.mutex.Unlock()
	dir := d.freeName(file.Path)
	d.files[dir], d.zips[dir] = &fstest.MapFile{Mode: fs.ModeDir}, content
	return dir, nil
}

// unwrapped looks into the folder that a zip was made of.
func unwrapped(archive fs.FS) (fs.FS, error) {
	entries, err := fs.ReadDir(archive, ".")
	entries = slices.DeleteFunc(entries, func(entry fs.DirEntry) bool { return entry.Name() == "__MACOSX" })
	if err != nil || len(entries) != 1 || !entries[0].IsDir() {
		return archive, err
	}
	return fs.Sub(archive, entries[0].Name())
}

// freeName numbers a name that is taken, as by a set of homework that is called what its hand-ins are.
func (d *Documents) freeName(wanted string) string {
	name := wanted
	for number := 2; d.files[name] != nil; number++ {
		name = fmt.Sprintf("%s (%d)%s", stem(wanted), number, path.Ext(wanted))
	}
	return name
}
