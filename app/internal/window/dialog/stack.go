package dialog

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
)

// A Stack holds the dialogs that are open.
type Stack struct {
	host ui.Host
	open []*Dialog
}

// NewStack returns a stack without dialogs.
func NewStack(host ui.Host) *Stack { return &Stack{host: host} }

// Update lets each dialog follow the state.
func (s *Stack) Update() {
	for _, d := range s.open {
		if d.OnUpdate != nil {
			d.OnUpdate()
		}
	}
}

// New returns a dialog with one button, which dismisses it. Show opens it.
func (s *Stack) New(title, dismiss string) *Dialog {
	d := &Dialog{stack: s, Title: title, buttons: container.NewHBox(layout.NewSpacer())}
	d.OnDismiss = d.Close
	d.buttons.Add(widgets.NewButton(dismiss, nil, func() { d.OnDismiss() }))
	return d
}

// Top returns the dialog in front, or nil.
func (s *Stack) Top() *Dialog {
	if len(s.open) == 0 {
		return nil
	}
	return s.open[len(s.open)-1]
}

// Unsaved reports whether any dialog holds work that is nowhere else.
func (s *Stack) Unsaved() bool {
	return slices.ContainsFunc(s.open, func(d *Dialog) bool { return d.Unsaved != nil && d.Unsaved() })
}

// Fail shows an error.
func (s *Stack) Fail(title string, err error) { s.Tell(title, ui.Sentence(err.Error())) }

// Tell shows a text.
func (s *Stack) Tell(title, text string) {
	const longText = 700
	label := widgets.Paragraph(text)
	label.Selectable = true
	if len(text) > longText || strings.Count(text, "\n") > 12 {
		s.New(title, "Close").Show(48, 28, container.NewVScroll(label))
	} else {
		s.New(title, "Close").Show(42, 0, label)
	}
}

// Confirm acts if the user presses the answer.
func (s *Stack) Confirm(title, question, answer string, act func()) {
	d := s.New(title, "Cancel")
	d.Accept(answer, act)
	d.Show(40, 0, widgets.Paragraph(question))
}
