package browser

import (
	"strings"
	"syscall/js"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/browser/input"
	"shoplab/app/internal/platform"
)

// system tells a Mac or an iPad, whose keyboards have Cmd, from the rest.
func system() platform.System {
	name := js.Global().Get("navigator").Get("platform").String()
	if strings.HasPrefix(name, "Mac") || strings.HasPrefix(name, "iP") {
		return platform.MacBrowser
	}
	return platform.Browser
}

// pageInput is what keys.js and pointer.js call, with places in CSS pixels. They need their answers
// at once, so it reads the canvas from their callbacks, which is safe on a page's one thread.
type pageInput struct {
	canvas   fyne.Canvas
	keyboard input.Keyboard
	held     input.Grip
}

// connectInput makes the page's shoplabSite.input.
func connectInput(canvas fyne.Canvas) {
	keyboard := input.Keyboard{Canvas: canvas, System: system(), Clipboard: fyne.CurrentApp().Clipboard()}
	p := &pageInput{canvas: canvas, keyboard: keyboard}
	functions := js.Global().Get("Object").New()
	for name, f := range map[string]func([]js.Value) any{
		"press": p.press, "edit": p.edit, "paste": p.paste, "fieldPlace": p.fieldPlace,
		"grip": p.grip, "scroll": p.scroll, "onlyHovers": p.onlyHovers,
	} {
		functions.Set(name, js.FuncOf(func(_ js.Value, args []js.Value) any { return f(args) }))
	}
	js.Global().Get("shoplabSite").Set("input", functions)
}

// press takes a KeyboardEvent, and reports whether the key is the window's.
func (p *pageInput) press(args []js.Value) any {
	event := args[0]
	stroke := input.Stroke{
		Key: event.Get("key").String(), Shift: event.Get("shiftKey").Bool(), Ctrl: event.Get("ctrlKey").Bool(),
		Alt: event.Get("altKey").Bool(), Meta: event.Get("metaKey").Bool(),
		AltGr: event.Call("getModifierState", "AltGraph").Bool(),
	}
	if code := event.Get("keyCode").Int(); code >= 'A' && code <= 'Z' {
		stroke.Letter = fyne.KeyName(rune(code))
	}
	action := p.keyboard.Action(stroke)
	if action != nil {
		fyne.Do(action)
	}
	return action != nil
}

func (p *pageInput) edit(args []js.Value) any {
	erased, text := args[0].Int(), args[1].String()
	fyne.Do(func() { p.keyboard.Edit(erased, text) })
	return nil
}

func (p *pageInput) paste(args []js.Value) any {
	text := args[0].String()
	fyne.Do(func() { p.keyboard.Paste(text) })
	return nil
}

// fieldPlace returns the corner of the text field that has the focus, or null.
func (p *pageInput) fieldPlace([]js.Value) any {
	field := p.keyboard.Field()
	if field == nil {
		return nil
	}
	return p.toPage(fyne.CurrentApp().Driver().AbsolutePositionForObject(field))
}

// grip takes hold, and returns the place from which a mouse should drag, or null if the finger scrolls.
func (p *pageInput) grip(args []js.Value) any {
	p.held = input.GripAt(p.canvas, p.fromPage(args[0]), args[1].Bool())
	if !p.held.Drags {
		return nil
	}
	return p.toPage(p.held.At)
}

// scroll moves what is held by some way, and reports false if only the wheel can.
func (p *pageInput) scroll(args []js.Value) any {
	scroll, way := p.held.Scroll, p.fromPage(args[0])
	if scroll != nil {
		fyne.Do(func() { scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(way.X, way.Y)}) })
	}
	return scroll != nil
}

func (p *pageInput) onlyHovers(args []js.Value) any {
	return input.OnlyHovers(p.canvas, p.fromPage(args[0]))
}

// unit is the size of one of the toolkit's units, in CSS pixels.
func (p *pageInput) unit() float32 {
	return p.canvas.Scale() / float32(js.Global().Get("devicePixelRatio").Float())
}

func (p *pageInput) fromPage(point js.Value) fyne.Position {
	return fyne.NewPos(float32(point.Get("x").Float())/p.unit(), float32(point.Get("y").Float())/p.unit())
}

func (p *pageInput) toPage(at fyne.Position) js.Value {
	return js.ValueOf(map[string]any{"x": at.X * p.unit(), "y": at.Y * p.unit()})
}
