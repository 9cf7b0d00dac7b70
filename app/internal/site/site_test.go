package main

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"testing"
)

// filesOf lays out the real assets around a program and a handout of a few bytes.
func filesOf(t *testing.T, code, handout string) folder {
	t.Helper()
	assets, err := readAssets("../../..")
	if err != nil {
		t.Fatal(err)
	}
	files, err := site{
		assets: assets, programs: []program{{"window", packed{[]byte(code), 100}}},
		licences: []byte("MIT"), handout: packed{[]byte(handout), 100},
	}.files()
	if err != nil {
		t.Fatal(err)
	}
	return files
}

func TestThePageNamesOnlyFilesOfTheFolder(t *testing.T) {
	files := filesOf(t, "code", "ft10")
	named := regexp.MustCompile(`(?:src=|href=|"path":)"([^"]*)"`).FindAllSubmatch(files[pageName], -1)
	if len(named) < 6 {
		t.Errorf("the page names only %q", named)
	}
	for _, match := range named {
		if files[string(match[1])] == nil {
			t.Errorf("there is no %s", match[1])
		}
	}
}

func TestNoNameIsUsedForTwoContents(t *testing.T) {
	old := filesOf(t, "code", "ft10")
	for name, content := range filesOf(t, "new code", "la21") {
		if old[name] != nil && name != pageName && string(old[name]) != string(content) {
			t.Errorf("%s has changed under its name", name)
		}
	}
}

func TestOtherLessonsLeaveTheProgramsInTheCache(t *testing.T) {
	old, files := filesOf(t, "code", "ft10"), filesOf(t, "code", "la21")
	maps.DeleteFunc(files, func(name string, _ []byte) bool { return old[name] != nil })
	if len(files) != 1 {
		t.Errorf("%q are new", slices.Collect(maps.Keys(files)))
	}
}

func TestABuildReplacesOnlyTheLastBuild(t *testing.T) {
	dir := t.TempDir()
	for _, files := range []folder{{"CNAME": nil}, filesOf(t, "code", "ft10"), filesOf(t, "new code", "la21")} {
		if err := files.replace(dir); err != nil {
			t.Fatal(err)
		}
	}
	// The page, the licences, one version, one handout, and the user's file.
	if entries, _ := os.ReadDir(dir); len(entries) != 5 {
		t.Errorf("the folder holds %v", entries)
	}
	if _, err := os.Stat(filepath.Join(dir, "CNAME")); err != nil {
		t.Error(err)
	}
}
