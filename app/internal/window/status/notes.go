package status

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/files"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
)

// Notes shows what was assumed or left out, until the user dismisses it.
type Notes struct {
	Content *fyne.Container

	notices *core.Notices
	files   *files.Files
	text    *widget.Label
	more    *widgets.Button
	reread  *widgets.Button
	shown   []string
}

// NewNotes builds the banner, hidden.
func NewNotes(dialogs *dialog.Stack, notices *core.Notices, files *files.Files) *Notes {
	n := &Notes{notices: notices, files: files, text: widgets.Paragraph("")}
	n.text.Importance = widget.WarningImportance
	n.more = widgets.NewButton("All notes…", nil, func() { dialogs.Tell("Notes", strings.Join(n.shown, "\n\n")) })
	n.reread = widgets.NewButton("Read it another way…", nil, files.Reread)
	dismiss := widgets.NewButton("Dismiss", nil, notices.Dismiss)
	buttons := container.NewCenter(container.NewHBox(n.reread, n.more, dismiss))
	n.Content = container.NewVBox(widgets.Row(widget.NewIcon(theme.InfoIcon()), n.text, buttons), widget.NewSeparator())
	n.Content.Hide()
	return n
}

// Update follows the state, and reports whether the notes have changed.
func (n *Notes) Update() (changed bool) {
	const room = 320 // characters: two lines
	all := n.notices.Notes()
	if slices.Equal(all, n.shown) {
		return false
	}
	n.shown = slices.Clone(all)
	text := strings.Join(ui.Titles(all, ui.Sentence), " ")
	n.text.SetText(ui.Shorten(text, room))
	widgets.SetVisible(n.more, n.text.Text != text)
	widgets.SetVisible(n.reread, n.files.CanReread())
	widgets.SetVisible(n.Content, len(all) > 0)
	return true
}
