package browser

import (
	"os"
	"strconv"
	"syscall/js"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/platform"
	"shoplab/app/internal/window"
)

// fitInterval is how many milliseconds pass between looks at what sends no event: the window's least size.
const fitInterval = 500

// A fitter keeps the window whole and sharp on the page.
type fitter struct {
	window *window.Window
	page   platform.Page
	theme  fyne.Theme
	scale  float64
}

// followPage makes the window follow the page's size and density, and its full screen.
func followPage(w *window.Window) {
	onUIThread := func(f func()) js.Func {
		return js.FuncOf(func(js.Value, []js.Value) any {
			fyne.Do(f)
			return nil
		})
	}
	f := &fitter{window: w, page: currentPage()}
	f.setScale(f.page.Scale(0, 0))
	fit, document := onUIThread(f.fit), js.Global().Get("document")
	js.Global().Call("addEventListener", "resize", fit)
	js.Global().Call("setInterval", fit, fitInterval)
	document.Call("addEventListener", "fullscreenchange", onUIThread(func() {
		w.FullScreenChanged(document.Get("fullscreenElement").Truthy())
	}))
}

func currentPage() platform.Page {
	root := js.Global().Get("document").Get("documentElement")
	return platform.Page{
		Width: root.Get("clientWidth").Float(), Height: root.Get("clientHeight").Float(),
		Density: js.Global().Get("devicePixelRatio").Float(),
	}
}

// fit only shrinks the window while the page and the theme stay: wrapped text is lower when it
// is wider, so that two scales could take turns for ever.
func (f *fitter) fit() {
	page, settings := currentPage(), fyne.CurrentApp().Settings()
	if page.Width == 0 || page.Height == 0 {
		return
	}
	canvas := f.window.Canvas()
	margins := canvas.Size().Subtract(canvas.Content().Size())
	least := canvas.Content().MinSize().Add(margins)
	scale := page.Scale(float64(least.Width), float64(least.Height))
	if page == f.page && settings.Theme() == f.theme {
		scale = min(scale, f.scale)
	}
	changed := scale != f.scale || page.Density != f.page.Density
	f.page, f.theme = page, settings.Theme()
	if changed {
		f.setScale(scale)
		js.Global().Call("dispatchEvent", js.Global().Get("Event").New("resize")) // Fyne reads the density only then
		settings.SetTheme(f.theme)                                                // and draws its text anew only for this
		f.window.Changed()
	}
}

// setScale sets Fyne's one means of zooming, which it multiplies by the density.
func (f *fitter) setScale(scale float64) {
	f.scale = scale
	_ = os.Setenv("FYNE_SCALE", strconv.FormatFloat(scale/f.page.Density, 'f', 4, 64)) // the name is a valid one
}

// askFullScreen may go unheard: some browsers have no full screen, and all want a recent click or key.
func askFullScreen(full bool) {
	document := js.Global().Get("document")
	switch isFull := document.Get("fullscreenElement").Truthy(); {
	case full && !isFull && document.Get("fullscreenEnabled").Truthy():
		warn := js.Global().Get("console").Get("warn")
		document.Get("documentElement").Call("requestFullscreen").Call("catch", warn)
	case !full && isFull:
		document.Call("exitFullscreen")
	}
}
