package main

import (
	"bytes"
	"compress/gzip"
	"errors"
)

// A packed file is in gzip, since a plain host may not compress.
type packed struct {
	gzip []byte
	// size is that of the content.
	size int
}

func pack(content []byte, quick bool) (packed, error) {
	level := gzip.BestCompression
	if quick {
		level = gzip.BestSpeed
	}
	var out bytes.Buffer
	w, err := gzip.NewWriterLevel(&out, level)
	if err != nil {
		return packed{}, err
	}
	_, err = w.Write(content)
	err = errors.Join(err, w.Close())
	return packed{out.Bytes(), len(content)}, err
}

// at describes the file to the loader.
func (p packed) at(path string) download { return download{path, p.size, len(p.gzip)} }
