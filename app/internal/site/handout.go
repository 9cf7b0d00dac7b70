package main

import (
	"fmt"

	"shoplab/app/internal/handout"
	"shoplab/internal/storage"
)

// packHandout returns a lecturer's files as one, which is empty if there are none.
func packHandout(instancePaths, lessonPaths []string) (packed, error) {
	if len(instancePaths)+len(lessonPaths) == 0 {
		return packed{}, nil
	}
	data, notes, err := handout.Collect(storage.Disk(), instancePaths, lessonPaths)
	if err != nil {
		return packed{}, err
	}
	for _, note := range notes {
		fmt.Println(note)
	}
	return pack(data, false)
}
