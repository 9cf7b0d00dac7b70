package home

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/app/internal/lab/core"
	"shoplab/internal/storage"
	"shoplab/viz"
)

const (
	preferencesFile    = "preferences.json"
	preferencesVersion = 1
	maxPreferencesSize = 64 << 10
)

// Preferences are the choices that outlast a lab.
type Preferences struct {
	Version int  `json:"version"`
	Live    bool `json:"live"`
	Dark    bool `json:"dark"`
	// Folder is where file dialogs start.
	Folder string      `json:"folder,omitempty"`
	Export PictureSize `json:"export"`
	// Presented names the settings whose sliders a presentation keeps, with commas between
	// them. Empty stands for the usual ones, and a lone comma for none.
	Presented string `json:"presented,omitempty"`
	// ClassAddress is where the class opens Shoplab in a browser. Links begin with it.
	ClassAddress string `json:"class_address,omitempty"`
	// Kinds has a line for each instance whose kind of shop the user has changed, the latest first.
	Kinds string `json:"kinds,omitempty"`
}

// sameChoices overlooks the folder and the kinds, which are remembered unasked.
func (p Preferences) sameChoices(other Preferences) bool {
	p.Folder, p.Kinds = other.Folder, other.Kinds
	return p == other
}

// PictureSize is the size at which charts are exported.
type PictureSize struct {
	Width  int     `json:"width"`
	Height int     `json:"height"`
	DPI    float64 `json:"dpi"`
	// TypeSize is in points; see [viz.ExportOptions].
	TypeSize float64 `json:"type_size"`
}

// UnmarshalJSON also reads the sizes from before they had a type size. What was
// the size for a slide then stands for today's.
func (p *PictureSize) UnmarshalJSON(data []byte) error {
	type fields PictureSize // without this method
	stored := struct {
		*fields
		TypeSize *float64 `json:"type_size"`
	}{fields: (*fields)(p)}
	if err := json.Unmarshal(data, &stored); err != nil {
		return err
	}
	p.TypeSize = 0
	if stored.TypeSize != nil {
		p.TypeSize = *stored.TypeSize
	} else if *p == (PictureSize{Width: 1920, Height: 1080, DPI: 192}) {
		*p = SizeOf(viz.ForSlide())
	}
	return nil
}

// SizeOf returns the size in some export options.
func SizeOf(options viz.ExportOptions) PictureSize {
	return PictureSize{options.Width, options.Height, options.DPI, options.TypeSize}
}

// Options returns export options of this size.
func (p PictureSize) Options(format viz.Format) viz.ExportOptions {
	return viz.ExportOptions{Format: format, Width: p.Width, Height: p.Height, DPI: p.DPI, TypeSize: p.TypeSize}
}

func defaultPreferences() Preferences {
	return Preferences{Version: preferencesVersion, Live: true, Export: SizeOf(viz.ForSlide())}
}

// Prefs holds the preferences in force.
type Prefs struct {
	core      *core.Core
	documents fs.FS
	current   Preferences
}

// LoadPrefs leaves a file that it cannot use as it is, until the user changes a
// preference. The folder of file dialogs is one of the documents'.
func LoadPrefs(c *core.Core, home, documents fs.FS) *Prefs {
	prefs, err := readPreferences(home, preferencesFile)
	if err != nil {
		prefs = defaultPreferences()
	}
	if _, damaged := errors.AsType[*damagedPreferences](err); damaged {
		c.Notices.Warn(err.Error())
	}
	return &Prefs{core: c, documents: documents, current: prefs}
}

type damagedPreferences struct{ cause string }

func (e *damagedPreferences) Error() string {
	return fmt.Sprintf("%s %s, so the default preferences are in use.", preferencesFile, e.cause)
}

func readPreferences(home fs.FS, path string) (Preferences, error) {
	prefs := defaultPreferences()
	if info, err := fs.Stat(home, path); err != nil || !info.Mode().IsRegular() {
		return prefs, fs.ErrNotExist
	} else if info.Size() > maxPreferencesSize {
		return prefs, &damagedPreferences{"is far too large"}
	}
	data, err := fs.ReadFile(home, path)
	switch {
	case err != nil:
		return prefs, &damagedPreferences{"cannot be read"}
	case json.Unmarshal(data, &prefs) != nil || prefs.Export.Options(viz.PNG).Validate() != nil:
		return prefs, &damagedPreferences{"is damaged"}
	case prefs.Version > preferencesVersion:
		return prefs, &damagedPreferences{"is from a newer Shoplab"}
	}
	return prefs, nil
}

func writePreferences(home storage.Store, prefs Preferences) error {
	data, err := json.MarshalIndent(prefs, "", "  ")
	if err != nil {
		return err
	}
	return storage.WriteBytes(home, preferencesFile, data)
}

// Live reports whether a change of the settings reruns at once.
func (p *Prefs) Live() bool { return p.current.Live }

// SetLive says whether it does.
func (p *Prefs) SetLive(live bool) { p.current.Live = live }

// SetExportSize remembers the size of an export.
func (p *Prefs) SetExportSize(size PictureSize) { p.current.Export = size }

// ExportSize returns the size of the last export.
func (p *Prefs) ExportSize() PictureSize { return p.current.Export }

// Presented names the settings whose sliders stay in sight during a presentation.
func (p *Prefs) Presented() []string {
	const usual = "cooling,penalty-scale"
	return strings.FieldsFunc(cmp.Or(p.current.Presented, usual), func(r rune) bool { return r == ',' })
}

// SetPresented keeps a setting's slider for presentations, or leaves it out.
func (p *Prefs) SetPresented(name string, kept bool) {
	names := slices.DeleteFunc(p.Presented(), func(other string) bool { return other == name })
	if kept {
		names = append(names, name)
	}
	p.current.Presented = cmp.Or(strings.Join(names, ","), ",")
	p.core.Changed()
}

// ClassAddress returns what links begin with, or "".
func (p *Prefs) ClassAddress() string { return p.current.ClassAddress }

// SetClassAddress remembers it.
func (p *Prefs) SetClassAddress(address string) {
	p.current.ClassAddress = address
	p.core.Changed()
}

// Dark reports whether the theme is.
func (p *Prefs) Dark() bool { return p.current.Dark }

// SetDark chooses the theme.
func (p *Prefs) SetDark(dark bool) {
	p.current.Dark = dark
	p.core.Changed()
}

// Folder returns where a file dialog should start, or "" to leave that to the dialog.
func (p *Prefs) Folder() string {
	if info, err := fs.Stat(p.documents, p.current.Folder); err == nil && info.IsDir() {
		return p.current.Folder
	}
	return ""
}

// RememberFolder makes the next file dialog start beside a path.
func (p *Prefs) RememberFolder(path string) {
	p.current.Folder = filepath.Dir(path)
	p.core.Changed()
}
