package window

import (
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/handout"
	"shoplab/app/internal/lab"
	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/home"
	"shoplab/app/internal/link"
	"shoplab/app/internal/platform"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/chartpane"
	"shoplab/app/internal/window/dialog"
	"shoplab/app/internal/window/editor"
	"shoplab/app/internal/window/export"
	"shoplab/app/internal/window/filedialog"
	"shoplab/app/internal/window/footer"
	"shoplab/app/internal/window/headline"
	"shoplab/app/internal/window/homework"
	"shoplab/app/internal/window/importer"
	"shoplab/app/internal/window/menus"
	"shoplab/app/internal/window/picker"
	"shoplab/app/internal/window/sidebar"
	"shoplab/app/internal/window/status"
	"shoplab/app/internal/window/tabs"
	"shoplab/app/internal/window/toolbar"
	"shoplab/internal/storage"
	"shoplab/internal/workers"
	"shoplab/solver"
)

// Config is what the window needs from its platform.
type Config struct {
	Version, DownloadAddress string
	// Home, Documents and Seat are as in lab.Env.
	Home, Documents storage.Store
	Seat            home.Seat
	Files           filedialog.Chooser
	System          platform.System
	Size            fyne.Size
	// RunProgram and WhyNoPrograms are as in lab.Env.
	RunProgram    solver.ProgramRunner
	WhyNoPrograms string
	// Workers, unless nil, is where solves run.
	Workers *workers.Pool
	// Handout is offered beside the built-in instances and lessons.
	Handout handout.Handout
	// Address is that of the page which shows the window, for links. Without one, the user is asked.
	Address string
	// AskFullScreen, unless nil, takes the toolkit's place. The answer comes through FullScreenChanged.
	AskFullScreen func(full bool)
	// Dispatch queues a function for the UI thread.
	Dispatch func(func())
	// Events, unless nil, gets a line whenever what is on screen changes.
	Events io.Writer
	// Exit ends the program. The error, unless nil, says why the work could not be kept.
	// It is nil on a web page, which has no Quit.
	Exit func(error)
}

// Window is the one window.
type Window struct {
	app    fyne.App
	fyne   fyne.Window
	config Config
	lab    *lab.State

	dialogs  *dialog.Stack
	quitting *dialog.Dialog // the latest question about quitting, or nil
	asker    *filedialog.Asker
	editor   editor.Env
	importer importer.Env
	homework homework.Env
	picker   picker.Env
	export   export.Env

	charts       *chartpane.Group
	toolbar      *toolbar.Toolbar
	notes        *status.Notes
	sidebar      *sidebar.Sidebar
	presented    *sidebar.Presented
	headline     *headline.Headline
	tabs         *tabs.Tabs
	footer       *footer.Footer
	status       *status.Bar
	menus        *menus.Bar
	events       *events
	frame, stage *fyne.Container

	theme             widgets.Theme
	windowed          fyne.Size
	updateDue, closed bool
}

// New builds the window without showing it.
func New(app fyne.App, config Config) *Window {
	w := &Window{app: app, config: config}
	w.lab = lab.New(lab.Env{
		Screen: w, Dispatch: config.Dispatch, Home: config.Home, Documents: config.Documents, Workers: config.Workers,
		Seat:            config.Seat,
		Offered:         config.Handout.Instances,
		DownloadAddress: config.DownloadAddress, RunProgram: config.RunProgram, WhyNoPrograms: config.WhyNoPrograms,
	})
	w.theme = widgets.Theme{Dark: w.lab.Prefs.Dark(), NoSystemFonts: config.System.InBrowser()}
	app.Settings().SetTheme(w.theme)
	w.fyne = app.NewWindow("Shoplab")
	h := host{w}
	w.buildDialogs(h)
	w.buildCharts(h)
	w.buildBars(h)
	w.buildMenus(h)

	top := container.NewVBox(w.toolbar.Content, w.presented.Content, w.notes.Content)
	bottom := container.NewVBox(widget.NewSeparator(), w.status.Content)
	w.stage = container.NewBorder(w.headline.Content, w.footer.Content, nil, nil, w.tabs.Content)
	w.frame = container.NewBorder(top, bottom, w.sidebar.Content, nil, w.stage)
	w.events = &events{
		out: config.Events, host: h, state: w.lab, dialogs: w.dialogs, charts: w.charts, frame: w.frame,
		main: w.tabs.MainPane(), strip: w.footer.Strip(), sliders: w.sidebar.Sliders(), headline: w.headline,
	}
	w.fyne.SetContent(container.NewStack(w.frame, w.charts.Layer))
	w.fyne.SetOnDropped(w.onDropped)
	w.fyne.Canvas().AddShortcut(&fyne.ShortcutPaste{}, w.onPaste)
	w.fyne.SetCloseIntercept(w.Quit)
	w.fyne.SetMaster()
	w.fyne.Resize(config.Size)
	return w
}

