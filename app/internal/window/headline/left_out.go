package headline

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
	"shoplab/instances"
)

// leftOutLabel is the text of the button that lists what the shop lacks of its file, or "".
func leftOutLabel(in *instances.Instance) string {
	switch {
	case len(in.LeftOut) > 0:
		return "Left out…"
	case len(in.Ignored) > 0:
		return "Ignored…"
	}
	return ""
}

// showLeftOut lists the parts of the file that are not in the shop. A tick takes effect at once.
func (h *Headline) showLeftOut() {
	const rowsInSight = 10
	in := h.env.Instance()
	names := slices.Concat(in.LeftOut, in.Ignored)
	if len(names) == 0 {
		return
	}
	rows := container.NewVBox()
	for _, name := range names {
		harmless := widgets.NewCheck("harmless", nil)
		harmless.Checked = slices.Contains(in.Ignored, name)
		harmless.OnChanged = func(on bool) { h.env.SetHarmless(name, on) }
		rows.Add(widgets.Row(harmless, widgets.NewLine(name, theme.ColorNameForeground), nil))
	}
	list := container.NewVScroll(rows)
	list.SetMinSize(fyne.NewSize(0, rows.MinSize().Height*min(1, rowsInSight/float32(len(names)))))
	about := widgets.Paragraph("The file has these, and the shop does not. " +
		"Tick those that have no bearing on the schedule, and “optimal” no longer mentions them. " +
		"The instance remembers it.")
	h.env.Dialogs.New("Left out of the shop", "Close").Show(44, 0, container.NewBorder(about, nil, nil, nil, list))
}
