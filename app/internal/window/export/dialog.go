package export

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/lab/export"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/ui"
	"shoplab/viz"
)

// gif is the format of a replay.
const gif = "gif"

var (
	pictureFormats = []string{string(viz.PNG), string(viz.SVG), string(viz.PDF)}
	readySizes     = []home.PictureSize{home.SizeOf(viz.ForSlide()), home.SizeOf(viz.ForPrint())}
	sizeNames      = []string{"For a slide", "For print", "My own"}
	// typeSizes are in points. With 0, labels shrink to fit.
	typeSizes = []float64{0, 8, 10, 12, 14, 16, 18}
)

// exportDialog asks what to export, and how.
type exportDialog struct {
	*dialog.Dialog
	env                Env
	subjects           []subject
	available          []viz.Chart // those that the subjects were listed with
	what, format, size *widgets.Select
	typeSize           *widgets.Select
	width, height, dpi *widgets.Entry
	dark, previous     *widgets.Check
	choices            *fyne.Container
	remark             *widgets.Line
	preview            *exportPreview
}

// Export asks what to export, and how.
func (env Env) Export() { env.showDialog(env.subjects(), 0) }

// ExportWorksheet is Export, with the worksheet chosen.
func (env Env) ExportWorksheet() {
	subjects := env.subjects()
	at := slices.IndexFunc(subjects, func(s subject) bool { return s.chart == viz.Worksheet })
	if at < 0 {
		env.Dialogs.Tell("Too large for a worksheet",
			"A worksheet is for an instance that can be worked by hand, such as bakery.")
		return
	}
	env.showDialog(subjects, at)
}

func (env Env) showDialog(subjects []subject, chosen int) {
	d := &exportDialog{
		Dialog:  env.Dialogs.New("Export", "Cancel"),
		env:     env,
		remark:  widgets.NewLine("", widgets.ColorNameQuiet),
		preview: newExportPreview(env),
	}
	d.buildChoices()
	d.list(subjects, chosen)
	d.Accept("Export…", d.export)
	d.OnUpdate = d.update
	d.Show(80, 36, container.NewBorder(nil, d.remark, container.NewVBox(d.choices), nil, d.preview.content))
}

func (d *exportDialog) buildChoices() {
	env := d.env
	d.what = widgets.NewSelect(nil, func(int) { d.onSubject() })
	d.format = widgets.NewSelect(nil, func(int) { env.Host.Changed() })
	d.size = widgets.NewSelect(sizeNames, func(index int) {
		if index < len(readySizes) {
			d.fillSize(readySizes[index])
		}
	})
	d.typeSize = widgets.NewSelect(ui.Titles(typeSizes, typeSizeName), func(int) { env.Host.Changed() })
	d.width, d.height, d.dpi = d.Entry(""), d.Entry(""), d.Entry("")
	d.dark = widgets.NewCheck("Dark background", func(bool) { env.Host.Changed() })
	d.previous = widgets.NewCheck("With the previous result, in grey", func(bool) { env.Host.Changed() })
	d.fillSize(env.Prefs.ExportSize())
	for _, entry := range []*widgets.Entry{d.width, d.height, d.dpi} {
		entry.OnChanged = func(string) { env.Host.Changed() }
	}
	pixels := container.NewHBox(widgets.Sized(5, 0, d.width), widgets.Caption("×"), widgets.Sized(5, 0, d.height),
		widgets.Caption("pixels at"), widgets.Sized(4, 0, d.dpi), widgets.Caption("dpi"))
	d.choices = widgets.Form(
		widgets.Field("What", d.what),
		widgets.Field("Format", d.format),
		widgets.Field("Size", d.size),
		widgets.Field("", pixels),
		widgets.Field("Font size", d.typeSize),
		widgets.Field("", d.dark),
		widgets.Field("", d.previous))
}

func (d *exportDialog) list(subjects []subject, chosen int) {
	d.subjects = subjects
	d.what.PresentOptions(ui.Titles(subjects, func(s subject) string { return s.label }), chosen)
	d.onSubject()
}

// listAvailable adds the charts that are out of sight, once it is known which have data.
func (d *exportDialog) listAvailable() {
	available := d.env.Exports.Available()
	if available == nil || slices.Equal(available, d.available) {
		return
	}
	d.available = available
	subjects, chosen := d.env.subjects(), d.subject()
	isChosen := func(s subject) bool { return s.label == chosen.label || s.isAllCharts() && chosen.isAllCharts() }
	d.list(subjects, max(slices.IndexFunc(subjects, isChosen), 0))
}

func (d *exportDialog) subject() subject { return d.subjects[max(d.what.SelectedIndex(), 0)] }

func (d *exportDialog) onSubject() {
	formats := ui.Titles(d.subject().formats, strings.ToUpper)
	d.format.PresentOptions(formats, max(slices.Index(formats, d.format.Selected), 0))
	d.env.Host.Changed()
}

