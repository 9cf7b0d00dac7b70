package homework

import (
	"cmp"
	"errors"
	"regexp"

	"shoplab/instances"
	"shoplab/solver"
)

// A Request is what a lecturer has said about a set. Whatever is nil or empty is left to [Request.Plan].
type Request struct {
	Jobs, Machines, Copies                         *int
	MinDuration, MaxDuration, MaxSetup, MaxRelease *int64
	FlowShop                                       *bool
	Choices, Families                              int
	Precedence                                     instances.Structure
	Project                                        bool
	Kind                                           *instances.Kind
	DueFactor                                      *float64
	Objective                                      *instances.Objective
	// Settings are those of the method to follow. Nil asks for an optimal schedule.
	Settings *solver.Settings
	Seed     *uint64
}

// A usualShop is the one on which a textbook sets a method. Zero values stand for those of any job shop.
type usualShop struct {
	jobs, machines int
	kind           instances.Kind
	objective      instances.Objective
	precedence     instances.Structure

	flow, project      bool
	equalMachines      bool // side by side, and a job needs just one
	equalJobs          bool
	releases, dueDates bool
}

var usualShops = map[solver.Method]usualShop{
	solver.EDD:        {objective: instances.Lateness, dueDates: true},
	solver.MS:         {objective: instances.Lateness, dueDates: true},
	solver.CR:         {objective: instances.Lateness, dueDates: true},
	solver.ATC:        {objective: instances.WeightedTardiness, dueDates: true},
	solver.WSPT:       {objective: instances.WeightedCompletion},
	solver.Johnson:    {jobs: 6, machines: 2, flow: true},
	solver.NEH:        {flow: true, kind: instances.Permutation},
	solver.Palmer:     {jobs: 5, flow: true, kind: instances.Permutation},
	solver.CDS:        {jobs: 5, flow: true, kind: instances.Permutation},
	solver.LAPT:       {jobs: 5, machines: 2, kind: instances.Open},
	solver.Moore:      {jobs: 7, machines: 1, objective: instances.LateJobs, dueDates: true},
	solver.Lawler:     {machines: 1, objective: instances.Lateness, dueDates: true, precedence: instances.Chains},
	solver.Hu:         {jobs: 10, machines: 3, equalMachines: true, equalJobs: true, precedence: instances.InTree},
	solver.List:       {jobs: 8, machines: 2, equalMachines: true, precedence: instances.OutTree},
	solver.DP:         {jobs: 4, machines: 1, equalMachines: true, objective: instances.Tardiness},
	solver.Bottleneck: {jobs: 3},
	solver.CPM:        {project: true},
	solver.SRPT:       {machines: 1, kind: instances.Preemptive, objective: instances.Completion, releases: true},
	solver.McNaughton: {machines: 3, kind: instances.Preemptive},
}

// The defaults, which suit paper.
const (
	usualJobs       = 4
	usualSingleJobs = 6 // on one machine, or on equal ones
	usualActivities = 8
	usualMachines   = 3
	usualShortest   = 1
	usualLongest    = 9
	usualSetup      = 3
)

// Plan supplies what the method or the objective needs, where the request leaves it open.
// What contradicts them stays, for [Make] to refuse.
func (r Request) Plan() (Plan, error) {
	if r.DueFactor != nil && *r.DueFactor == 0 {
		return Plan{}, errors.New("the due-date factor cannot be 0; give one such as 1.3")
	}
	usual := r.usualShop()
	recipe, err := r.recipe(usual)
	plan := Plan{Recipe: recipe, DueFactor: givenOr(r.DueFactor, 0), Seed: givenOr(r.Seed, 1)}
	plan.Objective = givenOr(r.Objective, r.usualObjective(usual, recipe))
	needsDueDates := usual.dueDates || plan.Objective.NeedsDueDates() || r.mentions("d")
	needsWeights := plan.Objective.Weighted() || usual.objective.Weighted() || r.mentions("w")
	const leastWeightedByFactor = 5 // fewer jobs would all get the same weight
	plan.DrawsDueDates = needsDueDates && plan.DueFactor == 0
	plan.DrawsWeights = needsWeights && (plan.DueFactor == 0 || recipe.Jobs < leastWeightedByFactor)
	if r.Settings != nil {
		plan.Settings = new(*r.Settings)
		plan.Settings.Objective = plan.Objective
	}
	return plan, err
}

