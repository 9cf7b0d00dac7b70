package library_test

import (
	"errors"
	"testing"

	"shoplab/instances/library"
	"shoplab/internal/storage"
)

func TestALibraryLivesInItsStore(t *testing.T) {
	home := new(storage.Memory)
	add(t, library.OpenFS(home), shop("week3", 5))
	again := library.OpenFS(home)
	if in, err := again.Find("week3"); err != nil || in.TotalTime() != 5 {
		t.Fatalf("Find = %v, %v", in, err)
	}
	if err := again.Remove("week3"); err != nil {
		t.Fatal(err)
	}
	if _, err := again.Find("week3"); !errors.Is(err, library.ErrNotFound) {
		t.Errorf("after its removal, error = %v", err)
	}
}

func TestAFullStoreSaysSo(t *testing.T) {
	full := errors.New("it is full")
	if _, err := library.OpenFS(&storage.Memory{Refusal: full}).Add(shop("week3", 5)); !errors.Is(err, full) {
		t.Errorf("error = %v", err)
	}
}
