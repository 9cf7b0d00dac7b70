// Package draft holds what the readers share: a shop as a file spells it, the
// step from there to an instance, and the choice between readings.
package draft

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/ledger"
	"shoplab/internal/sheet"
)

// A Context carries the user's answers into a reader, and its notes out.
type Context struct {
	// Ledger holds the pieces of the file, as its scanner cut them.
	Ledger ledger.Ledger
	// Used holds those that served every reading of it.
	Used sheet.Cells
	// Notes concern the whole file.
	Notes []string
	// Grouping holds the marks that may group thousands in this file, so that
	// "1,250" has two meanings.
	Grouping string
	Hints    Hints
	// TitleMachines is the number of equal machines in a title such as P2|prec|Cmax, or 0.
	TitleMachines int
	answers       []string
	used          map[string]bool
	amendments    []func(*Shop) error
}

// NewContext takes the names of readings, joined by "+".
func NewContext(reading string) *Context {
	answers := strings.FieldsFunc(strings.ToLower(reading), func(r rune) bool { return r == '+' || r == ' ' })
	return &Context{answers: answers, used: map[string]bool{}}
}

// Wants reports whether the user asked for the reading. Parallel machines are
// found in a file wherever a flow shop is.
func (c *Context) Wants(reading string) bool {
	c.used[reading] = true
	return slices.Contains(c.answers, reading) || reading == FlowShop && c.Wants(ParallelMachines)
}

// Answers returns the user's readings that mattered, and the others.
func (c *Context) Answers() (used, unused []string) {
	for _, answer := range c.answers {
		if c.used[answer] {
			used = append(used, answer)
		} else {
			unused = append(unused, answer)
		}
	}
	return used, unused
}

// Answer returns what chooses an option, together with the answers already given.
func (c *Context) Answer(option Option) string {
	used, _ := c.Answers()
	return strings.Join(append(used, option.Name), "+")
}

// Note adds a sentence about the whole file, once.
func (c *Context) Note(format string, args ...any) {
	if note := fmt.Sprintf(format, args...); !slices.Contains(c.Notes, note) {
		c.Notes = append(c.Notes, note)
	}
}

// A Result is an instance with the notes on how it was read.
type Result struct {
	*instances.Instance
	Account
	Notes []string
	// Readings, if one had to be assumed, holds that one and then the others.
	Readings []Candidate
	// FromMatrices and RoutesSupplied tell which reading of bare numbers won.
	FromMatrices, RoutesSupplied bool
	// Layout is the description by which the numbers were read, if any.
	Layout string
	// Claims are what the file says of the kind of shop.
	Claims []Claim
	// Unsized says that no line gave the numbers of jobs and machines.
	Unsized bool
	// LinksOrderSteps says that predecessors, and not the rows, gave the routes.
	LinksOrderSteps bool
}

// Note adds a sentence about the instance.
func (r *Result) Note(format string, args ...any) {
	r.Notes = append(r.Notes, fmt.Sprintf(format, args...))
}

// One makes a list of a single result.
func One(result Result, err error) ([]Result, error) {
	if err != nil {
		return nil, err
	}
	return []Result{result}, nil
}

// A Fault is an error at a place in the file.
type Fault struct {
	Place sheet.Place
	Cause error
}

func (f *Fault) Error() string { return f.Place.String() + ": " + f.Cause.Error() }

func (f *Fault) Unwrap() error { return f.Cause }

// Faultf returns a Fault, or a plain error if the place is not known.
func Faultf(place sheet.Place, format string, args ...any) error {
	if place.Line == 0 {
		return fmt.Errorf(format, args...)
	}
	return &Fault{place, fmt.Errorf(format, args...)}
}

// The refusals that several readers share.
var (
	ErrNoRoutes = errors.New("times but no routes")
	ErrNothing  = errors.New("no job shop was found in it")
	ErrNegative = errors.New("is negative")
)
