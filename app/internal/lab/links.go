package lab

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/app/internal/lab/display"
	"shoplab/app/internal/lab/lessons"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/lesson"
	"shoplab/app/internal/link"
	"shoplab/app/internal/phrase"
	"shoplab/solver"
)

// Link returns the link to what is on screen, for the Shoplab at an address. What it
// cannot hold goes into the notes.
func (s *State) Link(address string) (string, error) {
	doc := s.wholeWork()
	if s.Solving.Stale() || s.Solving.Busy() {
		doc.Result = nil
	}
	outline, notes := doc.Outline()
	place := link.Place{
		Page:       s.Display.Page().Name,
		SideBySide: s.Display.On(display.SideBySide), AsTable: s.Display.On(display.AsTable),
	}
	if at := s.Lessons.Place(); at.Lesson != nil {
		place.Step = &link.Step{Lesson: at.Lesson.Title, Title: at.Lesson.Steps[at.Step].Title, Index: at.Step}
	}
	text, err := link.Link{Outline: outline, Place: place}.At(address)
	if err != nil {
		return "", err
	}
	if left := doc.Handiwork(); left != nil {
		notes = append(notes, "The link leaves out "+strings.Join(left, ", ")+". File > Save lab keeps everything.")
	}
	s.Notices.Withdraw(func(note string) bool { return slices.Contains(s.linkNotes, note) })
	s.Notices.AddNotes(notes)
	s.linkNotes = notes
	s.core.Say("Copied a link of " + phrase.Count(len(text), "character") + ".")
	return text, nil
}

// An openedLink is one that has been read, with the reader's copy of its lesson.
type openedLink struct {
	link.Link
	lesson lessons.Place
	// asInLesson says that the instance and the settings are those of the lesson's step.
	asInLesson bool
}

// FollowLink puts a link's experiment on screen. If the user has work to lose, ask
// gets a question first, and what to call if the answer is yes. handedOut are the lecturer's lessons.
func (s *State) FollowLink(text string, handedOut []*lesson.Lesson, ask func(question string, yes func())) {
	known := s.Lessons.Known(handedOut...)
	s.Work.Start(&s.core.Opening, func(*task.Task) func() {
		v, err := s.readLink(text, known)
		return func() {
			if err != nil {
				s.core.Fail("This link cannot be opened", err)
			} else if loss := s.lossTo(v.Outline); loss != "" {
				name, method := v.Outline.Instance.Name, v.Outline.Settings.Method.Title()
				ask(fmt.Sprintf("The link opens %.80s with %s. %s", name, method, loss), func() { s.showLink(v) })
			} else {
				s.showLink(v)
			}
		}
	})
}

// readLink may run on any goroutine.
func (s *State) readLink(text string, known []*lesson.Lesson) (openedLink, error) {
	l, err := link.Parse(text)
	v := openedLink{Link: l}
	if err != nil || l.Step == nil {
		return v, err
	}
	v.lesson = lessons.Find(known, l.Step.Lesson, l.Step.Title, l.Step.Index)
	if v.lesson.Lesson != nil {
		setup := v.lesson.Setup()
		in, err := s.Lessons.InstanceOf(setup)
		sameShop := err == nil && in.Fingerprint() == l.Outline.Instance.Fingerprint()
		v.asInLesson = sameShop && setup.Settings == l.Outline.Settings
	}
	return v, nil
}

// lossTo says what an outline would replace, or nothing if the user has made nothing.
func (s *State) lossTo(outline labfile.Outline) string {
	name := s.Instance().Name
	if made := s.wholeWork().Handiwork(); made != nil {
		return fmt.Sprintf("It replaces your work on %s: %s. To keep that, cancel and choose File > Save lab.",
			name, strings.Join(made, ", "))
	}
	if s.hasOwnSettings() && s.Settings() != outline.Settings {
		return fmt.Sprintf("It replaces your settings for %s. To keep them, cancel and choose File > Save lab.", name)
	}
	return ""
}

// hasOwnSettings reports whether the sliders are not as a preset, a lesson or a link has left them.
func (s *State) hasOwnSettings() bool {
	settings := s.Settings()
	at := s.Lessons.Place()
	asInLesson := at.Lesson != nil && settings == at.Setup().Settings
	if asInLesson || settings == s.linked {
		return false
	}
	preset, differences := settings.NearestPreset()
	return len(differences) > 0 || settings.HasOwn() || settings.Seed != preset.Settings(settings.Method).Seed
}

func (s *State) showLink(v openedLink) {
	outline := v.Outline
	s.core.Opening.Drop()
	s.keepHandiwork()
	s.setInstance(outline.Instance)
	s.Library.Keep(outline.Instance)
	s.Sliders.Adopt(outline.Settings)
	s.linked = s.Settings()
	s.Lessons.Resume(v.lesson)
	s.turnTo(v)

	_, notes := outline.With(nil)
	if v.Step != nil && v.lesson.Lesson == nil {
		notes = append(notes, fmt.Sprintf("The link is to the step %.80q of the lesson %.80q, which you do not have. "+
			"Its experiment is open. With the lesson's file, choose Lessons > Open a lesson and follow the link again.",
			v.Step.Title, v.Step.Lesson))
	}
	s.Notices.SetNotes(notes)
	if outline.Stored != nil {
		s.Solving.Adopt(outline.Stored)
	} else if !s.Solving.Propose(func() { s.finishLink(v) }) && outline.Settings.Method != solver.Program {
		s.Notices.AddNotes([]string{waitingNote + phrase.About(s.Solving.Estimate()) + "). Press Run to see it."})
	}
	s.core.Say("Opened the link.")
}

const waitingNote = "A quick rule's schedule stands in for the link's result, which takes time ("

// turnTo shows the link's page.
func (s *State) turnTo(v openedLink) {
	s.Display.LoadFrom(&labfile.Lab{Screen: labfile.Screen{View: v.Outline.View}})
	if v.Page != "" {
		s.Display.ShowNamed(v.Page)
	}
	s.Display.Set(display.SideBySide, v.SideBySide)
	s.Display.Set(display.AsTable, v.AsTable)
}

// finishLink selects the link's run and step, if the result that has come is the link's.
func (s *State) finishLink(v openedLink) {
	s.Notices.Withdraw(func(note string) bool { return strings.HasPrefix(note, waitingNote) })
	result := s.Result()
	if s.Settings() != s.linked || s.linked.Method == solver.Program || result == nil || !result.Complete() {
		return
	}
	doc, notes := v.Outline.With(result)
	s.Notices.AddNotes(notes)
	s.Runs.Select(doc.Phase, doc.Run)
	switch {
	case doc.Replay != nil:
		s.Stage.LoadFrom(doc)
		s.turnTo(v) // a replay brings up a page of its own choice
	case v.asInLesson && s.Lessons.Place() == v.lesson && !strings.HasPrefix(v.lesson.Setup().Action, "replay"):
		s.act(v.lesson.Setup()) // the step's text is about its pins or its sweep
	}
}
