package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"os/exec"
)

// A packed file is in gzip, since a plain host may not compress.
type packed struct {
	gzip []byte
	// size is that of the content.
	size int
}

func pack(content []byte, quick bool) (packed, error) {
	// libdeflate writes the same format 7 % smaller than Go does.
	if tighter, err := exec.LookPath("libdeflate-gzip"); err == nil && !quick {
		command := exec.Command(tighter, "-12", "-c")
		command.Stdin = bytes.NewReader(content)
		out, err := command.Output()
		return packed{out, len(content)}, err
	}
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
