package catalog

import (
	"slices"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/instances/library"
	"shoplab/internal/storage"
	"shoplab/solver/experiment"
)

// Library holds the instances on offer.
type Library struct {
	core  *core.Core
	needs Needs

	listings             []Listing
	hasORLibrary         bool
	unstored             []*instances.Instance // opened, but the shelf could not keep them
	listing, downloading task.Slot
	// toRemember waits for the shelf, oldest first. Its first is being written.
	toRemember []*instances.Instance
}

// Needs is what the library is built on.
type Needs struct {
	Shelf           *library.Library
	Documents       storage.Store
	DownloadAddress string
	// Use puts an instance on screen.
	Use func(*instances.Instance)
	// UseOwn is Use for one of the user's own that is chosen from the list.
	UseOwn func(*instances.Instance)
	// ChooseAmong offers the instances of a file that holds several.
	ChooseAmong func([]Listing)
}

// New returns a library that lists nothing until it is refreshed.
func New(c *core.Core, needs Needs) *Library { return &Library{core: c, needs: needs} }

// Listings returns the instances on offer, those of the paper first.
func (l *Library) Listings() []Listing { return l.listings }

// HasORLibrary reports whether OR-Library's are among them.
func (l *Library) HasORLibrary() bool { return l.hasORLibrary }

// Refresh reads the library again: another copy may have added to it.
func (l *Library) Refresh() {
	shelf, unstored := l.needs.Shelf, l.unstored
	l.core.Tasks.Start(&l.listing, func(*task.Task) func() {
		entries, notes := shelf.List()
		var listings []Listing
		for _, entry := range entries {
			load := func() (*instances.Instance, error) { return shelf.Find(entry.Name) }
			listings = append(listings, Listing{entry, load})
		}
		for _, in := range unstored {
			listings = append(listings, listingOf(in))
		}
		putPaperFirst(listings)
		hasORLibrary := shelf.HasORLibrary()
		return func() {
			if l.listings == nil {
				l.core.Notices.Warn(notes...)
			}
			l.listings, l.hasORLibrary = listings, hasORLibrary
		}
	})
}

// Choose puts a listed instance on screen and solves it.
func (l *Library) Choose(listing Listing) {
	l.core.Tasks.Start(&l.core.Opening, func(*task.Task) func() {
		in, err := listing.load()
		return func() {
			switch {
			case err != nil:
				l.core.Fail("This instance cannot be opened", err)
			case listing.Name != "" && !listing.Builtin && listing.Known == nil:
				l.needs.UseOwn(in)
			default:
				l.needs.Use(in)
			}
		}
	})
}

// ChooseNamed is Choose for a name that the user has typed.
func (l *Library) ChooseNamed(name string) {
	l.Choose(Listing{load: func() (*instances.Instance, error) { return l.needs.Shelf.Find(name) }})
}

// Forget takes one of the user's instances out of the library.
func (l *Library) Forget(listing Listing) {
	shelf := l.needs.Shelf
	l.core.Tasks.Spawn(func(*task.Task) func() {
		err := shelf.Remove(listing.Name)
		return func() {
			if err != nil {
				l.core.Fail("This instance cannot be removed", err)
			}
			l.Refresh()
		}
	})
}

// Remember makes the instance's entry ignore just what the instance does.
func (l *Library) Remember(in *instances.Instance) {
	l.toRemember = append(l.toRemember, in)
	if len(l.toRemember) == 1 {
		l.rememberFirst()
	}
}

func (l *Library) rememberFirst() {
	shelf, in := l.needs.Shelf, l.toRemember[0]
	l.core.Tasks.Spawn(func(*task.Task) func() {
		err := shelf.Remember(in)
		return func() {
			if err != nil {
				l.core.Say("Your library cannot remember this: " + err.Error() + ".")
			}
			l.toRemember = l.toRemember[1:]
			if len(l.toRemember) > 0 {
				l.rememberFirst()
			}
			l.Refresh()
		}
	})
}

