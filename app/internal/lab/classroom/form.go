package classroom

import (
	"cmp"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"shoplab/app/internal/homework"
	"shoplab/instances"
	"shoplab/solver"
)

// A Form is what the lecturer has chosen and typed. What is empty is left to the task.
type Form struct {
	// Method is the one to follow. Without one, the task is an optimal schedule.
	Method  solver.Method
	Active  bool
	Formula string
	// Shop is an index into [Shops].
	Shop                 int
	Objective            *instances.Objective
	Jobs, Machines, Seed string
	// Name is that of the set's own folder.
	Name string
}

// Methods lists those that a student can follow by hand.
func Methods() []solver.Method {
	return slices.DeleteFunc(solver.AllMethods(), func(m solver.Method) bool { return m.UsesSeed() || m.Proves() })
}

// Usual is the title of a choice that is left to the task.
const Usual = "Usual for the task"

// A Shop is a kind of shop on offer.
type Shop struct {
	Title string
	ask   func(*homework.Request)
}

// Shops lists the kinds of shop. The first leaves the kind to the task.
func Shops() []Shop {
	ofKind := func(kind instances.Kind) func(*homework.Request) {
		return func(r *homework.Request) { r.Kind = &kind }
	}
	return []Shop{
		{Usual, func(*homework.Request) {}},
		{"Job shop", func(r *homework.Request) { r.Kind, r.FlowShop = new(instances.Plain), new(false) }},
		{"Flexible job shop", func(r *homework.Request) { r.Choices = 2 }},
		{"Flow shop", func(r *homework.Request) { r.FlowShop = new(true) }},
		{"Permutation flow shop", ofKind(instances.Permutation)},
		{"No-wait flow shop", ofKind(instances.NoWait)},
		{"Open shop", ofKind(instances.Open)},
		{"Equal machines", sideBySide},
		{"Pre-emptive", ofKind(instances.Preemptive)},
	}
}

func sideBySide(r *homework.Request) {
	r.Machines, r.Copies = new(1), r.Machines
	if r.Copies == nil {
		r.Copies = new(2)
	}
}

// Dispatches reports whether the method is a rule, which can build an active schedule.
func (f Form) Dispatches() bool {
	return f.Method != "" && slices.ContainsFunc(solver.AllSettings(), func(s solver.Setting) bool {
		return s.Name == "dispatch" && s.AppliesTo(f.Method)
	})
}

// TakesFormula reports whether the method is a rule of the lecturer's own.
func (f Form) TakesFormula() bool { return f.Method == solver.Formula }

// Plan returns what the form asks of a class.
func (f Form) Plan() (homework.Plan, error) {
	jobs, jobsErr := typedNumber[int]("number of jobs", f.Jobs)
	machines, machinesErr := typedNumber[int]("number of machines", f.Machines)
	seed, seedErr := typedNumber[uint64]("seed", f.Seed)
	settings, settingsErr := f.settings()
	if err := cmp.Or(jobsErr, machinesErr, seedErr, settingsErr, f.checkName()); err != nil {
		return homework.Plan{}, err
	}
	request := homework.Request{Jobs: jobs, Machines: machines, Seed: seed, Objective: f.Objective, Settings: settings}
	Shops()[f.Shop].ask(&request)
	return request.Plan()
}

func (f Form) settings() (*solver.Settings, error) {
	if f.Method == "" {
		return nil, nil
	}
	settings := solver.Paper.Settings(f.Method)
	if f.Active && f.Dispatches() {
		settings.Dispatch = "active"
	}
	if f.TakesFormula() {
		if err := settings.SetText("formula", f.Formula); err != nil {
			return nil, err
		}
	}
	return &settings, nil
}

func (f Form) checkName() error {
	name := strings.TrimSpace(f.Name)
	if name == "." || !filepath.IsLocal(name) || strings.ContainsAny(name, `/\`) {
		return errors.New("the set needs a name that a folder can have, such as week3")
	}
	return nil
}

// typedNumber returns nil for a field that is empty.
func typedNumber[T int | uint64](name, text string) (*T, error) {
	text = strings.TrimSpace(text)
	if text == "" {
		return nil, nil
	}
	number, err := strconv.ParseUint(text, 10, 64)
	fits := T(number) >= 0 && uint64(T(number)) == number
	if err != nil || !fits {
		return nil, fmt.Errorf("the %s must be a whole number from 0, not %.20q", name, text)
	}
	return new(T(number)), nil
}
