package marking

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
)

// A Verdict is a student's result.
type Verdict string

// The verdicts.
const (
	Right      Verdict = "right"
	Wrong      Verdict = "wrong"
	Infeasible Verdict = "infeasible"
	Unreadable Verdict = "unreadable"
	Missing    Verdict = "missing"
	// Undecided is the lack of a verdict, for a feasible schedule that could not be shown to be right or wrong.
	Undecided Verdict = "undecided"
)

// bestFirst orders the verdicts.
var bestFirst = []Verdict{Right, Undecided, Wrong, Infeasible, Unreadable, Missing}

// Grades are the marks of a class.
type Grades struct {
	Plan homework.Plan
	// Rows are in the order of the roster.
	Rows []Row
	// Strays are the files that were marked for nobody.
	Strays []Stray
}

// A Row is one student's mark.
type Row struct {
	homework.Assignment
	Outcome
	// Files are all that are the student's.
	Files []string
	// Optimum is what was proved about the student's instance.
	Optimum Optimum
	// copyOf and aside are for the lecturer alone. The first has the other
	// students whose instances some of the files are about.
	copyOf []string
	aside  string
}

// A Stray is a file that was marked for nobody.
type Stray struct {
	File, Remark string
	// needsName says that it fits no student, or several.
	needsName bool
}

// FullRemark is the remark of the grade sheet.
func (r Row) FullRemark() string {
	if r.copyOf == nil {
		return sentences(r.Remark, r.aside)
	}
	return sentences(r.Remark, "That instance is of "+strings.Join(r.copyOf, " and of "), r.aside)
}

func (r *Row) noteCopyOf(owner homework.Student) {
	if !slices.Contains(r.copyOf, label(owner)) {
		r.copyOf = append(r.copyOf, label(owner))
	}
}

// origin is that of the schedule that counts.
func (r Row) origin() labfile.Origin {
	if r.Given == nil {
		return labfile.Origin{}
	}
	return r.Given.Origin
}

// madeBy returns "hand" or a method's name if the file tells.
func (r Row) madeBy() string {
	if r.origin().ByHand {
		return "hand"
	}
	return string(r.origin().Method)
}

// Flag says in a word or two why a mark may not be for the student's own work, if there is a reason.
func (r Row) Flag() string {
	switch {
	case r.copyOf != nil:
		return "copy"
	case r.origin().Method != "":
		return "by " + r.madeBy()
	}
	return ""
}

// Label returns the student's name, with their id if they have one.
func (r Row) Label() string { return label(r.Student) }

func label(student homework.Student) string {
	if student.ID == "" {
		return student.Name
	}
	return student.Name + " (" + student.ID + ")"
}

// Summary counts the verdicts, and then whatever needs the lecturer's eye.
func (g *Grades) Summary() string {
	verdicts := map[Verdict]int{}
	var copies, solved, unnamed int
	for _, row := range g.Rows {
		verdicts[row.Verdict]++
		if row.copyOf != nil {
			copies++
		}
		if row.origin().Method != "" {
			solved++
		}
	}
	for _, stray := range g.Strays {
		if stray.needsName {
			unnamed++
		}
	}
	var counts []string
	for _, verdict := range bestFirst {
		if verdicts[verdict] > 0 || verdict == Right {
			counts = append(counts, fmt.Sprintf("%d %s", verdicts[verdict], verdict))
		}
	}
	return sentences(strings.Join(counts, ", "),
		counted(copies, "student", "handed in a copy of another's file"),
		counted(solved, "student", "handed in a schedule that Shoplab made"),
		counted(unnamed, "file", "could not be matched to a student: rename, and mark again"))
}

// counted is empty for a count of 0.
func counted(count int, noun, predicate string) string {
	if count == 0 {
		return ""
	}
	return phrase.Count(count, noun) + " " + predicate
}

// sentences joins texts on one line, each with its full stop.
func sentences(texts ...string) string {
	var whole []string
	for _, text := range texts {
		text = strings.Join(strings.Fields(text), " ")
		if text != "" {
			whole = append(whole, strings.TrimSuffix(text, ".")+".")
		}
	}
	return strings.Join(whole, " ")
}