func (r Request) usualShop() (usual usualShop) {
	if r.Settings != nil {
		usual = usualShops[r.Settings.Method]
	}
	usual.releases = usual.releases || r.mentions("r")
	if givenOr(r.Kind, usual.kind) != instances.Preemptive {
		return usual
	}
	usual.equalMachines = true
	// Only a job that arrives later can interrupt another on one machine.
	if usual.dueDates || givenOr(r.Objective, usual.objective) != instances.Makespan {
		usual.machines, usual.releases = 1, true
	}
	return usual
}

func (r Request) recipe(usual usualShop) (instances.Recipe, error) {
	recipe := instances.Recipe{
		Machines:    givenOr(r.Machines, cmp.Or(usual.machines, usualMachines)),
		Copies:      givenOr(r.Copies, 0),
		MinDuration: givenOr(r.MinDuration, usualShortest),
		MaxDuration: givenOr(r.MaxDuration, usualLongest),
		FlowShop:    givenOr(r.FlowShop, usual.flow),
		Kind:        givenOr(r.Kind, usual.kind),
		Project:     r.Project || usual.project,
		Choices:     r.Choices,
		Families:    r.Families,
		MaxSetup:    givenOr(r.MaxSetup, usualSetup),
		Precedence:  cmp.Or(r.Precedence, usual.precedence),
	}
	switch {
	case usual.equalMachines && r.Copies == nil && recipe.Machines > 1:
		recipe.Machines, recipe.Copies = 1, recipe.Machines
	case usual.equalMachines && r.Machines == nil:
		recipe.Machines = 1
	}
	if usual.equalJobs {
		recipe.MinDuration = givenOr(r.MinDuration, givenOr(r.MaxDuration, 1))
		recipe.MaxDuration = givenOr(r.MaxDuration, recipe.MinDuration)
	}
	jobs := usualJobs
	if recipe.Project {
		jobs = usualActivities
	} else if recipe.Machines == 1 {
		jobs = usualSingleJobs
	}
	recipe.Jobs = givenOr(r.Jobs, cmp.Or(usual.jobs, jobs))
	if usual.releases { // over the first half of the work
		work := int64(recipe.Jobs) * (recipe.MinDuration + recipe.MaxDuration) / 2
		recipe.MaxRelease = max(work/2/int64(max(recipe.Copies, 1)), 1)
	}
	recipe.MaxRelease = givenOr(r.MaxRelease, recipe.MaxRelease)
	if recipe.Project && r.Machines != nil {
		return recipe, errors.New("a project has no machines, so it takes no number of them")
	}
	return recipe, nil
}

// usualObjective avoids the makespan of one machine, which no order changes.
func (r Request) usualObjective(usual usualShop, recipe instances.Recipe) instances.Objective {
	sideBySide := recipe.Copies > 1
	switch {
	case r.Settings != nil && r.Settings.Method == solver.DP && sideBySide:
		return instances.Makespan
	case usual.objective != instances.Makespan:
		return usual.objective
	case recipe.Machines == 1 && !sideBySide && !recipe.Project && recipe.Families <= 1:
		return instances.Completion
	}
	return instances.Makespan
}

// mentions reports whether the method is a formula with that name in it.
func (r Request) mentions(name string) bool {
	return r.Settings != nil && regexp.MustCompile(`\b`+name+`\b`).MatchString(r.Settings.Formula)
}

func givenOr[T any](given *T, usual T) T {
	if given != nil {
		return *given
	}
	return usual
}
