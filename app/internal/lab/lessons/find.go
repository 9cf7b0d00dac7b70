package lessons

import (
	"slices"

	"shoplab/app/internal/lesson"
)

// Known returns the lessons that a link may name: the one that is open, those handed out, and the course.
func (ls *Lessons) Known(handedOut ...*lesson.Lesson) (known []*lesson.Lesson) {
	if ls.place.Lesson != nil {
		known = append(known, ls.place.Lesson)
	}
	known = append(known, handedOut...)
	course, _ := lesson.Course() // the menu has told of an error
	for _, chapter := range course {
		known = append(known, chapter.Lessons...)
	}
	return known
}

// Find returns the step of some titles, at index if it is still there, or else the zero Place.
func Find(known []*lesson.Lesson, lessonTitle, stepTitle string, index int) Place {
	hasTitle := func(step lesson.Step) bool { return step.Title == stepTitle }
	for _, l := range known {
		first := slices.IndexFunc(l.Steps, hasTitle)
		switch {
		case l.Title != lessonTitle || first < 0:
		case index >= 0 && index < len(l.Steps) && hasTitle(l.Steps[index]):
			return Place{l, index}
		default:
			return Place{l, first}
		}
	}
	return Place{}
}
