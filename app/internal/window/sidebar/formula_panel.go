package sidebar

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/solver"
)

// formulaPanel is the field of the user's rule, with its fault and the meaning of its names.
type formulaPanel struct {
	// content goes above the sliders of the free names, and glossary below them.
	content, glossary fyne.CanvasObject

	env      Env
	field    *textField
	examples *widgets.Button
	// place and reason keep their height without a fault, so that typing moves nothing.
	place  *widget.RichText
	reason *widget.Label
	shown  *solver.FormulaError
}

const formulaAdvice = "The lowest value goes first. A letter of your own, such as k, becomes a slider."

func newFormulaPanel(env Env) *formulaPanel {
	p := &formulaPanel{
		env: env, field: newTextField(env), glossary: newGlossary(),
		place: widget.NewRichText(), reason: widgets.Paragraph(formulaAdvice),
	}
	p.examples = ui.Button(env.Host, "Examples", theme.MenuDropDownIcon(), "Formulas to start from.", func() {
		widgets.DropDown(p.exampleMenu(), env.Host.Canvas(), p.examples)
	})
	p.examples.IconPlacement, p.examples.Importance = widget.ButtonIconTrailingText, widget.LowImportance
	below := widgets.Sized(0, 5.2, container.NewVScroll(container.New(widgets.Tight(), p.place, p.reason)))
	p.content = container.New(widgets.Tight(),
		widgets.Row(nil, widgets.NewLine("Your formula", theme.ColorNameForeground), p.examples), p.field.Entry, below)
	p.place.Hide()
	return p
}

func (p *formulaPanel) exampleMenu() *fyne.Menu {
	menu := fyne.NewMenu("")
	for _, example := range p.env.Sliders.Examples() {
		choose := func() { p.field.put(example.Formula) }
		menu.Items = append(menu.Items, fyne.NewMenuItem(example.Formula+"    "+example.Meaning, choose))
	}
	return menu
}

func newGlossary() fyne.CanvasObject {
	rows := container.New(widgets.Tight())
	for _, name := range solver.FormulaNames() {
		word := widgets.NewLine(name.Name, theme.ColorNameForeground)
		word.Bold = true
		meaning := widgets.NewLine(name.Meaning, widgets.ColorNameQuiet)
		meaning.SizeName = theme.SizeNameCaptionText
		width := float32(1.8)
		if len(name.Name) > 1 {
			width = 4.8
		}
		rows.Add(widgets.Row(widgets.Sized(width, 0, word), meaning, nil))
	}
	functions := widgets.NewLine("Also min, max, abs, exp, log, sqrt and ^", widgets.ColorNameQuiet)
	functions.SizeName = theme.SizeNameCaptionText
	rows.Add(functions)
	return rows
}

func (p *formulaPanel) update() {
	p.field.update()
	fault := p.env.Sliders.Fault()
	if fault == p.shown {
		return
	}
	p.shown = fault
	p.reason.Text, p.reason.Importance = formulaAdvice, widget.MediumImportance
	if fault != nil {
		p.reason.Text, p.reason.Importance = ui.Sentence(fault.Reason), widget.DangerImportance
		before, faulty, after := excerpt(fault)
		p.place.Segments = []widget.RichTextSegment{
			code(before, widgets.ColorNameQuiet), code("▸"+faulty, theme.ColorNameError), code(after, widgets.ColorNameQuiet),
		}
	}
	widgets.SetVisible(p.place, fault != nil && fault.Formula != "")
	p.content.Refresh()
}

func code(text string, color fyne.ThemeColorName) *widget.TextSegment {
	style := fyne.TextStyle{Monospace: true, Bold: color == theme.ColorNameError}
	return &widget.TextSegment{Text: text, Style: widget.RichTextStyle{Inline: true, ColorName: color, TextStyle: style}}
}

// excerpt cuts a formula round its fault, to a length that fits the sidebar.
func excerpt(fault *solver.FormulaError) (before, faulty, after string) {
	const beside, longest = 10, 10
	text := []rune(fault.Formula)
	to := min(fault.To, len(text))
	from := min(fault.From, to)
	before = string(text[:from])
	if from > beside {
		before = "…" + string(text[from-beside:from])
	}
	return before, ui.Shorten(string(text[from:to]), longest), ui.Shorten(string(text[to:]), beside)
}