// Run shows the window until it is closed. argument is a file, a link or an
// instance's name to open, or empty.
func (w *Window) Run(argument string) {
	if link.Is(argument) {
		w.lab.Begin("")
		w.FollowLink(argument)
	} else {
		w.lab.Begin(argument)
	}
	w.update()
	w.fyne.Resize(w.config.Size) // again, now that the parts that are not needed take no room
	w.fyne.CenterOnScreen()
	w.fyne.ShowAndRun()
	w.QuitNow()
}

// HomeChanged is as in lab.State.
func (w *Window) HomeChanged() { w.lab.HomeChanged() }

func (w *Window) update() {
	if w.closed || w.lab.Instance() == nil {
		return
	}
	// A new result's words wait for its picture, which saves a repaint on the way there.
	if w.lab.Solving.AwaitsPicture() && w.charts.Prepare(w.lab.Matches) {
		return
	}
	w.updateLook()
	if title := w.lab.Instance().Name + " – Shoplab"; title != w.fyne.Title() {
		w.fyne.SetTitle(title)
	}
	w.toolbar.Update()
	notesResized, slidersResized := w.notes.Update(), w.presented.Update()
	if notesResized || slidersResized {
		w.frame.Refresh()
	}
	if notesResized {
		w.frame.Refresh() // wrapped text knows its height only once it has a width
	}
	widgets.SetVisibleIn(w.frame, w.sidebar.Content, w.sidebar.Wanted())
	w.sidebar.Update()
	if w.headline.Update() {
		w.stage.Refresh()
	}
	widgets.SetVisibleIn(w.stage, w.footer.Content, w.footer.Wanted())
	w.footer.Update()
	w.tabs.Update()
	w.charts.Update()
	w.status.Update()
	w.menus.Update()
	w.dropLostFocus()
	w.dialogs.Update()
	w.events.update()
}

// onPainted lets the solve go on once the frame with its first picture is done.
func (w *Window) onPainted(pane *chartpane.Pane) {
	w.events.painted(pane)
	if shown := pane.Painter().Shows(); w.lab.Matches(shown) {
		w.config.Dispatch(func() {
			if w.lab.Matches(shown) {
				w.lab.Solving.Pictured()
			}
		})
	}
}

// onPointed updates the little that depends on the pointer.
func (w *Window) onPointed() {
	w.status.Update()
	w.events.update()
}

func (w *Window) updateLook() {
	want := w.theme
	want.Dark, want.Large = w.lab.Prefs.Dark(), w.lab.Display.On(display.Presenting)
	if want == w.theme {
		return
	}
	if want.Large != w.theme.Large {
		w.setFullScreen(want.Large)
	}
	w.theme = want
	w.app.Settings().SetTheme(want)
}

// setFullScreen keeps the window's size itself: Fyne forgets it when the theme changes.
func (w *Window) setFullScreen(full bool) {
	if w.config.AskFullScreen != nil {
		w.fyne.Canvas().Unfocus()
		w.config.AskFullScreen(full)
		return
	}
	if full {
		w.windowed = w.fyne.Canvas().Size()
	}
	w.fyne.SetFullScreen(full)
	w.fyne.Canvas().Unfocus()
	w.menus.Show(!full)
	if !full {
		w.fyne.Resize(w.windowed)
	}
}

// FullScreenChanged hears that Config.AskFullScreen was granted, or that the full screen was left.
// If it is refused the menus stay, since a tablet has no other way out of a presentation.
func (w *Window) FullScreenChanged(full bool) {
	w.menus.Show(!full)
	if !full {
		w.lab.Display.Set(display.Presenting, false)
	}
}

// Canvas is what the window is drawn on.
func (w *Window) Canvas() fyne.Canvas { return w.fyne.Canvas() }

// dropLostFocus takes the keyboard from a control that was hidden or disabled,
// which would otherwise keep answering Enter and Space.
func (w *Window) dropLostFocus() {
	button, ok := w.fyne.Canvas().Focused().(*widgets.Button)
	if ok && (button.Disabled() || w.app.Driver().AbsolutePositionForObject(button).IsZero()) {
		w.fyne.Canvas().Unfocus()
	}
}
