package draft

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"shoplab/internal/after"
	"shoplab/internal/sheet"
)

// An end of a link is an operation, or a whole job.
type end struct{ job, step int }

const wholeJob = -1

// nobody owns the lists of a Link, and stands for an id that several have.
var nobody = end{-1, wholeJob}

// A directory finds what a list of predecessors or successors names.
type directory struct {
	jobs *after.Index
	// ids has each id and each step's label under its job, and under that of nobody.
	ids      map[scopedID]end
	idsFirst bool
}

type scopedID struct {
	job int
	key string
}

// newDirectory numbers the jobs that have no name from base.
func (s Shop) newDirectory(base int) *directory {
	d := &directory{ids: map[scopedID]end{}}
	jobs := make([]after.Job, len(s.Jobs))
	for j, job := range s.Jobs {
		jobs[j] = after.Job{Name: job.Name.Text, Steps: len(job.Ops)}
		if job.isNameless(j) {
			jobs[j].Name = "J" + strconv.Itoa(j+base)
		}
		labels, counting := make([]string, len(job.Ops)), true
		for step, op := range job.Ops {
			labels[step] = op.Step.Text
			counting = counting && (op.Step.Text == "" || op.Step.Text == strconv.Itoa(step+1))
			d.enter(op.Step.Text, end{j, step})
		}
		if !counting {
			jobs[j].Labels = labels
		}
	}
	s.eachRelations(func(owner end, relations *Relations) { d.enter(relations.ID.Text, owner) })
	d.jobs = after.NewIndex(jobs)
	return d
}

func (job Job) isNameless(j int) bool {
	return job.Name.Text == "" || job.Name.Span == sheet.Span{} && job.Name.Text == "J"+strconv.Itoa(j+1)
}

func (d *directory) enter(id string, owner end) {
	if id == "" {
		return
	}
	key := sheet.Key(id)
	for _, scoped := range []scopedID{{owner.job, key}, {nobody.job, key}} {
		if other, taken := d.ids[scoped]; taken && other != owner {
			d.ids[scoped] = nobody
		} else {
			d.ids[scoped] = owner
		}
	}
}

// byID looks in the owner's job first.
func (d *directory) byID(entry string, owner end) (end, bool) {
	if len(d.ids) == 0 {
		return nobody, false
	}
	key := sheet.Key(strings.Trim(entry, `'"`))
	found, ok := d.ids[scopedID{owner.job, key}]
	if !ok || owner.step == wholeJob {
		found, ok = d.ids[scopedID{nobody.job, key}]
	}
	return found, ok && found != nobody
}

func (d *directory) byJob(entry string) (end, bool) {
	op, err := d.jobs.Find(entry)
	if err == nil && d.jobs.IsJob(entry) {
		op.Step = wholeJob
	}
	return end{op.Job, op.Step}, err == nil
}

// find tries both ways, except for a word such as 0, which may only say "none".
func (d *directory) find(entry string, owner end) (found end, isID, ok bool) {
	id, isID := d.byID(entry, owner)
	if isID && d.idsFirst {
		return id, true, true
	}
	job, isJob := d.byJob(entry)
	if isJob && (!d.idsFirst || !after.IsNothing(entry)) {
		return job, false, true
	}
	return id, true, isID && !after.IsNothing(entry)
}

func (d *directory) split(m mention) []string {
	entries := after.Split(m.Text, func(entry string) bool {
		_, _, ok := d.find(entry, m.owner)
		if name := NameInLink(entry); !ok && name != entry {
			_, _, ok = d.find(name, m.owner)
		}
		return ok
	})
	// An operation may go by its own job too, as in ("Door", "saw").
	if len(entries) == 2 {
		if job, ok := d.byJob(entries[0]); ok && job == (end{m.owner.job, wholeJob}) {
			if step, ok := d.byID(entries[1], m.owner); ok && step.job == job.job && step != m.owner {
				return entries[1:]
			}
		}
	}
	return entries
}

// settle decides whether a "2" is a job or an id: by which explains more entries,
// without making anything wait for itself. It returns how many that explains.
func (d *directory) settle(s Shop, mentions []mention) (explained int) {
	var jobs, ids, ownJobs, ownIDs, steps int
	for _, m := range mentions {
		isEither := func(entry string) bool {
			_, isID := d.byID(entry, m.owner)
			return isID || d.jobs.Knows(entry)
		}
		for _, entry := range after.Split(m.Text, isEither) {
			if job, ok := d.byJob(entry); ok && job == (end{m.owner.job, wholeJob}) {
				ownJobs++
			} else if ok {
				jobs++
			}
			if id, ok := d.byID(entry, m.owner); ok && id == m.owner {
				ownIDs++
			} else if ok {
				ids++
			}
		}
	}
	for _, job := range s.Jobs {
		steps += len(job.Ops) - 1
	}
	switch {
	case ids == 0:
	case jobs == 0 || (ownJobs > 0) != (ownIDs > 0):
		d.idsFirst = jobs == 0 || ownJobs > 0
	default:
		makesRoutes := steps > 0 && ids >= steps && !s.JobsFirst
		d.idsFirst = ids > jobs || ids == jobs && makesRoutes
	}
	if d.idsFirst {
		return ids
	}
	if s.Doubtful && ownJobs > 0 {
		return 0
	}
	return jobs
}

// whyNot says why an entry names nothing.
func (d *directory) whyNot(entry string) error {
	if d.ids[scopedID{nobody.job, sheet.Key(entry)}] == nobody {
		return fmt.Errorf("several operations are called %s", sheet.Quote(entry))
	}
	if d.idsFirst {
		return fmt.Errorf("there is no job or operation %s", sheet.Quote(entry))
	}
	_, err := d.jobs.Find(entry)
	return err
}

// numberingOf returns the number of the first job, where jobs have no names. A 0 is
// a job unless it is how the file says "none", which leaves no list empty.
func (s Shop) numberingOf(mentions []mention) (base int, sure bool) {
	var zero, last bool
	for _, m := range mentions {
		entries := after.Split(m.Text, isDigits)
		zero = zero || slices.Contains(entries, "0")
		last = last || slices.Contains(entries, strconv.Itoa(len(s.Jobs)))
	}
	if zero && !last && (len(s.Links) > 0 || len(mentions) < len(s.Jobs)) {
		return 0, true
	}
	startsWithDigit := func(m mention) bool { return m.Text != "" && isDigits(m.Text[:1]) }
	return 1, zero || last || !slices.ContainsFunc(mentions, startsWithDigit)
}

func isDigits(text string) bool { return strings.Trim(text, "0123456789") == "" }
