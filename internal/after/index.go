package after

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/internal/sheet"
)

// A Job is what a list may refer to.
type Job struct {
	Name  string
	Steps int
	// Labels, if given, holds what each step is called, such as 10 or "Paint".
	Labels []string
}

// An Index finds the operations of a shop by name.
type Index struct {
	jobs []Job
	// Jobs are found by the name itself, then in any letter case, then by its number.
	exact, folded, numbered map[string]int
}

// several stands in an index for a name that more than one job has.
const several = -1

// NewIndex returns the index of jobs that need not make an instance yet.
func NewIndex(jobs []Job) *Index {
	x := &Index{jobs, make(map[string]int, len(jobs)), make(map[string]int, len(jobs)), map[string]int{}}
	for j, job := range jobs {
		enter(x.exact, job.Name, j)
		enter(x.folded, sheet.Key(job.Name), j)
		if _, number, ok := sheet.Numbered(job.Name); ok {
			enter(x.numbered, strconv.Itoa(number), j)
		}
	}
	return x
}

func enter(index map[string]int, key string, job int) {
	if _, taken := index[key]; taken {
		job = several
	}
	index[key] = job
}

// Parse returns the operations of a list. Its error names the entry that is none.
func (x *Index) Parse(text string) (ops []instances.Op, err error) {
	for _, entry := range Split(text, x.Knows) {
		op, err := x.Find(entry)
		if err != nil {
			return nil, err
		}
		ops = append(ops, op)
	}
	return ops, nil
}

// Knows reports whether an entry names an operation.
func (x *Index) Knows(entry string) bool {
	_, err := x.Find(entry)
	return err == nil
}

// IsJob reports whether an entry names a job without a step.
func (x *Index) IsJob(entry string) bool {
	name, step := x.part(entry)
	_, found := x.job(name)
	return found && step == ""
}

// Find returns the operation that one entry of a list names.
func (x *Index) Find(entry string) (instances.Op, error) {
	name, step := x.part(entry)
	j, found := x.job(name)
	switch {
	case !found:
		return instances.Op{}, fmt.Errorf("there is no job %s", sheet.Quote(name))
	case j == several:
		return instances.Op{}, fmt.Errorf("several jobs are called %s", sheet.Quote(name))
	case step == "" && x.jobs[j].Steps > 0:
		return instances.Op{Job: j, Step: x.jobs[j].Steps - 1}, nil
	}
	if op, ok := x.Step(j, step); ok {
		return op, nil
	}
	return instances.Op{}, fmt.Errorf("the job %s has no step %s", sheet.Quote(name), sheet.Quote(step))
}

// part returns the job's name in an entry, and its step if it has one.
func (x *Index) part(entry string) (name, step string) {
	if name, rest, ok := unquote(entry); ok && (rest == "" || rest[0] == '.') {
		return name, strings.TrimPrefix(rest, ".")
	}
	if _, isJob := x.job(entry); isJob {
		return entry, ""
	}
	const longestStep = 200
	for i := len(entry) - 2; i > max(0, len(entry)-longestStep); i-- {
		if strings.IndexByte(".:", entry[i]) < 0 {
			continue
		}
		if _, isJob := x.job(entry[:i]); isJob {
			return entry[:i], entry[i+1:]
		}
	}
	return entry, ""
}

// job takes "3" for "J3" and the reverse, and "#3" for the third job.
func (x *Index) job(name string) (j int, found bool) {
	if j, ok := x.exact[name]; ok {
		return j, true
	}
	key := sheet.Key(name)
	if j, ok := x.folded[key]; ok {
		return j, true
	}
	if digits, ok := strings.CutPrefix(key, "#"); ok {
		position, err := strconv.Atoi(digits)
		return position - 1, err == nil && position >= 1 && position <= len(x.jobs)
	}
	j, found = x.numbered[strings.TrimLeft(key, "job ")]
	return j, found
}

// Step finds a job's step by its label. Unless labels are numbers, its position from 1 will do.
func (x *Index) Step(job int, label string) (op instances.Op, ok bool) {
	labels, key := x.jobs[job].Labels, sheet.Key(label)
	step := slices.IndexFunc(labels, func(other string) bool { return sheet.Key(other) == key })
	if step >= 0 {
		return instances.Op{Job: job, Step: step}, key != ""
	}
	number, err := strconv.Atoi(key)
	if err != nil {
		return op, false
	}
	step = number - 1
	if _, numbers, counted := sheet.Series(labels); counted && len(labels) > 0 {
		step = slices.Index(numbers, number)
	}
	return instances.Op{Job: job, Step: step}, step >= 0 && step < x.jobs[job].Steps
}

// Spell writes a list that Parse reads back.
func (x *Index) Spell(ops []instances.Op) string {
	entries := make([]string, len(ops))
	for i, op := range ops {
		entries[i] = x.spell(op)
	}
	return strings.Join(entries, " | ")
}

func (x *Index) spell(op instances.Op) string {
	job, step := x.jobs[op.Job], ""
	if op.Step < job.Steps-1 {
		step = "." + strconv.Itoa(op.Step+1)
		if job.Labels != nil {
			step = "." + job.Labels[op.Step]
		}
	}
	if x.exact[job.Name] == several {
		return "#" + strconv.Itoa(op.Job+1) + step
	}
	isPlain := !strings.ContainsAny(job.Name, `|"`) && strings.TrimSpace(job.Name) == job.Name && !IsNothing(job.Name)
	if found, err := x.Find(job.Name + step); isPlain && err == nil && found == op {
		return job.Name + step
	}
	return quote(job.Name) + step
}
