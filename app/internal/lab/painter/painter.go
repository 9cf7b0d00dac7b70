package painter

import (
	"shoplab/app/internal/lab/export"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/viz"
)

// A Painter keeps one picture up to date, drawing off the UI thread. It draws
// one at a time and skips to the newest wish, so a drag never builds a queue.
type Painter struct {
	tasks        *task.Runner
	source       Source
	slot         task.Slot
	wanted, done painting
	picture      *viz.Picture
	problem      error
	drawn        int
}

// A Source has the charts.
type Source interface {
	// Snapshot returns a chart as the window shows it.
	Snapshot(chart viz.Chart) labfile.Snapshot
	// Pictured returns the work as an export of a chart shows it.
	Pictured(chart viz.Chart) *labfile.Lab
}

type painting struct {
	labfile.Snapshot
	size viz.Size
	// look is that of the file, if this is the preview of one. The size is then the room for it.
	look export.Look
}

func (p painting) render(scene viz.Scene) (*viz.Picture, error) {
	if p.look == (export.Look{}) {
		return viz.Render(scene, p.View(), p.size)
	}
	return viz.RenderPreview(scene, p.View(), p.look.Size.Options(p.look.Format), p.size.Width, p.size.Height)
}

func (p painting) sameSubject(other painting) bool {
	return p.Instance() == other.Instance() && p.View().Chart == other.View().Chart
}

// New returns a painter without a picture.
func New(tasks *task.Runner, source Source) *Painter { return &Painter{tasks: tasks, source: source} }

// Want asks for a chart as the state now has it. Asking again costs nothing.
func (p *Painter) Want(chart viz.Chart, size viz.Size) {
	p.want(painting{Snapshot: p.source.Snapshot(chart), size: size})
}

// WantExport asks for a chart as it would be exported, shrunk to a room in pixels.
func (p *Painter) WantExport(chart viz.Chart, look export.Look, width, height int) {
	doc := p.source.Pictured(chart)
	look.Apply(doc)
	p.want(painting{doc.Snapshot(), viz.Size{Width: width, Height: height}, look})
}

func (p *Painter) want(wanted painting) {
	p.wanted = wanted
	if !p.done.sameSubject(p.wanted) {
		p.picture, p.problem, p.done = nil, nil, painting{}
	}
	if p.Current() || p.slot.Busy() {
		return
	}
	job := p.wanted
	p.tasks.Start(&p.slot, func(t *task.Task) func() {
		var picture *viz.Picture
		scene, err := job.Scene(t.Context())
		if err == nil {
			picture, err = job.render(scene)
		}
		return func() {
			if job.sameSubject(p.wanted) {
				p.picture, p.problem, p.done = picture, err, job
				p.drawn++
			}
		}
	})
}

// Picture is nil until it is drawn, and again while the one at hand would be of
// another chart or instance. The error says why a drawing failed.
func (p *Painter) Picture() (*viz.Picture, error) { return p.picture, p.problem }

// Drawn counts the pictures so far.
func (p *Painter) Drawn() int { return p.drawn }

// Release forgets the picture of a chart that is out of sight.
func (p *Painter) Release() {
	p.picture, p.problem, p.wanted, p.done = nil, nil, painting{}, painting{}
}

// Current reports whether the picture is what was last asked for.
func (p *Painter) Current() bool {
	return p.done.size == p.wanted.size && p.done.look == p.wanted.look && p.done.Same(p.wanted.Snapshot)
}

// Wants returns the snapshot that was last asked for.
func (p *Painter) Wants() labfile.Snapshot { return p.wanted.Snapshot }

// Shows returns the snapshot that the picture was drawn from.
func (p *Painter) Shows() labfile.Snapshot { return p.done.Snapshot }
