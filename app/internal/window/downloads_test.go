package window

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"shoplab/app/internal/browser/picked"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/menus"
	"shoplab/app/internal/window/uitest"
	"shoplab/internal/storage"
)

// newDownloadingRig is set up as a web page is, with the bakery. It has no file dialog to answer.
func newDownloadingRig(t *testing.T, downloads *[]string) *rig {
	r := &rig{t: t}
	r.Window = New(test.NewTempApp(t), Config{
		Size: fyne.NewSize(1278, 690), Home: new(storage.Memory), Dispatch: r.Dispatch,
		Documents: picked.New(func(name string, _ []byte) { *downloads = append(*downloads, name) }),
	})
	r.lab.Solving.SetLive(false) // there is no instance yet
	r.lab.Sliders.Type("runs", "2")
	r.lab.Sliders.Type("step", "3")
	r.lab.Solving.SetLive(true)
	t.Cleanup(func() { _ = r.lab.Close() })
	r.lab.Begin("bakery")
	r.settle()
	return r
}

func TestAPageDownloadsWithoutAQuestion(t *testing.T) {
	var downloads []string
	r := newDownloadingRig(t, &downloads)
	r.perform("Save lab…")
	r.perform("Save lab…")
	r.perform("Export a worksheet…")
	r.press("Export…")
	want := []string{"bakery.shoplab", "bakery.shoplab", "bakery-worksheet.zip"}
	if said := r.lab.Notices.Message(); !slices.Equal(downloads, want) || said != "Downloaded "+want[2] {
		t.Errorf("downloaded %q, and said %q", downloads, said)
	}
}

func TestAPageHasNoQuitAndNoDownloadOfORLibrary(t *testing.T) {
	r := newDownloadingRig(t, new([]string))
	isQuit := func(item *fyne.MenuItem) bool { return item.Label == menus.QuitLabel }
	r.perform(menus.QuitLabel)
	if r.closed || slices.ContainsFunc(r.fyne.MainMenu().Items[0].Items, isQuit) {
		t.Error("it has Quit")
	}
	r.perform("The paper's Table 2")
	var labels []string
	for _, button := range uitest.ControlsIn[*widgets.Button](r.front()) {
		labels = append(labels, button.Text)
	}
	if !slices.Equal(labels, []string{"Cancel", "Open a file…"}) {
		t.Errorf("the dialog offers %q", labels)
	}
}
