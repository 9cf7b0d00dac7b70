package sidebar

import (
	"time"

	"fyne.io/fyne/v2"

	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/widgets"
)

// typingPause is how long a rest between two keys makes what follows another step to undo.
const typingPause = 2 * time.Second

// A textField holds a formula or a command. Every key reaches the settings, and Undo is theirs.
type textField struct {
	*widgets.Entry
	sliders   *sliders.Sliders
	lastKey   time.Time
	following bool // the text is being set, not typed
}

func newTextField(env Env) *textField {
	f := &textField{Entry: widgets.NewEntry(""), sliders: env.Sliders}
	f.TextStyle.Monospace = true
	f.OnChanged, f.OnShortcut = f.onChanged, f.onShortcut
	f.OnFocus = func(bool) { env.Sliders.Release() }
	f.OnSubmitted = func(string) { env.Host.Canvas().Unfocus() }
	return f
}

func (f *textField) onChanged(text string) {
	if f.following {
		return
	}
	if time.Since(f.lastKey) > typingPause {
		f.sliders.Release()
	}
	f.lastKey = time.Now()
	f.sliders.Write(text)
}

func (f *textField) onShortcut(shortcut fyne.Shortcut) bool {
	switch shortcut.(type) {
	case *fyne.ShortcutUndo:
		f.sliders.Go(-1)
	case *fyne.ShortcutRedo:
		f.sliders.Go(1)
	default:
		return false
	}
	return true
}

// put replaces the whole text, as a step of its own.
func (f *textField) put(text string) {
	f.sliders.Release()
	f.sliders.Write(text)
	f.sliders.Release()
}

func (f *textField) update() {
	if text := f.sliders.Text(); text != f.Text {
		f.following = true
		f.Replace(text)
		f.following, f.CursorColumn = false, len([]rune(text))
		f.Refresh()
	}
}
