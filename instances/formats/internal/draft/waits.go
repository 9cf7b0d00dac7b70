package draft

import (
	"slices"
	"strings"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// IsNone recognises the machine of an operation that needs none.
func IsNone(machine string) bool { return strings.EqualFold(machine, "none") }

func isNoTime(text string) bool {
	number, _ := CutUnit(text)
	return IsBlank(text) || IsNone(text) || sameNumber(number, "0")
}

// markWaits finds the operations on "none", and on a word such as "wait" if several
// would have to take turns on it. A machine that the file lists is a real one.
func (b *builder) markWaits(classic bool) error {
	listed := map[string]bool{}
	for _, machine := range b.Details {
		listed[sheet.Key(machine.Name.Text)] = b.Listed || !IsNone(machine.Name.Text)
	}
	var waiting []*Op
	for j, job := range b.Jobs {
		for step := range job.Ops {
			op := &job.Ops[step]
			switch word := op.Machine.Text; {
			case op.Exact || isDigits(word) || !words.IsNoMachine(strings.ToLower(word)) || listed[sheet.Key(word)]:
			case IsNone(word):
				op.NoMachine = true
			case !classic && op.Others == nil:
				waiting = append(waiting, op)
			}
			isNone := func(other Op) bool { return other.NoMachine || IsNone(other.Machine.Text) && !listed["none"] }
			if len(op.Others) > 0 && !op.Exact && (op.NoMachine || slices.ContainsFunc(op.Others, isNone)) {
				return Faultf(op.Place, `job %s step %d has "none" as one of several machines`, job.label(j), step+1)
			}
		}
	}
	if len(waiting) > 1 {
		for _, op := range waiting {
			op.NoMachine = true
		}
		b.Note("Operations on %s (%s) need no machine, so any number of them can run at once.",
			sheet.Quote(waiting[0].Machine.Text), waiting[0].Place)
	}
	return nil
}

// dropWaits is for the classic reading.
func (b *builder) dropWaits() error {
	dropped := false
	for j, job := range b.Jobs {
		b.Jobs[j].Ops = slices.DeleteFunc(job.Ops, func(op Op) bool { return op.NoMachine })
		dropped = dropped || len(b.Jobs[j].Ops) < len(job.Ops)
	}
	if dropped {
		b.Note("Ignored: the operations without a machine. The classic reading takes only the routes and durations.")
	}
	b.Jobs = slices.DeleteFunc(b.Jobs, func(job Job) bool { return len(job.Ops) == 0 })
	if len(b.Jobs) == 0 {
		return Faultf(sheet.Place{}, "no operation has a machine, so the classic reading leaves nothing")
	}
	b.arcs = nil
	return nil
}
