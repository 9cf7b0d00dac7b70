package menus

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
)

// keyHelp is a line of the sheet.
type keyHelp struct{ key, does string }

// otherKeys are those that belong to no line of a menu.
var otherKeys = []keyHelp{
	{"← →", "Step in a replay; otherwise pan"},
	{"↑ ↓", "Speed of a replay; otherwise pan"},
	{"Tab", "Next control; arrows move a slider"},
}

// ShowKeys lists every key in a dialog.
func (m *Bar) ShowKeys() {
	const columns = 3
	var keys []keyHelp
	for _, menu := range m.table {
		for _, c := range menu.Commands {
			if c.Key != (Key{}) && c.offered() {
				keys = append(keys, keyHelp{m.env.System.Key(c.Key.String()), strings.TrimSuffix(c.Label, "…")})
			}
		}
	}
	keys = append(keys, otherKeys...)
	keys = append(keys, keyHelp{m.env.System.MenuKey(), "The menus, then arrows and Enter"})
	sheet := container.NewGridWithRows((len(keys) + columns - 1) / columns)
	for _, help := range keys {
		name := widgets.NewLine(help.key, theme.ColorNamePrimary)
		name.Bold, name.Align = true, fyne.TextAlignTrailing
		sheet.Add(widgets.Row(widgets.Sized(6.5, 0, name), widgets.NewLine(help.does, theme.ColorNameForeground), nil))
	}
	m.env.Dialogs.New("Keys", "Close").Show(76, 36, container.NewVScroll(sheet))
}
