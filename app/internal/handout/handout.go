package handout

import (
	"encoding/json"
	"fmt"

	"shoplab/app/internal/lesson"
	"shoplab/instances"
)

// A Handout is what a lecturer gives to the class. The zero value gives nothing.
type Handout struct {
	Instances []*instances.Instance
	Lessons   []*lesson.Lesson
}

// A bundle is a handout's file. It is no stored format: it is written anew with the
// program that reads it.
type bundle struct {
	Instances []*instances.Instance
	Lessons   []lessonFile
}

type lessonFile struct{ Name, Text string }

// Decode reads what [Collect] has written.
func Decode(data []byte) (Handout, error) {
	var b bundle
	if err := json.Unmarshal(data, &b); err != nil {
		return Handout{}, fmt.Errorf("the lecturer's files are damaged: %w", err)
	}
	h := Handout{Instances: b.Instances}
	for _, file := range b.Lessons {
		l, err := lesson.Parse(file.Name, file.Text)
		if err != nil {
			return Handout{}, err
		}
		h.Lessons = append(h.Lessons, l)
	}
	return h, nil
}
