package home

import (
	"errors"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/labtest"
	"shoplab/internal/storage"
)

// The file in testdata is what version 1 wrote. It must open for good.
func TestPreferencesOfVersion1(t *testing.T) {
	got, err := readPreferences(storage.Disk(), "testdata/preferences-v1.json")
	want := Preferences{Version: 1, Dark: true, Folder: "charts", Export: PictureSize{2400, 1500, 300, 0}}
	if err != nil || got != want {
		t.Errorf("%+v, %v", got, err)
	}
}

func TestPreferencesOfANewerVersionAreLeftAlone(t *testing.T) {
	store, newer := new(storage.Memory), `{"version": 2}`
	write(t, store, preferencesFile, newer)
	b, keeper, _ := start(t, store)
	stop(t, keeper)
	data, _ := fs.ReadFile(store, preferencesFile)
	if notes := b.Notices.Notes(); len(notes) != 1 || !strings.Contains(notes[0], "newer") || string(data) != newer {
		t.Errorf("notes %q; the file has %s", notes, data)
	}
}

func TestDamagedLastWorkIsSetAside(t *testing.T) {
	store := new(storage.Memory)
	_, keeper, _ := start(t, store)
	stop(t, keeper)
	_, keeper, restored := start(t, store)
	if restored == nil || restored.Instance.Name != "bakery" {
		t.Fatalf("%v came back", restored)
	}
	stop(t, keeper)
	write(t, store, keeper.last(), "{ half")
	b, _, restored := start(t, store)
	aside, _ := fs.Glob(store, "work/last-1-2*.shoplab")
	notes := b.Notices.Notes()
	if len(aside) != 1 || len(notes) != 1 || !strings.Contains(notes[0], filepath.Base(aside[0])) || restored != nil {
		t.Errorf("set aside %v; notes %v", aside, notes)
	}
}

func TestAFullDiskIsReportedAtTheEnd(t *testing.T) {
	store := new(storage.Memory)
	_, keeper, _ := start(t, store)
	store.Refusal = errors.New("the disk is full")
	if err := keeper.Close(); !errors.Is(err, store.Refusal) {
		t.Errorf("closing gives %v", err)
	}
}

// start is a start of the program whose whole work is the bakery.
func start(t *testing.T, store storage.Store) (b *labtest.Bench, keeper *Keeper, restored *labfile.Lab) {
	b = labtest.NewBench(t, "bakery")
	work := func() *labfile.Lab { return &labfile.Lab{Instance: b.Instance(), Settings: labtest.ShortRuns()} }
	keeper = NewKeeper(b.Core, store, LoadPrefs(b.Core, store, store), work)
	keeper.Open(func(doc *labfile.Lab) { restored = doc })
	return b, keeper, restored
}

func stop(t *testing.T, keeper *Keeper) {
	t.Helper()
	if err := keeper.Close(); err != nil {
		t.Fatal(err)
	}
}

func write(t *testing.T, store storage.Store, path, content string) {
	t.Helper()
	if err := storage.WriteBytes(store, path, []byte(content)); err != nil {
		t.Fatal(err)
	}
}

func TestTheSlidersOfAPresentationAreKeptEvenIfThereAreNone(t *testing.T) {
	store := new(storage.Memory)
	_, keeper, _ := start(t, store)
	for _, name := range keeper.prefs.Presented() {
		keeper.prefs.SetPresented(name, false)
	}
	stop(t, keeper)
	_, keeper, _ = start(t, store)
	keeper.prefs.SetPresented("elite", true)
	if got := keeper.prefs.Presented(); !slices.Equal(got, []string{"elite"}) {
		t.Errorf("%q are kept", got)
	}
}
