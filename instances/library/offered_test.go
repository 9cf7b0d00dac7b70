package library_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"shoplab/instances/library"
	"shoplab/internal/storage"
)

func TestOfferedInstancesAreListedButNotStored(t *testing.T) {
	plain := library.OpenFS(new(storage.Memory))
	l := plain.Offering(shop("week3", 3))
	if entries, _ := l.List(); entries[0].Name != "week3" || !entries[0].Builtin {
		t.Errorf("the list begins with %+v", entries[0])
	}
	if in, err := l.Find("Week3"); err != nil || in.Fingerprint() != shop("", 3).Fingerprint() {
		t.Errorf("found %v, %v", in, err)
	}
	if l.Remove("week3") == nil {
		t.Error("it was removed")
	}
	if names := add(t, l, shop("copy", 3), shop("week3", 4)); !slices.Equal(names, []string{"week3", "week3-2"}) {
		t.Errorf("a copy and a namesake are called %q", names)
	}
	if names, _ := own(plain); !slices.Equal(names, []string{"week3-2"}) {
		t.Errorf("%q are stored", names)
	}
	if _, err := plain.Offering(shop("week4", 5)).Find("week3"); !errors.Is(err, library.ErrNotFound) {
		t.Errorf("it outlives its offer: %v", err)
	}
}

func TestTheUsersNameComesBeforeAnOfferedOne(t *testing.T) {
	plain := library.OpenFS(new(storage.Memory))
	add(t, plain, shop("same", 1), shop("week3", 2))
	l := plain.Offering(shop("same", 1), shop("week3", 3))
	if in, err := l.Find("week3"); err != nil || in.Fingerprint() != shop("", 2).Fingerprint() {
		t.Errorf("found %v, %v", in, err)
	}
	if _, notes := l.List(); len(notes) != 1 || !strings.Contains(notes[0], "Another week3") {
		t.Errorf("the notes are %q", notes)
	}
	if err := l.Remove("week3"); err != nil {
		t.Fatal(err)
	}
	if in, err := l.Find("week3"); err != nil || in.Fingerprint() != shop("", 3).Fingerprint() {
		t.Errorf("found %v, %v", in, err)
	}
}

func TestWhatIsHarmlessInAnOfferedInstanceIsRemembered(t *testing.T) {
	in := shop("week3", 3)
	in.LeftOut = []string{"batches"}
	l := library.OpenFS(new(storage.Memory)).Offering(in)
	if err := l.Remember(in.WithIgnored("batches")); err != nil {
		t.Fatal(err)
	}
	if found, err := l.Find("week3"); err != nil || len(found.LeftOut) > 0 {
		t.Errorf("found %v, %v", found, err)
	}
}
