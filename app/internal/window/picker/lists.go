package picker

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/lab/catalog"
	"shoplab/app/internal/phrase"
	"shoplab/app/internal/widgets"
)

const (
	getORLibrary = "Get the OR-Library instances"
	// noDownload follows words that name jobshop1.txt.
	noDownload = "This page cannot download it: open it yourself, or ask your lecturer to add it to the site."
)

// ChooseInstance lists the built-in instances and the user's library.
func (env Env) ChooseInstance() {
	env.Library.Refresh()
	p := env.newPicker("Choose an instance", env.Library.Listings)
	then := func(act func()) func() {
		return func() {
			p.Close()
			act()
		}
	}
	remove := widgets.NewButton("Remove…", nil, func() {
		listing := p.matches[p.at]
		question := "Remove " + listing.Name + "? The file that it came from stays where it is."
		env.Dialogs.Confirm("Remove from your library", question, "Remove", func() { env.Library.Forget(listing) })
	})
	p.Aside(
		widgets.NewButton("Open a file…", nil, then(env.OpenFile)),
		widgets.NewButton("New…", nil, then(env.NewInstance)),
		widgets.NewButton("Generate…", nil, then(env.Generate)), remove)
	offer, updateOffer := env.downloadOffer(p.search)
	p.OnUpdate = func() {
		p.update()
		updateOffer()
		widgets.SetEnabled(len(p.matches) > 0 && !p.matches[p.at].Builtin, remove)
	}
	p.open(offer)
}

// downloadOffer stands until OR-Library's instances are there. It hands the
// keyboard on, since its button is about to go.
func (env Env) downloadOffer(next fyne.Focusable) (offer fyne.CanvasObject, update func()) {
	if !env.Library.CanDownload() {
		offer = widgets.Paragraph("ft10, la21 and 80 others are in OR-Library's jobshop1.txt. " + noDownload)
		return offer, func() { widgets.SetVisible(offer, !env.Library.HasORLibrary()) }
	}
	get := widgets.NewButton(getORLibrary, theme.DownloadIcon(), func() {
		env.Host.Canvas().Focus(next)
		env.Library.Download()
	})
	text := widgets.NewLine("", theme.ColorNameForeground)
	offer = widgets.Row(get, text, nil)
	return offer, func() {
		widgets.SetVisible(offer, !env.Library.HasORLibrary())
		widgets.SetEnabled(!env.Library.Downloading(), get)
		if env.Library.Downloading() {
			text.Present("Downloading…", theme.ColorNameForeground)
		} else {
			const what = "ft10, la21 and the 80 others of the literature: one download of 120 kB."
			text.Present(what, widgets.ColorNameQuiet)
		}
	}
}

// ChooseAmong lists the instances of one file.
func (env Env) ChooseAmong(listings []catalog.Listing) {
	title := "This file holds " + phrase.Count(len(listings), "instance")
	env.newPicker(title, func() []catalog.Listing { return listings }).open(nil)
}

// RunPaperTable offers to get the paper's instances if some are missing.
func (env Env) RunPaperTable() {
	found, missing := env.Library.PaperListings()
	if len(missing) == 0 {
		env.RunTable(found)
		return
	}
	d := env.Dialogs.New("The paper's Table 2", "Cancel")
	open := func() { env.Asker.Open("Open jobshop1.txt", env.Library.AddFile) }
	advice := ", which Shoplab can download, or which you can open yourself."
	if env.Library.CanDownload() {
		d.Aside(widgets.NewButton("Open a file…", nil, open))
		d.Offer(getORLibrary, theme.DownloadIcon(), env.Library.Download)
	} else {
		advice = ". " + noDownload
		d.Offer("Open a file…", nil, open)
	}
	d.OnUpdate = func() {
		widgets.SetEnabled(!env.Library.Downloading(), d.Main)
		if found, missing := env.Library.PaperListings(); len(missing) == 0 {
			d.Close()
			env.RunTable(found)
		}
	}
	d.Show(42, 0, widgets.Paragraph("Your library lacks "+strings.Join(missing, ", ")+
		". They are in OR-Library's jobshop1.txt"+advice))
}

// ChooseForTable asks for several instances, and makes the paper's table of them.
func (env Env) ChooseForTable() {
	env.newMultiPicker("Click the instances for the table", "Make the table", env.RunTable).open(nil)
}

// ChooseForLeague asks for several instances, or for a folder of them.
func (env Env) ChooseForLeague(listed func([]catalog.Listing), folder func(dir string)) {
	p := env.newMultiPicker("Click the instances for the league", "Run the league", listed)
	p.Aside(widgets.NewButton("A folder…", nil, func() {
		p.Close()
		env.Asker.FolderOrZip("Choose a folder of instances", folder)
	}))
	p.open(nil)
}

// newMultiPicker returns one in which several instances are ticked.
func (env Env) newMultiPicker(title, accept string, use func([]catalog.Listing)) *picker {
	p := env.newPicker(title, env.Library.Listings)
	p.ticked = map[string]bool{}
	ticked := func() []catalog.Listing {
		unticked := func(l catalog.Listing) bool { return !p.ticked[l.Fingerprint] }
		return slices.DeleteFunc(slices.Clone(env.Library.Listings()), unticked)
	}
	p.Aside(widgets.NewButton("Take all that are listed", nil, func() {
		for _, listing := range p.matches {
			p.ticked[listing.Fingerprint] = true
		}
		p.moveTo(p.at)
	}))
	p.Accept(accept, func() { use(ticked()) })
	p.OnUpdate = func() {
		p.update()
		widgets.SetEnabled(len(ticked()) > 0, p.Main)
	}
	return p
}
