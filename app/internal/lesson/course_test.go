package lesson

import "testing"

func TestEachLessonOfTheCourseLeadsToTheNext(t *testing.T) {
	course, err := Course()
	if err != nil {
		t.Fatal(err)
	}
	next := course[0].Lessons[0]
	for i, chapter := range course {
		if chapter.Title != chapterTitles[i] {
			t.Errorf("%s has no lesson", chapterTitles[i])
		}
		for _, l := range chapter.Lessons {
			if l != next {
				t.Fatalf("the lesson before %s does not lead to it", l.Title)
			}
			next = l.Next
		}
	}
	if next != nil {
		t.Errorf("the last lesson leads to %s", next.Title)
	}
}

func TestALecturersLessonMayNameAnyChapter(t *testing.T) {
	l, err := Parse("mine.md", "# Mine\nchapter: Week 3\n## One\nchapter: text\n")
	if err != nil || l.Next != nil || l.Steps[0].Text != "chapter: text\n\n" {
		t.Errorf("got %+v, %v", l, err)
	}
}
