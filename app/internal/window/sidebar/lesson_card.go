package sidebar

import (
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/lessons"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
)

// lessonCard shows a lesson's step above the sliders.
type lessonCard struct {
	env        Env
	content    *fyne.Container
	title      *widgets.Line
	text       *widgets.Prose
	scroll     *container.Scroll
	back, next *widgets.Button
	buttons    *fyne.Container
	shown      lessons.Place
}

func newLessonCard(env Env) *lessonCard {
	c := &lessonCard{env: env, title: widgets.NewLine("", widgets.ColorNameQuiet), text: widgets.NewProse()}
	c.scroll = container.NewVScroll(c.text)
	c.back = ui.Button(env.Host, "Back", theme.NavigateBackIcon(), "The previous step (Page Up).",
		func() { env.Lessons.Turn(-1) })
	c.next = ui.Button(env.Host, "Next", theme.NavigateNextIcon(),
		"The next step (Page Down), or after the last the next lesson of the course.", env.Lessons.GoOn)
	c.next.IconPlacement, c.next.Importance = widget.ButtonIconTrailingText, widget.HighImportance
	closeButton := ui.Button(env.Host, "Close", nil,
		"End the lesson, and bring back the work that it has set aside.", env.Lessons.Close)
	c.buttons = container.NewHBox(closeButton, layout.NewSpacer(), c.back, c.next)
	card := container.NewBorder(c.title, container.NewVBox(c.buttons, widget.NewSeparator()), nil, nil, c.scroll)
	c.content = container.New(c, card)
	c.content.Hide()
	return c
}

// update reports whether the step has changed.
func (c *lessonCard) update() bool {
	place := c.env.Lessons.Place()
	if place == c.shown {
		return false
	}
	c.shown = place
	if place.Lesson != nil {
		step := place.Lesson.Steps[place.Step]
		title := fmt.Sprintf("%s · %d of %d", place.Lesson.Title, place.Step+1, len(place.Lesson.Steps))
		c.title.Present(title, widgets.ColorNameQuiet)
		c.text.SetMarkdown("## " + step.Title + "\n\n" + c.env.System.Keys(step.Text))
		c.scroll.ScrollToTop()
		widgets.SetEnabled(place.Step > 0, c.back)
		widgets.SetEnabled(!place.AtEnd() || place.Lesson.Next != nil, c.next)
		if place.AtEnd() && place.Lesson.Next != nil {
			c.next.SetText("Next lesson")
		} else {
			c.next.SetText("Next")
		}
		c.buttons.Refresh()
	}
	widgets.SetVisible(c.content, place.Lesson != nil)
	return true
}

// MinSize gives the card the height of its text, as far as that leaves room for
// some sliders.
func (c *lessonCard) MinSize(objects []fyne.CanvasObject) fyne.Size {
	c.text.FitWidth(sidebarWidth * widgets.Em())
	frame := objects[0].MinSize().Height - c.scroll.MinSize().Height
	const share = 0.62
	return fyne.NewSize(0, min(frame+c.text.MinSize().Height, share*c.env.Host.Canvas().Size().Height))
}

// Layout is part of fyne.Layout.
func (*lessonCard) Layout(objects []fyne.CanvasObject, size fyne.Size) { objects[0].Resize(size) }
