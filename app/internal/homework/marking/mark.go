package marking

import (
	"context"
	"fmt"
	"path"
	"regexp"
	"slices"
	"strings"
	"time"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/homework/handin"
	"shoplab/internal/storage"
)

// Options say how [Mark] and [Grades.Write] go about their work. The zero value is fine.
type Options struct {
	// ProofTime, unless 0, takes the place of a minute as the most that one student's optimum may take.
	ProofTime time.Duration
	// Progress, unless nil, is told how many students are done, one call at a time.
	Progress func(done, total int)
}

// Mark marks the files in handIns, which are folders, zips or single files. A file that is
// bad gets a remark. The error is for hand-ins that cannot be listed, or a context that has ended.
func Mark(
	ctx context.Context, store storage.Store, set *homework.Set, handIns []string, options Options,
) (*Grades, error) {
	pile, err := handin.Open(ctx, store, handIns...)
	if err != nil {
		return nil, err
	}
	defer pile.Close()
	grades := &Grades{Plan: set.Plan, Rows: make([]Row, len(set.Assignments))}
	for i, assignment := range set.Assignments {
		grades.Rows[i].Assignment = assignment
	}
	marker := marker{plan: set.Plan, proofTime: options.ProofTime, owners: ownersOf(set)}
	files := grades.filesByStudent(ctx, grades.withoutSets(pile.Files), marker.owners)
	err = homework.ForEach(ctx, len(files), options.Progress, func(ctx context.Context, i int) error {
		return marker.mark(ctx, &grades.Rows[i], files[i])
	})
	if err != nil {
		return nil, err
	}
	return grades, nil
}

// ofASet matches the paths that making and marking a set write.
var ofASet = regexp.MustCompile(`^(set\.json$|(questions|answers)\.pdf$|(students|answers|marks(-\d+)?)/)`)

// withoutSets keeps a set's own answers from passing for a class's, should the hand-ins' folder hold the set.
func (g *Grades) withoutSets(files []handin.File) []handin.File {
	for _, file := range slices.Clone(files) {
		dir, name := path.Split(file.Path)
		isAnswer := func(other handin.File) bool { return strings.HasPrefix(other.Path, dir+"answers/") }
		if name != "set.json" || !slices.ContainsFunc(files, isAnswer) {
			continue
		}
		count := len(files)
		files = slices.DeleteFunc(files, func(other handin.File) bool {
			inner, within := strings.CutPrefix(other.Path, dir)
			return within && ofASet.MatchString(inner)
		})
		g.Strays = append(g.Strays, Stray{
			File:   file.Path,
			Remark: fmt.Sprintf("It is a set of homework, so its %d files are not marked.", count-len(files)),
		})
	}
	return files
}

const renameAdvice = "Rename it with the name or id of its student, and mark again."

// filesByStudent returns each student's files, and notes the strays.
func (g *Grades) filesByStudent(ctx context.Context, all []handin.File, owners owners) [][]handin.File {
	people := make([]handin.Person, len(g.Rows))
	for i, row := range g.Rows {
		people[i] = handin.Person{Name: row.Name, ID: row.ID, File: row.File}
	}
	files := make([][]handin.File, len(people))
	for _, match := range handin.MatchAll(all, people) {
		if len(match.People) == 1 {
			files[match.People[0]] = append(files[match.People[0]], match.File)
			continue
		}
		fits := "It fits no student"
		if len(match.People) > 1 {
			fits = g.noteShared(match)
		}
		g.Strays = append(g.Strays, Stray{match.Path, sentences(fits, owners.clue(ctx, match.File), renameAdvice), true})
	}
	return files
}

// noteShared says which students a file fits. If they are few, their own rows tell of it too.
func (g *Grades) noteShared(match handin.Match) string {
	const mostNamed = 4
	var names []string
	for _, i := range match.People[:min(len(match.People), mostNamed)] {
		names = append(names, g.Rows[i].Label())
	}
	if more := len(match.People) - len(names); more > 0 {
		names = append(names, fmt.Sprintf("and %d more", more))
	} else {
		for _, i := range match.People {
			g.Rows[i].aside = sentences(g.Rows[i].aside, "Not marked, as it also fits another student: "+match.Path)
		}
	}
	return fmt.Sprintf("It fits %d students: %s", len(match.People), strings.Join(names, "; "))
}