// AddFile keeps a file's instances without showing any.
func (l *Library) AddFile(path string) {
	l.core.Tasks.Spawn(func(*task.Task) func() {
		file, err := formats.ReadFS(l.needs.Documents, path, formats.Options{})
		if err != nil {
			return func() { l.core.Fail("This file cannot be read", err) }
		}
		_, err = l.needs.Shelf.Add(file.Instances...)
		return func() {
			if err != nil {
				l.unstored = slices.Concat(l.unstored, file.Instances)
			}
			l.Refresh()
		}
	})
}

// Unstored returns the instances that are listed only until the user leaves.
func (l *Library) Unstored() []*instances.Instance { return l.unstored }

// Flush tries again to store them, before it returns.
func (l *Library) Flush() error {
	if len(l.unstored) == 0 {
		return nil
	}
	entries, err := l.needs.Shelf.Add(l.unstored...)
	l.unstored = l.unstored[len(entries):]
	l.Refresh()
	return err
}

// CanDownload reports whether there is anywhere to get OR-Library's instances from.
func (l *Library) CanDownload() bool { return l.needs.DownloadAddress != "" }

// Keep adds an instance that is on screen already. The last work has it, should the library not.
func (l *Library) Keep(in *instances.Instance) {
	l.core.Tasks.Spawn(func(*task.Task) func() {
		_, _ = l.needs.Shelf.Add(in)
		return l.Refresh
	})
}

// Download gets OR-Library's instances.
func (l *Library) Download() {
	shelf, address := l.needs.Shelf, l.needs.DownloadAddress
	l.core.Tasks.StartShown(&l.downloading, "Getting the OR-Library instances", func(t *task.Task) func() {
		entries, err := shelf.Download(t.Context(), address)
		stopped := t.Context().Err() != nil
		return func() {
			switch {
			case err == nil:
				l.core.Say(phrase.Count(len(entries), "OR-Library instance") + " are in your library.")
			case !stopped:
				l.core.Fail("The download failed", err)
			}
			l.Refresh()
		}
	})
}

// Downloading reports whether Download is under way.
func (l *Library) Downloading() bool { return l.downloading.Busy() }

// Changing reports whether the listings are about to be replaced.
func (l *Library) Changing() bool { return l.listing.Busy() || l.Downloading() }

// PaperListings returns those of the paper's ten instances that are on offer, and
// the names of the others.
func (l *Library) PaperListings() (found []Listing, missing []string) {
	for _, name := range experiment.PaperInstances() {
		at := slices.IndexFunc(l.listings, func(x Listing) bool { return x.isPublishedAs(name) })
		if at < 0 {
			missing = append(missing, name)
		} else {
			found = append(found, l.listings[at])
		}
	}
	return found, missing
}

// Adopt keeps an instance that the user made, and puts it on screen.
func (l *Library) Adopt(in *instances.Instance) {
	l.core.Tasks.Start(&l.core.Opening, func(*task.Task) func() { return l.Shelve([]*instances.Instance{in}, nil) })
}

// Shelve adds instances to the library, off the UI thread, and returns what then
// shows them.
func (l *Library) Shelve(list []*instances.Instance, notes []string) (finish func()) {
	entries, err := l.needs.Shelf.Add(list...)
	if err != nil {
		notes = append(notes, "Your library cannot keep this, so it is listed only until you leave: "+err.Error()+".")
	}
	var listings []Listing
	for i, in := range list {
		if err == nil && entries[i].Name != in.Name {
			list[i] = new(*in)
			list[i].Name = entries[i].Name // the name must work on the command line, too
		}
		listings = append(listings, listingOf(list[i]))
	}
	return func() {
		if err != nil {
			l.unstored = slices.Concat(l.unstored, list)
		}
		l.Refresh()
		if len(list) == 1 {
			l.needs.Use(list[0])
		} else {
			l.needs.ChooseAmong(listings)
		}
		l.core.Notices.SetNotes(notes)
	}
}
