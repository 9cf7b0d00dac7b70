package main

import (
	"bytes"
	"compress/gzip"
	"errors"
	"os"
)

// pack compresses a program, since a plain host may not.
func (c compiler) pack(name, path string) (program, error) {
	code, err := os.ReadFile(path)
	if err != nil {
		return program{}, err
	}
	level := gzip.BestCompression
	if c.quick {
		level = gzip.BestSpeed
	}
	packed, err := compress(code, level)
	return program{name, packed, len(code)}, err
}

func compress(data []byte, level int) ([]byte, error) {
	var packed bytes.Buffer
	w, err := gzip.NewWriterLevel(&packed, level)
	if err != nil {
		return nil, err
	}
	_, err = w.Write(data)
	err = errors.Join(err, w.Close())
	return packed.Bytes(), err
}
