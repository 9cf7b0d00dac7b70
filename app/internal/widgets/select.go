package widgets

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// A Select is a drop-down list that reports an index, and that Present changes
// without calling back.
type Select struct {
	widget.Select
	// OnPointed, unless nil, hears when the pointer comes and goes.
	OnPointed func(over bool)
	// Menu, unless nil, makes what drops down, in place of the plain options.
	Menu func() *fyne.Menu
	// FitsChosen makes room for the chosen option, however long that is.
	FitsChosen bool
}

// NewSelect returns a list that is wide enough for its longest option.
func NewSelect(options []string, chosen func(index int)) *Select {
	s := &Select{Select: widget.Select{Options: options, PlaceHolder: " "}}
	s.OnChanged = func(string) {
		if index := s.SelectedIndex(); index >= 0 { // the options may have changed under the open list
			chosen(index)
		}
	}
	s.ExtendBaseWidget(s)
	return s
}

// MinSize fits the options, where Fyne's fits the placeholder.
func (s *Select) MinSize() fyne.Size {
	const mostMeasured, mostEms = 30, 14
	widest := TextWidth(s.Selected, false)
	for _, option := range s.Options[:min(len(s.Options), mostMeasured)] {
		widest = max(widest, TextWidth(option, false))
	}
	widest = min(widest, mostEms*Em())
	if s.FitsChosen {
		widest = max(widest, TextWidth(s.Selected, false)+Em()/2)
	}
	return s.Select.MinSize().AddWidthHeight(widest-Em()/2, 0)
}

// Tapped opens the list and leaves the keys to the window afterwards.
func (s *Select) Tapped(*fyne.PointEvent) {
	if s.Disabled() {
		return
	}
	unfocus(s)
	s.TypedKey(&fyne.KeyEvent{Name: fyne.KeySpace})
}

// TypedKey passes on the keys that do not work the list.
func (s *Select) TypedKey(key *fyne.KeyEvent) {
	opens := slices.Contains([]fyne.KeyName{fyne.KeySpace, fyne.KeyUp, fyne.KeyDown}, key.Name)
	switch {
	case opens && s.Menu != nil:
		DropDown(s.Menu(), canvasOf(s), s)
	case opens || key.Name == fyne.KeyLeft || key.Name == fyne.KeyRight:
		s.Select.TypedKey(key)
	default:
		PassKey(s, key)
	}
}

// MouseIn is part of desktop.Hoverable.
func (s *Select) MouseIn(event *desktop.MouseEvent) {
	s.Select.MouseIn(event)
	notify(s.OnPointed, true)
}

// MouseOut is part of desktop.Hoverable.
func (s *Select) MouseOut() {
	s.Select.MouseOut()
	notify(s.OnPointed, false)
}

// Present shows a text, which need not be among the options.
func (s *Select) Present(text string) {
	if s.Selected != text {
		s.Selected = text
		s.Refresh()
	}
}

// PresentOptions replaces the options and shows the one at index, if any.
func (s *Select) PresentOptions(options []string, index int) {
	if !slices.Equal(s.Options, options) {
		s.SetOptions(options)
	}
	if index >= 0 && index < len(options) {
		s.Present(options[index])
	} else {
		s.Present("")
	}
}

// DropDown opens a menu just below a control.
func DropDown(menu *fyne.Menu, canvas fyne.Canvas, control fyne.CanvasObject) {
	widget.ShowPopUpMenuAtRelativePosition(menu, canvas, fyne.NewPos(0, control.Size().Height), control)
}
