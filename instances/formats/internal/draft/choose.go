package draft

import (
	"cmp"
	"errors"
	"slices"

	"shoplab/instances"
)

// An Option is one reading of some data.
type Option struct {
	Name string
	// Description is a sentence that can follow "Assumed:".
	Description string
	// Layout, if any, is the description that reads the file in the same way.
	Layout string
	Read   func() (Result, error)
}

// A Candidate is an option that gives an instance.
type Candidate struct {
	Option Option
	Result
}

// A Question is the error for data with several plausible readings.
type Question struct {
	// Cause, if known, says why.
	Cause      string
	Candidates []Candidate
}

func (*Question) Error() string { return "it can be read in several ways" }

// IsQuestion reports whether an error is a Question, or wraps one.
func IsQuestion(err error) bool { return errors.As(err, new(*Question)) }

// A Policy picks among candidates that differ, or returns -1 to ask the user.
type Policy func([]Candidate) int

// Ask leaves the choice to the user.
func Ask([]Candidate) int { return -1 }

// First follows the convention, which is the first option.
func First([]Candidate) int { return 0 }

// Classic picks the only candidate in which every job visits every machine
// once, which hardly happens by chance.
func Classic(candidates []Candidate) int {
	classic := func(c Candidate) bool { return IsClassic(c.Instance) }
	i := slices.IndexFunc(candidates, classic)
	if slices.ContainsFunc(candidates[i+1:], classic) {
		return -1
	}
	return i
}

// Choose settles on a reading: the user's, else the only one that works, else
// one that gives a published benchmark, else the policy's, with a note. If none
// works, the error is that of the first.
func (c *Context) Choose(policy Policy, options ...Option) (Result, error) {
	for _, option := range options {
		if c.Wants(option.Name) {
			return option.Read()
		}
	}
	candidates, err := tryAll(options)
	if len(candidates) == 0 {
		return Result{}, err
	}
	if len(candidates) == 1 {
		return candidates[0].Result, nil
	}
	for _, candidate := range candidates {
		if c.hasPublishedRoutes(candidate.Instance) {
			return candidate.Result, nil
		}
	}
	i := policy(candidates)
	if i < 0 {
		return Result{}, &Question{Candidates: candidates}
	}
	chosen := candidates[i]
	chosen.Readings = slices.Concat(candidates[i:i+1], candidates[:i], candidates[i+1:])
	other := chosen.Readings[1]
	chosen.Note("Assumed: %s With --reading %s: %s", chosen.Option.Description, c.Answer(other.Option), other.Option.Description)
	return chosen.Result, nil
}

// hasPublishedRoutes reports whether the routes and durations are those of a benchmark.
func (c *Context) hasPublishedRoutes(in *instances.Instance) bool {
	bare := instances.Instance{Machines: in.Machines, Decimals: in.Decimals}
	for _, job := range in.Jobs {
		bare.Jobs = append(bare.Jobs, instances.Job{Operations: job.Operations})
	}
	ofAskedKind := bare
	ofAskedKind.Kind, _ = c.AskedKind()
	return IsPublished(&bare) || ofAskedKind.Kind != instances.Plain && IsPublished(&ofAskedKind)
}

func tryAll(options []Option) (candidates []Candidate, firstErr error) {
	seen := map[string]bool{}
	for _, option := range options {
		result, err := option.Read()
		if IsQuestion(err) {
			return nil, err
		}
		if err != nil {
			firstErr = cmp.Or(firstErr, err)
		} else if fingerprint := result.Fingerprint(); !seen[fingerprint] {
			seen[fingerprint] = true
			candidates = append(candidates, Candidate{option, result})
		}
	}
	return candidates, firstErr
}

// Settle is Choose that asks, and names the cause of the doubt.
func (c *Context) Settle(cause string, options ...Option) (Result, error) {
	result, err := c.Choose(Ask, options...)
	if question, open := err.(*Question); open && question.Cause == "" { //nolint:errorlint // Choose does not wrap it
		question.Cause = cause
	}
	return result, err
}
