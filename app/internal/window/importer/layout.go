package importer

import (
	"fmt"
	"image/color"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/editing"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/ui"
	"shoplab/instances/formats"
)

// roleColors are light enough as tints for the text of both themes.
var roleColors = map[formats.Role]uint32{
	"jobs": 0x7b3fe4, "machines": 0x00a0b0, "count": 0x9c6b30, "choices": 0xc0a080, "job": 0xb48cf0, "step": 0x90b000,
	"machine": 0x1f7bf0, "place": 0x1f7bf0, "time": 0xffa000, "time-by-machine": 0xffa000,
	"release": 0x00c8e8, "due": 0xf0408c, "weight": 0x20b050, "setup": 0xe05a20, "skip": 0x909090,
}

func roleTint(role formats.Role) color.NRGBA {
	rgb, known := roleColors[role]
	if !known {
		return color.NRGBA{}
	}
	return color.NRGBA{R: uint8(rgb >> 16), G: uint8(rgb >> 8), B: uint8(rgb), A: 0x6c}
}

const (
	importHint                  = "Click a number to say what it is; the other jobs follow."
	pictureWidth, pictureHeight = 34, 15 // ems
)

// A layoutDialog is where the user describes a file's layout.
type layoutDialog struct {
	*dialog.Dialog
	env             Env
	model           *editing.Import
	numbers, legend *widgets.Chips
	layout          *widgets.Entry
	hint            *widgets.Line
	verdict         *widget.Label
	picture         *canvas.Image
	routes          *fyne.Container
	shown           *formats.Preview
	// typed says that the layout's field is ahead of the preview, not behind it.
	typed bool
}

// DescribeLayout colours a file's numbers by their roles, and lets the user change those.
func (env Env) DescribeLayout(path, layout string) {
	size := ui.PictureSize(pictureWidth, pictureHeight, env.Host.Canvas().Scale())
	d := &layoutDialog{
		env:     env,
		Dialog:  env.Dialogs.New("What are the numbers in "+filepath.Base(path)+"?", "Cancel"),
		model:   env.NewImport(path, layout, size),
		numbers: widgets.NewChips(),
		legend:  widgets.NewChips(),
		hint:    widgets.NewLine(importHint, widgets.ColorNameQuiet),
		verdict: widgets.Paragraph(""),
		picture: &canvas.Image{FillMode: canvas.ImageFillContain},
		routes:  container.NewStack(),
	}
	d.layout = d.Entry("")
	d.layout.OnChanged = func(text string) {
		if d.shown != nil && (text != d.shown.Layout || d.typed) {
			d.typed = true
			d.model.SetLayout(text)
		}
	}
	d.numbers.OnTapped, d.numbers.OnPointed = d.offerRoles, d.point
	d.OnUpdate = d.present
	d.OnHistory = func(direction int) {
		d.typed = false
		d.model.Go(direction)
	}
	d.Accept("Open", d.model.Open)
	copyFlag := widgets.NewButton("Copy", theme.ContentCopyIcon(), func() {
		if d.shown != nil {
			flag := fmt.Sprintf("--layout %q", d.shown.Layout)
			fyne.CurrentApp().Clipboard().SetContent(flag)
			d.hint.Present("Copied: "+flag, widgets.ColorNameQuiet)
		}
	})
	shop := container.NewVScroll(container.NewVBox(d.verdict, widgets.Sized(0, pictureHeight, d.picture), d.routes))
	d.Show(92, 46, container.NewBorder(
		container.NewVBox(d.hint, container.NewHScroll(d.legend)),
		widgets.Row(widget.NewLabel("--layout"), d.layout, copyFlag),
		nil, widgets.Row(widget.NewSeparator(), widgets.Sized(pictureWidth+1, 0, shop), nil),
		container.NewScroll(d.numbers)))
}

func (d *layoutDialog) present() {
	text, ready := d.model.Verdict()
	importance := widget.MediumImportance
	if !ready && text != "Reading…" {
		importance, text = widget.DangerImportance, ui.Sentence(text)
	}
	if d.verdict.Text != text {
		d.verdict.Importance = importance
		d.verdict.SetText(text)
	}
	widgets.SetEnabled(ready, d.Main)
	p := d.model.Preview()
	if p == d.shown {
		return
	}
	d.shown = p
	if !d.typed {
		d.layout.SetText(p.Layout)
	}
	d.presentNumbers(p)
	d.picture.Image, d.routes.Objects = nil, nil
	if picture := d.model.Picture(); picture != nil {
		d.picture.Image, d.routes.Objects = picture.Image, []fyne.CanvasObject{routePreview(p.File.Instances[0])}
	}
	widgets.SetVisible(d.picture, d.picture.Image != nil)
	d.picture.Refresh()
	d.Content().Refresh()
}

func (d *layoutDialog) presentNumbers(p *formats.Preview) {
	var rows [][]widgets.Chip
	var legend []widgets.Chip
	for _, line := range p.Lines {
		row := []widgets.Chip{{ID: -1}}
		if line.Line > 0 {
			row[0].Text = strconv.Itoa(line.Line) + ":"
		}
		for _, word := range line.Words {
			tint := roleTint(word.Role)
			row = append(row, widgets.Chip{Text: word.Text, ID: word.Number, Tint: tint, Ringed: word.Faulty})
			key := widgets.Chip{Text: word.Role.Noun(), ID: -1, Tint: tint}
			if word.Role != "" && !slices.Contains(legend, key) {
				legend = append(legend, key)
			}
		}
		rows = append(rows, row)
	}
	d.numbers.Present(rows)
	d.legend.Present([][]widgets.Chip{legend})
}

func (d *layoutDialog) wordOf(number int) (line int, word formats.PreviewWord) {
	for _, line := range d.shown.Lines {
		at := slices.IndexFunc(line.Words, func(word formats.PreviewWord) bool { return word.Number == number })
		if at >= 0 {
			return line.Line, line.Words[at]
		}
	}
	return 0, word
}

// point names the role in words, for those who cannot tell the colours apart.
func (d *layoutDialog) point(number int) {
	if number < 0 {
		d.hint.Present(importHint, widgets.ColorNameQuiet)
		return
	}
	line, word := d.wordOf(number)
	hint := fmt.Sprintf("%s on line %d: %s. Click to change that.", word.Text, line, word.Role.Noun())
	d.hint.Present(hint, theme.ColorNameForeground)
}

func (d *layoutDialog) offerRoles(number int, below fyne.Position) {
	_, word := d.wordOf(number)
	var items []*fyne.MenuItem
	for _, role := range formats.Roles() {
		label := strings.ToUpper(role.Noun()[:1]) + role.Noun()[1:]
		items = append(items, &fyne.MenuItem{Label: label, Checked: role == word.Role, Action: func() {
			d.typed = false
			d.model.SetRole(number, role)
		}})
	}
	widget.ShowPopUpMenuAtPosition(fyne.NewMenu("", items...), d.env.Host.Canvas(), below)
}
