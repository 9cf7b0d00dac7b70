package picked

import (
	"io"
	"io/fs"
	"sync"
	"testing/fstest"
)

// A File is one that the browser has offered.
type File struct {
	Path string
	Size int64
	// Content is nil for a folder that was dropped.
	Content io.ReaderAt
}

func (f File) entry() *fstest.MapFile {
	if f.Content == nil {
		return &fstest.MapFile{Mode: fs.ModeDir}
	}
	return &fstest.MapFile{Sys: f}
}

func (f File) open(info fs.FileInfo) fs.File {
	return openFile{io.NewSectionReader(&blocks{file: f}, 0, f.Size), sizedInfo{info, f.Size}}
}

type openFile struct {
	*io.SectionReader
	info fs.FileInfo
}

func (f openFile) Stat() (fs.FileInfo, error) { return f.info, nil }
func (f openFile) Close() error               { return nil }

type sizedInfo struct {
	fs.FileInfo
	size int64
}

func (i sizedInfo) Size() int64 { return i.size }

const blockSize = 1 << 20

// blocks reads a file in large pieces, since each request to the browser may wait for a redraw.
type blocks struct {
	file File

	mutex sync.Mutex
	start int64
	block []byte
}

func (b *blocks) ReadAt(buffer []byte, offset int64) (n int, err error) {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	for n < len(buffer) {
		at := offset + int64(n)
		if at < 0 || at >= b.file.Size {
			return n, io.EOF
		}
		if start := at - at%blockSize; b.block == nil || start != b.start {
			block := make([]byte, min(blockSize, b.file.Size-start))
			if got, err := b.file.Content.ReadAt(block, start); got < len(block) {
				return n, err
			}
			b.start, b.block = start, block
		}
		n += copy(buffer[n:], b.block[at-b.start:])
	}
	return n, nil
}