func (d *exportDialog) fillSize(size home.PictureSize) {
	d.width.SetText(strconv.Itoa(size.Width))
	d.height.SetText(strconv.Itoa(size.Height))
	d.dpi.SetText(strconv.FormatFloat(size.DPI, 'f', -1, 64))
	d.typeSize.Present(typeSizeName(size.TypeSize))
}

// sizeName goes by the paper alone, since the type has a list of its own.
func sizeName(size home.PictureSize) string {
	for i, ready := range readySizes {
		ready.TypeSize = size.TypeSize
		if ready == size {
			return sizeNames[i]
		}
	}
	return sizeNames[len(readySizes)]
}

func typeSizeName(points float64) string {
	if points == 0 {
		return "9 pt, smaller where needed"
	}
	return fmt.Sprintf("At least %g pt", points)
}

func (d *exportDialog) isPicture() bool { return d.subject().formats[0] == string(viz.PNG) }

// hasPrevious reports whether there is a result from before a change, and a chart in the subject to show it.
func (d *exportDialog) hasPrevious() bool {
	return d.env.Explorer.Before() != nil && (d.subject().isAllCharts() || showsPrevious(d.subject().chart))
}

func (d *exportDialog) look() (export.Look, error) {
	look := export.Look{Format: viz.Format(strings.ToLower(d.format.Selected)), Dark: d.dark.Checked}
	if !d.isPicture() {
		return look, nil
	}
	look.Previous = d.previous.Checked && d.hasPrevious()
	width, widthErr := ui.WholeNumber("width", d.width.Text)
	height, heightErr := ui.WholeNumber("height", d.height.Text)
	dpi, dpiErr := ui.WholeNumber("dpi", d.dpi.Text)
	look.Size = home.PictureSize{Width: width, Height: height, DPI: float64(dpi)}
	look.Size.TypeSize = typeSizes[max(d.typeSize.SelectedIndex(), 0)]
	if err := cmp.Or(widthErr, heightErr, dpiErr); err != nil {
		return look, err
	}
	if min(width, height, dpi) <= 0 {
		return look, errors.New("the width, the height and the dpi must be above 0")
	}
	return look, look.Size.Options(look.Format).Validate()
}

func (d *exportDialog) update() {
	d.listAvailable()
	look, err := d.look()
	widgets.SetEnabled(d.isPicture(), d.size, d.width, d.height, d.dpi, d.typeSize)
	widgets.SetEnabled(d.isPicture() || look.Format == gif, d.dark)
	widgets.SetVisibleIn(d.choices, d.previous, d.hasPrevious())
	widgets.SetEnabled(err == nil, d.Main)
	if err != nil {
		d.remark.Present(ui.Sentence(err.Error()), theme.ColorNameError)
		return
	}
	if d.isPicture() {
		d.size.Present(sizeName(look.Size))
	}
	d.preview.show(d.subject(), look)
	d.remark.Present(d.remarkOn(look), widgets.ColorNameQuiet)
}

func (d *exportDialog) remarkOn(look export.Look) string {
	const centimetresPerInch = 2.54
	if look.Format == gif {
		return fmt.Sprintf("An animation has %d × %d pixels, and %d frames at most.",
			export.GIFSize.Width, export.GIFSize.Height, export.GIFFrames)
	}
	if !d.isPicture() {
		return ""
	}
	centimetres := func(pixels int) float64 { return float64(pixels) / look.Size.DPI * centimetresPerInch }
	size := fmt.Sprintf("%.1f × %.1f cm.", centimetres(look.Size.Width), centimetres(look.Size.Height))
	switch subject := d.subject(); {
	case subject.isAllCharts():
		example := d.env.Exports.FileName("-" + string(subject.chart) + "." + string(look.Format))
		return size + " Each chart gets a file of its own, such as " + example + "."
	case look.Format != viz.PNG:
		return size
	case subject.chart == viz.Worksheet:
		return size + " The question's PNG opens as the bare instance; the answer's has the experiment."
	}
	return size + " Drop the PNG on this window to get its experiment back."
}

func (d *exportDialog) export() {
	env, subject := d.env, d.subject()
	look, err := d.look()
	switch {
	case err != nil:
		env.Dialogs.Fail("Export", err)
	case subject.isAllCharts():
		holdsCharts := func(dir string) bool { return d.env.Exports.HoldsCharts(dir, look.Format) }
		env.Asker.Fill(env.Exports.FileName("-charts.zip"), holdsCharts, func(dir string) { subject.write(dir, look) })
	default:
		env.Asker.Save("Export", env.Exports.FileName("-"+subject.name+"."+string(look.Format)), func(path string) {
			look.Format = viz.Format(filedialog.Extension(path))
			subject.write(path, look)
		}, subject.formats...)
	}
}
