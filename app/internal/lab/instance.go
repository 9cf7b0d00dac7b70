package lab

import (
	"slices"
	"strings"

	"shoplab/app/internal/lab/editing"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/solver"
	"shoplab/viz"
)

// use solves at once, however long it may take: the window is never empty.
func (s *State) use(in *instances.Instance) {
	s.switchTo(in)
	s.Notices.SetNotes(nil)
	s.Lessons.Abandon() // its numbers are those of another instance
	s.Sliders.SuitShop()
	s.Solving.Update()
}

// useAsLastKind is use for the kind of shop that the user last chose for the instance.
func (s *State) useAsLastKind(in *instances.Instance) {
	kind := s.Prefs.LastKind(in)
	other, err := in.As(kind)
	if err != nil || kind == in.Kind {
		s.use(in)
		return
	}
	s.use(other)
	remark := "Its kind is as you last chose: " + phrase.KindTitleAmong(kind, s.Shop.Kinds()) + ". "
	s.core.Say(strings.TrimSpace(remark + s.Notices.Message()))
}

// switchTo first keeps what the user has made of the instance before. What stays on
// screen does not count: it would push out the work that an earlier switch has kept.
func (s *State) switchTo(in *instances.Instance) {
	if s.Instance() != nil {
		dropped := s.wholeWork()
		dropped.Pins, dropped.Table, dropped.League = nil, nil, nil
		if dropped.Handiwork() != nil {
			s.keeper.KeepPrevious()
		}
	}
	s.setInstance(in)
}

func (s *State) setInstance(in *instances.Instance) {
	// A lesson's layout of the graph is no choice of the user's.
	chosen := s.Instance() != nil && s.Lessons.Place().Lesson == nil && !s.Display.GraphSuitsShop()
	s.Shop.Set(in)
	if !chosen {
		s.Display.SuitGraphToShop()
	}
	for _, part := range s.parts {
		part.Reset()
	}
}

// showResult puts a result on screen, with its instance and its settings.
func (s *State) showResult(result *solver.Result) {
	s.core.Opening.Drop()
	if result.Instance.Fingerprint() != s.Instance().Fingerprint() {
		s.switchTo(result.Instance)
	}
	if result.Instance != s.Instance() {
		copied := *result
		copied.Instance = s.Instance() // the same shop, read another time
		result = &copied
	}
	s.Stage.Leave()
	s.Explorer.Dismiss()
	s.Sliders.Adopt(result.Settings)
	s.Solving.Adopt(result)
}

// SetKind solves the shop as another kind. A lesson stays open, so that it can ask for just that.
func (s *State) SetKind(kind instances.Kind) {
	in, err := s.Instance().As(kind)
	if err != nil {
		s.core.Fail("The shop cannot be of this kind", err)
		return
	}
	if kind == s.Instance().Kind {
		return
	}
	s.core.Opening.Drop()
	s.Prefs.RememberKind(in)
	s.switchTo(in)
	s.core.Say(phrase.KindMeaning(kind))
	s.Sliders.SuitShop()
	s.Solving.Update()
}

// SetHarmless declares a part that is left out of the instance harmless, or takes that
// back. The work stays, and the library remembers.
func (s *State) SetHarmless(name string, harmless bool) {
	ignored := slices.DeleteFunc(slices.Clone(s.Instance().Ignored), func(other string) bool { return other == name })
	if harmless {
		ignored = append(ignored, name)
	}
	in, solving := s.Instance().WithIgnored(ignored...), s.Solving.Busy()
	s.Solving.Abandon()
	s.restore(s.wholeWork().WithInstance(in))
	if solving {
		s.Solving.Update()
	}
	s.Notices.Withdraw(func(note string) bool { return phrase.IsOutdated(note, in) })
	s.Library.Remember(in)
	s.core.Changed()
}

// GiveDueDates puts a copy of the instance on screen that has due dates from a
// tightness factor, and solves it for an objective.
func (s *State) GiveDueDates(factor float64, objective instances.Objective) error {
	dated, err := s.Instance().WithDueDates(factor)
	if err != nil {
		return err
	}
	dated.Name = strings.TrimSuffix(s.Instance().Name, "-dated") + "-dated"
	s.core.Tasks.Start(&s.core.Opening, func(*task.Task) func() {
		show := s.Library.Shelve([]*instances.Instance{dated}, nil)
		return func() {
			show()
			settings := s.Settings()
			settings.Objective = objective
			s.Sliders.Adopt(settings)
			s.Solving.Update()
		}
	})
	return nil
}

// NewDraft opens an instance in the editor. previewSize is that of its picture.
func (s *State) NewDraft(in *instances.Instance, previewSize viz.Size) *editing.Draft {
	return editing.NewDraft(s.core, in, s.previewLook(previewSize))
}

// NewImport begins to describe a file with a layout, or with the likeliest if that is empty.
func (s *State) NewImport(path, layout string, previewSize viz.Size) *editing.Import {
	read := func() (*formats.Preview, error) { return formats.PreviewFS(s.documents, path, layout) }
	open := func(layout string) { s.Files.OpenInstances(path, formats.Options{Layout: layout}) }
	return editing.NewImport(s.core, s.previewLook(previewSize), read, open)
}

func (s *State) previewLook(size viz.Size) editing.Look {
	return editing.Look{Size: size, View: func() viz.View { return s.onScreen(viz.View{}) }}
}
