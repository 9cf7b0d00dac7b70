package tabs

import (
	"errors"
	"fmt"
	"slices"
	"strconv"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

const (
	curvePoints  = 9
	heatMapRows  = 5
	defaultSeeds = "3"
	firstSweep   = "dpc-penalty"
)

// sweepTab is the form that plans a sweep.
type sweepTab struct {
	env     Env
	x, y    *axisForm
	seeds   *widgets.Entry
	run     *widgets.Button
	offered ui.Selection
}

// An axisForm is one setting and its range.
type axisForm struct {
	offered          []solver.Setting
	optional         bool
	setting          *widgets.Select
	from, to, points *widgets.Entry
	chosen           int // in offered, or -1
}

func newSweepTab(env Env) *sweepTab {
	t := &sweepTab{env: env, x: newAxisForm(false, curvePoints), y: newAxisForm(true, heatMapRows)}
	t.seeds = widgets.NewEntry(defaultSeeds)
	t.run = ui.Button(env.Host, "Sweep", theme.MediaPlayIcon(),
		"Solve at every point, with the other settings as on the sliders. Click a point to load its settings.", t.start)
	t.run.Importance = widget.HighImportance
	t.seeds.OnFocus = ui.Hinted(env.Host,
		"Each point is solved with this many seeds, so that one seed's luck does not pass for an effect.")
	return t
}

func newAxisForm(optional bool, points int) *axisForm {
	f := &axisForm{optional: optional, from: widgets.NewEntry(""), to: widgets.NewEntry("")}
	f.points = widgets.NewEntry(strconv.Itoa(points))
	f.setting = widgets.NewSelect(nil, func(index int) {
		if optional {
			index--
		}
		f.choose(index)
	})
	return f
}

func (f *axisForm) row(label string, rest ...fyne.CanvasObject) fyne.CanvasObject {
	return container.NewHBox(append([]fyne.CanvasObject{
		widgets.Sized(3.2, 0, widgets.Caption(label)), widgets.Sized(13, 0, f.setting),
		widgets.Caption("from"), widgets.Sized(6, 0, f.from), widgets.Caption("to"), widgets.Sized(6, 0, f.to),
		widgets.Caption("in"), widgets.Sized(3.5, 0, f.points), widgets.Caption("points"), layout.NewSpacer(),
	}, rest...)...)
}

func (f *axisForm) offer(settings []solver.Setting, chosen int) {
	f.offered = settings
	labels := ui.Titles(settings, func(s solver.Setting) string { return s.Label })
	if f.optional {
		f.setting.PresentOptions(append([]string{"nothing else"}, labels...), chosen+1)
	} else {
		f.setting.PresentOptions(labels, chosen)
	}
	f.choose(chosen)
}

func (f *axisForm) choose(index int) {
	from, to := "", ""
	f.chosen = index
	if index >= 0 {
		setting := f.offered[index]
		if axis, err := experiment.NewAxis(setting.Name, curvePoints); err == nil {
			from, to = setting.Format(axis.From), setting.Format(axis.To)
		}
	}
	f.from.SetText(from)
	f.to.SetText(to)
	widgets.SetEnabled(index >= 0, f.from, f.to, f.points)
}

// axis returns nil if no setting is chosen.
func (f *axisForm) axis() (*experiment.Axis, error) {
	if f.chosen < 0 {
		return nil, nil
	}
	setting := f.offered[f.chosen]
	from, fromErr := setting.Parse(f.from.Text)
	to, toErr := setting.Parse(f.to.Text)
	points, pointsErr := ui.WholeNumber("points", f.points.Text)
	axis := &experiment.Axis{Name: setting.Name, From: from, To: to, Points: points}
	return axis, errors.Join(fromErr, toErr, pointsErr)
}

func (t *sweepTab) options(tabs *Tabs) fyne.CanvasObject {
	tabs.follow(t.update)
	return container.NewVBox(
		t.x.row("Vary", widgets.Caption("Seeds"), widgets.Sized(3.5, 0, t.seeds)),
		t.y.row("and", tabs.afterFirstRun(tabs.check(display.AsTable), t.run)))
}

func (t *sweepTab) update() {
	env := t.env
	if t.offered == ui.SelectionOf(env) {
		return
	}
	t.offered = ui.SelectionOf(env)
	numeric := env.Sweepable()
	sameName := func(a, b solver.Setting) bool { return a.Name == b.Name }
	if slices.EqualFunc(numeric, t.x.offered, sameName) && len(numeric) > 0 {
		return // the form keeps what was typed
	}
	first := slices.IndexFunc(numeric, func(s solver.Setting) bool { return s.Name == firstSweep || s.Free() })
	t.x.offer(numeric, min(max(first, 0), len(numeric)-1))
	t.y.offer(numeric, -1)
}

func (t *sweepTab) start() {
	x, xErr := t.x.axis()
	y, yErr := t.y.axis()
	seeds, seedsErr := ui.WholeNumber("seeds", t.seeds.Text)
	err := errors.Join(xErr, yErr, seedsErr)
	if x == nil {
		err = fmt.Errorf("%s has no numeric setting; choose another method", t.offered.Method.Title())
	}
	if err != nil {
		t.env.Dialogs.Fail("This sweep cannot be run", err)
		return
	}
	t.env.Experiments.RunSweep(*x, y, seeds)
}
