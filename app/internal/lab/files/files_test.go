package files

import (
	"errors"
	"testing"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/labtest"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/instances/library"
	"shoplab/internal/storage"
)

func TestEachKindOfFileGoesToItsPlace(t *testing.T) {
	b, store := labtest.NewBench(t, "bakery"), new(storage.Memory)
	saved := &labfile.Lab{Instance: b.Instance(), Settings: labtest.ShortRuns()}
	err := errors.Join(
		labfile.Save(store, "work.SHOPLAB", saved),
		storage.WriteBytes(store, "own.txt", []byte("2 2\n0 3 1 2\n1 4 0 2\n")),
		storage.WriteBytes(store, "vague.txt", []byte("2 2\n1 2\n2 1\n1 2\n2 1")))
	if err != nil {
		t.Fatal(err)
	}
	var got string
	shelf := library.OpenFS(store)
	use := func(in *instances.Instance) { got = "instance " + in.Name }
	f := New(b.Core, Needs{
		Documents: store, Shelf: shelf, Library: catalog.New(b.Core, catalog.Needs{Shelf: shelf, Use: use}),
		Ask:           func(string, error) { got = "question" },
		OpenLesson:    func(string) { got = "lesson" },
		Replace:       func(doc *labfile.Lab) { got = "lab of " + doc.Instance.Name },
		KeepSchedules: func([]*formats.Schedule) {},
	})
	for argument, want := range map[string]string{
		"work.SHOPLAB": "lab of bakery", "own.txt": "instance own", "vague.txt": "question",
		"week3.md": "lesson", "workshop": "instance workshop",
	} {
		b.Do(func() { f.OpenArgument(argument) })
		if got != want {
			t.Errorf("%s gives %q, want %q", argument, got, want)
		}
	}
}
