package main

import (
	"compress/gzip"
	"fmt"

	"shoplab/app/internal/handout"
	"shoplab/internal/storage"
)

// packHandout returns a lecturer's files as one in gzip, or nil if there are none.
func packHandout(instancePaths, lessonPaths []string) ([]byte, error) {
	if len(instancePaths)+len(lessonPaths) == 0 {
		return nil, nil
	}
	data, notes, err := handout.Collect(storage.Disk(), instancePaths, lessonPaths)
	if err != nil {
		return nil, err
	}
	for _, note := range notes {
		fmt.Println(note)
	}
	return compress(data, gzip.BestCompression)
}
