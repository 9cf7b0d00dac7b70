package classroom

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/homework/marking"
	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/task"
	"shoplab/app/internal/parcel"
	"shoplab/internal/storage"
	"shoplab/viz"
)

// A ChosenSet is a folder, with its set of homework or the reason why it has none.
type ChosenSet struct {
	Dir string
	Set *homework.Set
	Err error
}

// A Marker marks what a class has handed in.
type Marker struct {
	core             *core.Core
	documents        storage.Store
	opening, marking task.Slot

	chosen   ChosenSet
	handIns  string
	grades   *marking.Grades
	lines    [][]string
	selected int
	feedback Sheet
	outcome  string
}

// NewMarker returns one without a set.
func NewMarker(c *core.Core, documents storage.Store) *Marker {
	return &Marker{core: c, documents: documents, selected: -1, feedback: Sheet{tasks: c.Tasks}}
}

// Set returns the one to mark, whose Dir is empty until one is chosen.
func (m *Marker) Set() ChosenSet { return m.chosen }

// HandIns returns the path of their folder or zip.
func (m *Marker) HandIns() string { return m.handIns }

// Outcome counts the verdicts, and says where the grade sheet and the feedback are.
func (m *Marker) Outcome() string { return m.outcome }

// Busy reports whether marking, or the writing of its files, is under way.
func (m *Marker) Busy() bool { return m.marking.Busy() }

// CanMark reports whether there is a set, and hand-ins for it.
func (m *Marker) CanMark() bool {
	return m.chosen.Set != nil && m.handIns != "" && !m.Busy() && !m.opening.Busy()
}

// forget drops the marks, which were of another set or of other hand-ins.
func (m *Marker) forget() {
	m.marking.Drop()
	m.feedback.clear(nil)
	m.grades, m.lines, m.selected, m.outcome = nil, nil, -1, ""
	m.core.Changed()
}

// ChooseSet opens the set in a folder.
func (m *Marker) ChooseSet(dir string) {
	m.forget()
	m.core.Tasks.Start(&m.opening, func(*task.Task) func() {
		set, err := homework.Open(m.documents, dir)
		return func() { m.chosen = ChosenSet{dir, set, err} }
	})
}

// ChooseHandIns takes a folder, a zip or a single file.
func (m *Marker) ChooseHandIns(path string) {
	m.handIns = path
	m.forget()
}

// Mark marks the hand-ins, and then writes the grade sheet and the feedback into the set's folder.
func (m *Marker) Mark() {
	if !m.CanMark() {
		return
	}
	m.forget()
	dir, handIns := m.chosen.Dir, []string{m.handIns}
	m.core.Tasks.StartShown(&m.marking, "Marking", func(t *task.Task) func() {
		var grades *marking.Grades
		set, err := homework.Open(m.documents, dir) // it may have been made anew since it was chosen
		if err == nil {
			grades, err = marking.Mark(t.Context(), m.documents, set, handIns, marking.Options{Progress: advancing(t)})
		}
		return func() {
			switch {
			case errors.Is(err, context.Canceled):
				m.outcome = "Stopped before all were marked."
			case err != nil:
				m.core.Fail("The homework could not be marked", err)
			default:
				m.chosen.Set = set
				m.show(grades)
				m.write(grades, dir)
			}
		}
	})
}

// advancing passes on how much of a task is done.
func advancing(t *task.Task) func(done, total int) {
	return func(done, total int) { t.Advance(float64(done) / float64(total)) }
}

// show begins with the first student who has a fault to see.
func (m *Marker) show(grades *marking.Grades) {
	m.grades, m.outcome = grades, grades.Summary()
	for _, stray := range grades.Strays {
		m.lines = append(m.lines, []string{stray.File, "not marked", "", "", "", ""})
	}
	for _, row := range grades.Rows {
		f := grades.Figures(row)
		m.lines = append(m.lines, []string{row.Label(), string(row.Verdict), row.Flag(), f.Value, f.Optimum, f.Above})
	}
	hasFault := func(row marking.Row) bool { return row.Verdict != marking.Right && row.Given != nil }
	m.Select(len(grades.Strays) + max(slices.IndexFunc(grades.Rows, hasFault), 0))
}

func (m *Marker) write(grades *marking.Grades, dir string) {
	m.core.Tasks.StartShown(&m.marking, "Writing feedback", func(t *task.Task) func() {
		out := parcel.For(m.documents)
		folder, err := grades.Write(t.Context(), out.Store, dir, marking.Options{Progress: advancing(t)})
		place := m.documents.Locate(folder)
		download, sendErr := out.Send(strings.TrimSuffix(filepath.Base(dir), ".zip") + "-marks") // whatever got done
		if download != "" {
			place = download + ", which was downloaded"
		}
		err = cmp.Or(sendErr, err)
		return func() {
			switch {
			case errors.Is(err, context.Canceled):
				m.outcome += " The grade sheet is in " + place + "; the feedback was stopped."
			case err != nil:
				m.core.Fail("The marks could not all be saved", err)
			default:
				m.outcome += " The grade sheet and the feedback are in " + place + "."
				m.core.Say(m.outcome)
			}
		}
	})
}

// Table has a line for each file that was marked for nobody, where it is not overlooked, and then for each student.
func (m *Marker) Table() (headings []string, lines [][]string) {
	headings = []string{"Student or file", "Verdict", "Note", "Value", "Optimum", "Above"}
	if m.grades == nil || m.grades.Plan.Settings == nil {
		return headings, m.lines
	}
	// A method's right answer is often far above the optimum, and a wrong one may be nearer.
	untilValue := slices.Index(headings, "Optimum")
	for _, line := range m.lines {
		lines = append(lines, line[:untilValue])
	}
	return headings[:untilValue], lines
}

// Selected returns the line of the table whose remark and feedback are shown, or -1.
func (m *Marker) Selected() int { return m.selected }

// Select shows a line of the table.
func (m *Marker) Select(line int) {
	if line < 0 || line >= len(m.lines) {
		return
	}
	m.selected = line
	m.feedback.clear(nil)
	grades := m.grades // which may be forgotten while the page is under way
	if student := line - len(grades.Strays); student >= 0 {
		m.feedback.show(0, func(ctx context.Context) (viz.Page, error) { return grades.Page(ctx, grades.Rows[student]) })
	}
	m.core.Changed()
}

// Remark gives the reason for the selected line's verdict.
func (m *Marker) Remark() string {
	if m.selected < 0 {
		return ""
	}
	if strays := m.grades.Strays; m.selected < len(strays) {
		return strays[m.selected].File + ": " + strays[m.selected].Remark
	}
	row := m.grades.Rows[m.selected-len(m.grades.Strays)]
	return row.Label() + ": " + row.FullRemark()
}

// Feedback has the selected student's schedule, with its fault marked.
func (m *Marker) Feedback() *Sheet { return &m.feedback }
