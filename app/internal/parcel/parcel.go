package parcel

import (
	"errors"
	"io/fs"

	"shoplab/internal/storage"
)

// A Downloader is a store of documents that takes new files only as downloads.
type Downloader interface {
	Download(name string, data []byte)
}

// Downloads reports whether what is saved among these documents is downloaded.
func Downloads(documents storage.Store) bool {
	_, ok := documents.(Downloader)
	return ok
}

// A Parcel is the store for one command to write to.
type Parcel struct {
	storage.Store
	to Downloader // nil if the store is the documents themselves
}

// For returns a parcel for the documents. One that is to be downloaded begins empty.
func For(documents storage.Store) Parcel {
	if to, ok := documents.(Downloader); ok {
		return Parcel{new(storage.Memory), to}
	}
	return Parcel{Store: documents}
}

// Send downloads a lone file as it is, and anything more as title.zip. It returns the
// download's name, or "" if the files are among the documents already.
func (p Parcel) Send(title string) (download string, err error) {
	if p.to == nil {
		return "", nil
	}
	content, entries, err := innermost(p.Store)
	if err != nil {
		return "", err
	}
	var data []byte
	switch len(entries) {
	case 0:
		err = errors.New("there is nothing to download")
	case 1:
		download = entries[0].Name()
		data, err = fs.ReadFile(content, download)
	default:
		download = title + ".zip"
		data, err = zipped(content)
	}
	if err != nil {
		return "", err
	}
	p.to.Download(download, data)
	return download, nil
}

// innermost leaves out the folders that hold nothing but another.
func innermost(folder fs.FS) (fs.FS, []fs.DirEntry, error) {
	entries, err := fs.ReadDir(folder, ".")
	if err != nil || len(entries) != 1 || !entries[0].IsDir() {
		return folder, entries, err
	}
	inner, err := fs.Sub(folder, entries[0].Name())
	if err != nil {
		return nil, nil, err
	}
	return innermost(inner)
}
