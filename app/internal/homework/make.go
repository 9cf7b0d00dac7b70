package homework

import (
	"context"
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"sync"

	"golang.org/x/sync/errgroup"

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
	m := &maker{title: titleOf(dir), students: slices.Clone(students), progress: options.Progress}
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
	files, err := m.prepare(ctx, set)
	if err != nil {
		return nil, err
	}
	if err := target.write(ctx, set, files, m.step); err != nil {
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

type maker struct {
	title    string
	students []Student
	// kept has the instances of an earlier set, by their students' identities.
	kept map[string]*instances.Instance

	mutex    sync.Mutex
	done     int
	progress func(done, total int)
}

// step counts a student's exercise, their page in each of the two long PDFs, or a file that is written.
func (m *maker) step() {
	const perStudent, longPDFs = 1 + 2 + 3, 2
	m.mutex.Lock()
	defer m.mutex.Unlock()
	m.done++
	if m.progress != nil {
		m.progress(m.done, perStudent*len(m.students)+longPDFs)
	}
}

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
	b, err := bandOf(ctx, set.Plan)
	if err != nil {
		return nil, err
	}
	handouts, own := make([]handout, len(m.students)), make([][]file, len(m.students))
	identity := identities(m.students)
	err = inParallel(ctx, len(handouts), func(ctx context.Context, i int) error {
		e, err := b.exerciseOn(ctx, m.kept[identity[i]], identity[i])
		if err == nil {
			e.in.Name, e.answer.Instance.Name = m.title, m.title
			handouts[i] = handout{m.students[i], e, b.grid()}
			own[i], err = handouts[i].files(ctx)
		}
		if err != nil {
			return fmt.Errorf("the sheet of %s: %w", sheet.Quote(m.students[i].Name), err)
		}
		m.step()
		return nil
	})
	if err != nil {
		return nil, err
	}
	for _, h := range handouts {
		set.Assignments = append(set.Assignments, Assignment{h.Student, h.in})
	}
	long, notes := []file{{path: answersFile}, {path: questionsFile}}, make([][]string, 2)
	charts := []viz.Chart{viz.WorksheetAnswer, viz.Worksheet}
	err = inParallel(ctx, len(long), func(ctx context.Context, i int) (err error) {
		long[i].data, notes[i], err = printed(ctx, m.title+": "+charts[i].Title(), handouts, charts[i], m.step)
		return err
	})
	const mostNotes = 5
	onSheets := slices.Compact(slices.Sorted(slices.Values(slices.Concat(notes...))))
	for _, note := range onSheets[:min(len(onSheets), mostNotes)] {
		set.Notes = append(set.Notes, "Look through the sheets. "+note)
	}
	set.Notes = append(set.Notes, noteOnRepeats(set.Assignments)...)
	return append(slices.Concat(own...), long...), err
}

func inParallel(ctx context.Context, count int, do func(ctx context.Context, i int) error) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := range count {
		group.Go(func() error { return do(ctx, i) })
	}
	return group.Wait()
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
