package input

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/platform"
	"shoplab/app/internal/widgets"
)

func show(t *testing.T, content fyne.CanvasObject) fyne.Canvas {
	app := test.NewTempApp(t)
	app.Settings().SetTheme(widgets.Theme{})
	window := app.NewWindow("")
	window.SetPadded(false)
	window.SetContent(content)
	window.Resize(fyne.NewSize(300, 200))
	return window.Canvas()
}

func TestTheBrowserKeepsItsKeys(t *testing.T) {
	for _, system := range []platform.System{platform.Browser, platform.MacBrowser} {
		onMac := system == platform.MacBrowser
		strokes := []Stroke{
			{Key: "F1"}, {Key: "F5"}, {Key: "F11"}, {Key: "F12"}, {Key: "Alt", Alt: true},
			{Key: "ArrowLeft", Alt: !onMac, Meta: onMac}, {Key: "Tab", Ctrl: true},
			{Key: "C", Letter: "C", Shift: true, Ctrl: !onMac, Meta: onMac},
		}
		for _, key := range "RLTNWFPDHSOV+-01" {
			strokes = append(strokes, Stroke{Key: string(key), Letter: fyne.KeyName(key), Ctrl: !onMac, Meta: onMac})
		}
		if onMac {
			strokes = append(strokes, Stroke{Key: "y", Letter: "Y", Meta: true})
		}
		for _, stroke := range strokes {
			if (Keyboard{System: system}).Action(stroke) != nil {
				t.Errorf("%s: the window takes %+v", system, stroke)
			}
		}
	}
}

func TestShiftAndNotCapsLockChoosesALettersCommand(t *testing.T) {
	k := Keyboard{Canvas: show(t, widget.NewLabel("")), System: platform.Browser}
	var heard []string
	k.Canvas.SetOnTypedKey(func(key *fyne.KeyEvent) { heard = append(heard, "key "+string(key.Name)) })
	k.Canvas.SetOnTypedRune(func(r rune) { heard = append(heard, "rune "+string(r)) })
	for _, stroke := range []Stroke{
		{Key: "N", Letter: "N"}, {Key: "n", Letter: "N", Shift: true}, {Key: "т", Letter: "N"},
		{Key: "]", Ctrl: true, Alt: true, AltGr: true}, {Key: "PageDown"},
	} {
		k.Action(stroke)()
	}
	if want := []string{"key N", "rune N", "key N", "rune ]", "key Next"}; !slices.Equal(heard, want) {
		t.Errorf("heard %q, want %q", heard, want)
	}
}

func TestAFieldTakesAccentsPastedTextAndShortcuts(t *testing.T) {
	field := widgets.NewEntry("")
	k := Keyboard{Canvas: show(t, field), System: platform.MacBrowser, Clipboard: test.NewClipboard()}
	k.Canvas.Focus(field)
	k.Edit(0, "t^")
	k.Edit(1, "ê")
	k.Paste("te")
	k.Action(Stroke{Key: "ArrowLeft", Shift: true})()
	k.Action(Stroke{Key: "x", Letter: "X", Meta: true})()
	if field.Text != "têt" || k.Clipboard.Content() != "e" {
		t.Errorf("the field has %q and the clipboard %q", field.Text, k.Clipboard.Content())
	}
}

func TestAFingerDragsASliderSidewaysAndScrollsItsList(t *testing.T) {
	slider := widgets.NewSlider(widgets.NoMark, nil, nil)
	gap := func() fyne.CanvasObject { return widgets.Sized(0, 8, widget.NewLabel("")) }
	list := container.NewVScroll(container.NewVBox(gap(), slider, gap()))
	canvas := show(t, list)
	middle := slider.Position().Y + slider.Size().Height/2
	for name, c := range map[string]struct {
		at       fyne.Position
		sideways bool
		want     Grip
	}{
		"near the slider": {fyne.NewPos(50, middle+20), true, Grip{Drags: true, At: fyne.NewPos(50, middle)}},
		"far from it":     {fyne.NewPos(50, middle+30), true, Grip{}},
		"up from it":      {fyne.NewPos(50, middle), false, Grip{Scroll: list}},
		"the scroll bar":  {fyne.NewPos(292, 20), false, Grip{Drags: true, At: fyne.NewPos(298.5, 20)}},
	} {
		if got := GripAt(canvas, c.at, c.sideways); got != c.want {
			t.Errorf("%s: %+v, want %+v", name, got, c.want)
		}
	}
}
