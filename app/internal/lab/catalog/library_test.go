package catalog

import (
	"errors"
	"strings"
	"testing"

	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/instances/library"
	"shoplab/internal/storage"
)

func TestASearchMatchesEveryWordAndEitherSpellingOfASize(t *testing.T) {
	in, _ := instances.Builtin("ta01")
	for search, want := range map[string]bool{"": true, "TA0 15x15": true, "15×15": true, "ta01 20x15": false} {
		if got := listingOf(in).Matches(search); got != want {
			t.Errorf("%q matches: %v", search, got)
		}
	}
}

func TestWhatTheShelfRefusesIsListedAllTheSame(t *testing.T) {
	b := labtest.NewBench(t, "bakery")
	var used *instances.Instance
	shelf := library.OpenFS(&storage.Memory{Refusal: errors.New("the disk is full")})
	use := func(in *instances.Instance) { used = in }
	l := New(b.Core, Needs{Shelf: shelf, Use: use, UseOwn: use})
	own := b.Instance().Clone()
	own.Name = "own"
	own.Jobs[0].Operations[0].Duration++
	b.Do(func() { l.Adopt(own) })
	last, notes := l.Listings()[len(l.Listings())-1], strings.Join(b.Notices.Notes(), " ")
	if used != own || last.Name != "own" || !strings.Contains(notes, "the disk is full") {
		t.Errorf("the list ends with %s; notes %q", last.Name, notes)
	}
}
