package menus

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
)

// otherKeys are those that belong to no line of a menu.
var otherKeys = [][2]string{
	{"← →", "Step in a replay; otherwise pan"},
	{"↑ ↓", "Speed of a replay; otherwise pan"},
	{"Tab", "Next control; arrows move a slider"},
}

// ShowKeys lists every key in a dialog.
func (m *Bar) ShowKeys() {
	const columns = 3
	var keys [][2]string
	for _, menu := range m.table {
		for _, c := range menu.Commands {
			if c.Key != (Key{}) && c.offered() {
				keys = append(keys, [2]string{m.env.System.Key(c.Key.String()), strings.TrimSuffix(c.Label, "…")})
			}
		}
	}
	keys = append(append(keys, otherKeys...), [2]string{m.env.System.MenuKey(), "The menus, then arrows and Enter"})
	sheet := container.NewGridWithRows((len(keys) + columns - 1) / columns)
	for _, pair := range keys {
		name := widgets.NewLine(pair[0], theme.ColorNamePrimary)
		name.Bold, name.Align = true, fyne.TextAlignTrailing
		sheet.Add(widgets.Row(widgets.Sized(6.5, 0, name), widgets.NewLine(pair[1], theme.ColorNameForeground), nil))
	}
	m.env.Dialogs.New("Keys", "Close").Show(76, 36, container.NewVScroll(sheet))
}
