package handout

import (
	"strings"
	"testing"
	"testing/fstest"
)

func lessonOn(instance string) *fstest.MapFile {
	return &fstest.MapFile{Data: []byte("# Week 3\n## Look\n```setup\ninstance: " + instance + "\n```\nText.\n")}
}

var files = fstest.MapFS{
	"course/week3.txt":      {Data: []byte("2 2\n0 3 1 2\n1 4 0 1\n")},
	"course/more/ta01.txt":  {Data: []byte("2 2\n0 5 1 2\n1 4 0 1\n")},
	"course/more/again.txt": {Data: []byte("2 2\n0 3 1 2\n1 4 0 1\n")},
	"course/.DS_Store":      {Data: []byte{0}},
	"course/week3.md":       lessonOn("ta01-2"),
	"bad/typo.csv":          {Data: []byte("job,machine,duration\nA,saw,3\nB,saw,4O\n")},
	"bad/empty.md":          {Data: []byte("# No steps\n")},
	"lost/lost.md":          lessonOn("ft10"),
}

func TestAFolderGivesItsInstancesAndLessonsOnce(t *testing.T) {
	data, notes, err := Collect(files, []string{"course/week3.txt", "course"}, []string{"course", "course/week3.md"})
	if err != nil {
		t.Fatal(err)
	}
	h, err := Decode(data)
	if err != nil {
		t.Fatal(err)
	}
	if len(h.Instances) != 2 || h.Instances[0].Name != "week3" || h.Instances[1].Name != "ta01-2" {
		t.Errorf("the instances are %v", h.Instances)
	}
	if len(h.Lessons) != 1 || h.Lessons[0].Title != "Week 3" {
		t.Errorf("the lessons are %v", h.Lessons)
	}
	for _, want := range []string{"again is listed as week3", "ta01 is listed as ta01-2"} {
		if !strings.Contains(strings.Join(notes, "\n"), want) {
			t.Errorf("the notes %q lack %q", notes, want)
		}
	}
	if strings.Contains(string(data), "course") {
		t.Errorf("the lecturer's path is in %s", data)
	}
}

func TestBadFilesAreRefusedWithPlaceAndCause(t *testing.T) {
	for _, c := range []struct{ instances, lessons, want []string }{
		{[]string{"bad", "absent.txt"}, nil, []string{"bad/typo.csv", "line 3", "4O", "absent.txt"}},
		{[]string{"lost"}, nil, []string{"the folder lost holds no instance"}},
		{nil, []string{"bad"}, []string{"bad/empty.md", "there is no step"}},
		{[]string{"course"}, []string{"lost"}, []string{`lost/lost.md: step 1 needs "ft10"`}},
	} {
		_, _, err := Collect(files, c.instances, c.lessons)
		for _, want := range c.want {
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("the error lacks %q: %v", want, err)
			}
		}
	}
}
