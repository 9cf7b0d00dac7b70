package storage

import (
	"io"
	"io/fs"
)

// A Store holds files in folders. It is safe for concurrent use.
//
// It is read as an [fs.FS], so also with [fs.Stat], [fs.ReadDir] and [fs.ReadFile],
// but it takes any path of the system, such as an absolute one. The error for a
// file that is not there wraps [fs.ErrNotExist].
type Store interface {
	fs.FS
	// Write makes or replaces a file in a folder that exists. After a failure,
	// whatever was at path is still there.
	Write(path string, fill func(io.Writer) error) error
	// MkdirAll makes a folder, with any that are missing above it.
	MkdirAll(path string) error
	// Remove deletes a file.
	Remove(path string) error
	// Rename moves a file, and replaces any that has the new path.
	Rename(from, to string) error
	// TryLock takes the lock at path, unless it is held, by this program or another.
	// The lock lasts until unlock is called or the program ends.
	TryLock(path string) (unlock func(), got bool, err error)
	// Locate says where a file is, for a message to the user.
	Locate(path string) string
}

// WriteBytes is [Store.Write] for content that is at hand.
func WriteBytes(store Store, path string, data []byte) error {
	return store.Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
