package lesson

import (
	"fmt"
	"io/fs"
	"slices"

	"shoplab/assets"
)

// PaperChapter is the title of the chapter on the paper's method.
const PaperChapter = "The paper's method"

// chapterTitles are in the order of the course. Within a chapter, the files' names give the order.
var chapterTitles = []string{
	"The problem", "One machine", "Parallel machines", "Flow shops", "Job shops", "Open shops", "Projects",
	"Exact methods", PaperChapter,
}

// A Chapter is a heading of the course.
type Chapter struct {
	Title   string
	Lessons []*Lesson
}

// Course returns the lessons that come with the program, each of which leads to the next.
func Course() ([]Chapter, error) {
	paths, err := fs.Glob(assets.Files, "lessons/*.md")
	if err != nil {
		return nil, err
	}
	course := make([]Chapter, len(chapterTitles))
	for _, path := range paths {
		l, err := Read(assets.Files, path)
		if err != nil {
			return nil, err
		}
		at := slices.Index(chapterTitles, l.chapter)
		if at < 0 {
			return nil, fmt.Errorf("%s: the course has no chapter %q", path, l.chapter)
		}
		course[at] = Chapter{l.chapter, append(course[at].Lessons, l)}
	}
	var last *Lesson
	for _, chapter := range course {
		for _, l := range chapter.Lessons {
			if last != nil {
				last.Next = l
			}
			last = l
		}
	}
	return course, nil
}
