package home

import (
	"errors"
	"strings"
	"testing"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/labtest"
	"shoplab/internal/storage"
)

// A tab is a copy of the program whose work is the bakery with a seed.
type tab struct {
	*labtest.Bench
	keeper *Keeper
	seat   int
	seed   uint64
}

func (p *tab) Seat() int           { return p.seat }
func (p *tab) TakeSeat(number int) { p.seat = number }

func (p *tab) work() *labfile.Lab {
	doc := &labfile.Lab{Instance: p.Instance(), Settings: labtest.ShortRuns()}
	doc.Settings.Seed = p.seed
	return doc
}

func openTab(t *testing.T, store storage.Store, seat int) *tab {
	p := &tab{Bench: labtest.NewBench(t, "bakery"), seat: seat}
	p.keeper = NewKeeper(p.Core, store, LoadPrefs(p.Core, store, store), p.work)
	p.keeper.SetSeat(p)
	p.keeper.Open(func(doc *labfile.Lab) { p.seed = doc.Settings.Seed })
	return p
}

// keepNow waits for the saving, and returns what KeepNow said before.
func (p *tab) keepNow() (atRisk bool) {
	p.Do(func() { atRisk = p.keeper.KeepNow() })
	return atRisk
}

func TestAReloadGetsItsOwnWorkBack(t *testing.T) {
	store := new(storage.Memory)
	first, second := openTab(t, store, 0), openTab(t, store, 1) // a duplicated tab inherits the seat
	first.seed, second.seed = 11, 22
	for _, p := range []*tab{first, second} {
		if p.keepNow() {
			t.Error("work that is being kept is at risk")
		}
		p.keeper.unlock() // the page ends without Close
	}
	if again := openTab(t, store, second.seat); again.seed != 22 {
		t.Errorf("the second tab got seed %d back", again.seed)
	}
	if fresh := openTab(t, store, 0); fresh.seed != 11 {
		t.Errorf("a new tab got seed %d", fresh.seed)
	}
}

func TestWorkThatCannotBeKeptIsAtRiskUntilItIsSaved(t *testing.T) {
	p := openTab(t, &storage.Memory{Refusal: &storage.Refusal{Cause: "it is forbidden", Remedy: "Allow it"}}, 0)
	if notes := p.Notices.Notes(); len(notes) != 1 || !strings.HasSuffix(notes[0], "Save lab. Allow it.") {
		t.Errorf("notes %q", notes)
	}
	before := p.keepNow()
	p.keeper.Filed(p.work())
	saved := p.keepNow()
	p.seed++
	if changed := p.keepNow(); !before || saved || !changed {
		t.Errorf("at risk: %v before saving, %v after, and %v after a change", before, saved, changed)
	}
}

func TestFullStorageIsToldOnceAndTriedAgain(t *testing.T) {
	store := new(storage.Memory)
	p := openTab(t, store, 0)
	store.Refusal, p.seed = errors.New("it is full"), 7
	p.keepNow()
	if atRisk := p.keepNow(); !atRisk || len(p.Notices.Notes()) != 1 {
		t.Errorf("at risk: %v; notes %q", atRisk, p.Notices.Notes())
	}
	store.Refusal = nil
	p.keepNow()
	if doc, err := labfile.Load(store, p.keeper.last()); err != nil || doc.Settings.Seed != 7 || p.keepNow() {
		t.Errorf("the work is not kept once there is room (%v)", err)
	}
}

func TestATabFollowsTheOthersPreferences(t *testing.T) {
	store := new(storage.Memory)
	first, second := openTab(t, store, 0), openTab(t, store, 0)
	first.keeper.prefs.SetDark(true)
	first.keepNow()
	second.Do(second.keeper.FollowPrefs)
	second.keeper.prefs.SetLive(false)
	second.keepNow()
	if stored, err := readPreferences(store, preferencesFile); err != nil || !stored.Dark || stored.Live {
		t.Errorf("%+v, %v", stored, err)
	}
}
