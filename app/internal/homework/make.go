package homework

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"shoplab/instances"
	"shoplab/internal/sheet"
	"shoplab/internal/storage"
	"shoplab/viz"
)

// Options say how [Make] goes about its work. The zero value is fine.
type Options struct {
	// Replace allows an earlier set in the folder to be replaced.
	Replace bool
	// Add keeps the students of an earlier set, with their instances, and adds those
	// that it lacks. The plan must be that set's.
	Add bool
	// Progress, unless nil, is told how many of the steps are done, one call at a time.
	Progress func(done, total int)
}

// Make gives each student an instance, and writes the set into a folder. An instance depends on the
// plan and on its student's id, or else name. Nothing is written until every sheet is drawn.
func Make(
	ctx context.Context, store storage.Store, dir string, students []Student, plan Plan, options Options,
) (*Set, error) {
	target, err := openFolder(store, dir)
	if err != nil {
		return nil, err
	}
	if err := target.admit(plan, options); err != nil {
		return nil, err
	}
	m := &maker{title: titleOf(dir), students: slices.Clone(students)}
	if options.Add && target.earlier != nil {
		m.keep(target.earlier.Assignments)
	}
	if err := checkStudents(m.students); err != nil {
		return nil, err
	}
	set := &Set{Plan: plan, Notes: nameFiles(m.students)}
	var names []string
	for _, student := range m.students {
		names = append(names, student.File)
	}
	if err := target.checkRoom(names); err != nil {
		return nil, err
	}
	m.progress = counter{total: stepsFor(names), report: options.Progress}
	files, err := m.prepare(ctx, set)
	if err != nil {
		return nil, err
	}
	if err := target.write(ctx, set, files, m.progress.step); err != nil {
		return nil, err
	}
	return set, nil
}

// titleOf names every instance of a set.
func titleOf(dir string) string {
	if title := fileName(filepath.Base(dir), 60); title != "_" {
		return title
	}
	return "homework"
}

// A maker works out the files of a set.
type maker struct {
	title    string
	students []Student
	// kept has the instances of an earlier set, by their students' identities.
	kept     map[string]*instances.Instance
	progress counter
}

// stepsFor counts each student's exercise, their page in both long PDFs, and every file that is written.
func stepsFor(names []string) int { return 3*len(names) + len(pathsFor(names)) }

// keep puts the earlier set's students who are missing from the roster before it.
func (m *maker) keep(earlier []Assignment) {
	var before, missing []Student
	for _, a := range earlier {
		before = append(before, a.Student)
	}
	listed := map[string]bool{}
	for _, identity := range identities(m.students) {
		listed[identity] = true
	}
	m.kept = map[string]*instances.Instance{}
	for i, identity := range identities(before) {
		m.kept[identity] = earlier[i].Instance
		if !listed[identity] {
			missing = append(missing, before[i])
		}
	}
	m.students = append(missing, m.students...)
}

// prepare fills in the set's assignments, and returns its files with the long PDFs last.
func (m *maker) prepare(ctx context.Context, set *Set) ([]file, error) {
	handouts, own, err := m.handouts(ctx, set.Plan)
	if err != nil {
		return nil, err
	}
	for _, h := range handouts {
		set.Assignments = append(set.Assignments, Assignment{h.Student, h.in})
	}
	long, notes, err := m.longPDFs(ctx, handouts)
	set.Notes = slices.Concat(set.Notes, notes, noteOnRepeats(set.Assignments))
	return append(own, long...), err
}

// handouts returns each student's, and all their own files.
func (m *maker) handouts(ctx context.Context, plan Plan) ([]handout, []file, error) {
	b, err := bandOf(ctx, plan)
	if err != nil {
		return nil, nil, err
	}
	handouts := make([]handout, len(m.students))
	files := make([][]file, len(m.students))
	identity := identities(m.students)
	err = ForEach(ctx, len(handouts), nil, func(ctx context.Context, i int) (err error) {
		handouts[i], err = m.handoutFor(ctx, b, m.students[i], identity[i])
		if err == nil {
			files[i], err = handouts[i].files(ctx)
		}
		if err != nil {
			return fmt.Errorf("the sheet of %s: %w", sheet.Quote(m.students[i].Name), err)
		}
		m.progress.step()
		return nil
	})
	return handouts, slices.Concat(files...), err
}

// handoutFor draws an instance, unless the student has one already.
func (m *maker) handoutFor(ctx context.Context, b *band, student Student, identity string) (h handout, err error) {
	h = handout{Student: student, grid: b.grid()}
	if in := m.kept[identity]; in != nil {
		h.exercise, err = b.plan.solve(ctx, in)
	} else {
		h.exercise, err = b.exerciseFor(ctx, identity)
	}
	if err != nil {
		return h, err
	}
	h.in.Name, h.answer.Instance.Name = m.title, m.title
	return h, nil
}

// longPDFs returns all answers and all questions, with the first few notes on what their pages have no room for.
func (m *maker) longPDFs(ctx context.Context, handouts []handout) (files []file, notes []string, err error) {
	files = []file{{path: answersFile}, {path: questionsFile}}
	charts := []viz.Chart{viz.WorksheetAnswer, viz.Worksheet}
	ofFile := make([][]string, len(files))
	err = ForEach(ctx, len(files), nil, func(ctx context.Context, i int) (err error) {
		title := m.title + ": " + charts[i].Title()
		files[i].data, ofFile[i], err = printed(ctx, title, handouts, charts[i], m.progress.step)
		return err
	})
	const mostNotes = 5
	all := sortedOnce(ofFile...)
	for _, note := range all[:min(len(all), mostNotes)] {
		notes = append(notes, "Look through the sheets. "+note)
	}
	return files, notes, err
}

// sortedOnce returns the texts of the lists in order, without repeats.
func sortedOnce(lists ...[]string) []string {
	all := slices.Concat(lists...)
	slices.Sort(all)
	return slices.Compact(all)
}

// noteOnRepeats tells of equal instances. Drawing again would make one student's depend on another.
func noteOnRepeats(assignments []Assignment) []string {
	seen := map[string]bool{}
	for _, a := range assignments {
		seen[a.Instance.Fingerprint()] = true
	}
	if len(seen) == len(assignments) {
		return nil
	}
	return []string{fmt.Sprintf("The %d students have only %d different shops. More jobs, or another seed, "+
		"would help.", len(assignments), len(seen))}
}
