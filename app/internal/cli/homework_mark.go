package cli

import (
	"errors"
	"fmt"
	"time"

	"shoplab/app/internal/homework"
	grading "shoplab/app/internal/homework/marking"
	"shoplab/internal/storage"
)

type homeworkMarkCommand struct {
	Folder    string        `arg:"" help:"The set that homework make wrote, such as week3."`
	HandIns   []string      `arg:"" name:"handed-in" help:"A folder or a zip of the students' files, or the files themselves."`
	ProveTime time.Duration `placeholder:"1m" help:"Prove each student's optimum for at most this long."`
	JSON      bool          `group:"Output" help:"Print JSON instead of text."`
	NoFiles   bool          `group:"Output" help:"Write no grade sheet and no feedback into the set's folder."`
	Export    exportFlags   `embed:""`
}

func (*homeworkMarkCommand) Help() string {
	return `A file is a student's if their name or id is in its name or its folder's. One that fits no student, ` +
		`or several, is listed and not marked. Of a student's several schedules the worst counts. ` +
		`A lab file is marked on its work by hand, or else on the schedule that was on screen. ` +
		`The grade sheet and the feedback go into a new folder within the set's: marks, then marks-2.

Examples:

	shoplab homework mark week3 handed-in
	shoplab homework mark week3 moodle.zip --json --no-files`
}

// Validate is called by kong.
func (c *homeworkMarkCommand) Validate() error { return proofFlags{ProveTime: c.ProveTime}.Validate() }

func (c *homeworkMarkCommand) Run(s *session) error {
	store := storage.Disk()
	set, err := homework.Open(store, c.Folder)
	if err != nil {
		return err
	}
	ctx, end := s.work()
	grades, err := grading.Mark(ctx, store, set, c.HandIns, c.options(s, "Marking"))
	end()
	if err != nil {
		return err
	}
	err = errors.Join(c.print(s, grades), c.Export.export(s, grades.Sheet()))
	if c.NoFiles {
		return err
	}
	ctx, end = s.work()
	folder, unwritten := grades.Write(ctx, store, c.Folder, c.options(s, "Writing feedback"))
	end()
	return errors.Join(err, s.wrote("the grade sheet and the feedback into "+folder, unwritten))
}

func (c *homeworkMarkCommand) options(s *session, doing string) grading.Options {
	return grading.Options{ProofTime: c.ProveTime, Progress: func(done, total int) {
		s.progress(func() string { return fmt.Sprintf("%s: %d of %d", doing, done, total) })
	}}
}

func (c *homeworkMarkCommand) print(s *session, grades *grading.Grades) error {
	for _, stray := range grades.Strays {
		s.note(fmt.Sprintf("Not marked: %s. %s", stray.File, stray.Remark))
	}
	switch {
	case c.Export.takeStandardOutput():
	case c.JSON:
		return grades.WriteJSON(s.out)
	default:
		s.printf("%s\n%s\n", grades.Overview(), grades.Summary())
	}
	return nil
}
