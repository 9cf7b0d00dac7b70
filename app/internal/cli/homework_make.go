package cli

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"shoplab/app/internal/homework"
	"shoplab/app/internal/homework/roster"
	"shoplab/instances"
	"shoplab/internal/storage"
	"shoplab/solver"
)

type homeworkMakeCommand struct {
	Folder  string `arg:"" help:"The folder for the set, such as week3."`
	Roster  string `required:"" placeholder:"FILE" help:"A CSV file or workbook with a column name and perhaps id, or a list of names; up to 2,000."`
	Add     bool   `xor:"again" help:"Add the roster's new students to the folder's set. Its plan needs no repeating."`
	Replace bool   `xor:"again" help:"Replace the set that the folder holds."`

	Method    string               `group:"Task" placeholder:"NAME" help:"The rule or algorithm to follow, such as spt or johnson. Without one, the task is an optimal schedule."`
	Objective *instances.Objective `group:"Task" placeholder:"NAME" help:"What to minimise; the method's usual one unless given: ${objectives}."`
	Dispatch  string               `group:"Task" placeholder:"non-delay" help:"The schedule that a rule builds: non-delay or active."`
	LookAhead string               `group:"Task" placeholder:"2" help:"The k of atc."`
	Formula   string               `group:"Task" placeholder:"'d - R - t'" help:"The rule of --method formula."`
	Seed      *uint64              `group:"Task" placeholder:"1" help:"With a student's id, or else name, it decides their instance. Take another each week."`

	Shop homeworkShopFlags `embed:"" group:"Shop"`
}

// homeworkShopFlags are those of generate. They have no defaults here, as the method decides on them.
type homeworkShopFlags struct {
	Jobs       *int                `placeholder:"4" help:"The number of jobs; a sheet holds 8."`
	Machines   *int                `placeholder:"3" help:"The number of machines; a sheet holds 8."`
	Min        *int64              `placeholder:"1" help:"The shortest duration."`
	Max        *int64              `placeholder:"9" help:"The longest duration."`
	FlowShop   *bool               `negatable:"" help:"Send every job through the machines in the same order."`
	Choices    int                 `placeholder:"N" help:"Let each operation run on up to N machines, each with its own duration."`
	Copies     *int                `placeholder:"N" help:"Make each machine a workcentre of N equal ones."`
	Families   int                 `placeholder:"N" help:"Put each job in one of N families, with set-ups between them."`
	MaxSetup   *int64              `placeholder:"3" help:"The longest set-up, with --families."`
	MaxRelease *int64              `placeholder:"T" help:"Release the jobs at times from 0 to T."`
	DueFactor  *float64            `placeholder:"F" help:"Make each job due F times its total time after its release. Otherwise due dates are drawn where they are needed."`
	Precedence instances.Structure `placeholder:"FORM" help:"Make jobs wait for others: ${structures}."`
	Project    bool                `help:"Make each job an activity without a machine."`
	Kind       kindFlag            `embed:""`
}

func (*homeworkMakeCommand) Help() string {
	return `Whatever the method needs and no flag decides, such as due dates or two machines, is supplied.
Hand out the folder's students/, and keep the rest.

Examples:

	shoplab homework make week3 --roster class.csv --jobs 5 --machines 3 --method spt --seed 7
	shoplab homework make week4 --roster class.xlsx --method johnson
	shoplab homework make week5 --roster class.csv --objective tardiness
	shoplab homework make week3 --roster latecomers.csv --add`
}

func (c *homeworkMakeCommand) Run(s *session) error {
	plan, err := c.plan()
	if err != nil {
		return err
	}
	students, notes, err := roster.Open(storage.Disk(), c.Roster)
	s.remark(notes...)
	if err != nil {
		return err
	}
	ctx, end := s.work()
	set, err := homework.Make(ctx, storage.Disk(), c.Folder, students, plan, homework.Options{
		Replace: c.Replace, Add: c.Add,
		Progress: func(done, total int) { s.progress(func() string { return fmt.Sprintf("%3d %%", 100*done/total) }) },
	})
	end()
	switch {
	case errors.Is(err, homework.ErrExists):
		return fmt.Errorf("%w; give --add for more students, --replace to make it anew, or another folder", err)
	case errors.Is(err, context.Canceled):
		return fmt.Errorf("stopped before %s was made", c.Folder)
	case err != nil:
		return err
	}
	s.remark(set.Notes...)
	s.printf("Students: %d\nEach has: %s\n", len(set.Assignments), plan)
	s.printf("Hand out the files in %s, or print %s. The rest holds the answers.\n",
		filepath.Join(c.Folder, "students"), filepath.Join(c.Folder, "questions.pdf"))
	s.printf("%s\n", homework.Caveat)
	return nil
}

// plan is the earlier set's own if students are added and no flag says otherwise.
func (c *homeworkMakeCommand) plan() (homework.Plan, error) {
	request, err := c.request()
	if err != nil {
		return homework.Plan{}, err
	}
	if c.Add && request == (homework.Request{}) {
		return homework.PlanOf(storage.Disk(), c.Folder)
	}
	plan, err := request.Plan()
	return plan, usage(err)
}

func (c *homeworkMakeCommand) request() (request homework.Request, err error) {
	f := c.Shop
	request = homework.Request{
		Jobs: f.Jobs, Machines: f.Machines, Copies: f.Copies, MinDuration: f.Min, MaxDuration: f.Max,
		MaxSetup: f.MaxSetup, MaxRelease: f.MaxRelease, FlowShop: f.FlowShop, Choices: f.Choices, Families: f.Families,
		Precedence: f.Precedence, Project: f.Project, DueFactor: f.DueFactor, Objective: c.Objective, Seed: c.Seed,
	}
	if f.Kind.As != "" {
		kind, err := f.Kind.kind()
		if err != nil {
			return request, err
		}
		request.Kind = &kind
	}
	request.Settings, err = c.settings()
	return request, usage(err)
}

func (c *homeworkMakeCommand) settings() (*solver.Settings, error) {
	if c.Method == "" {
		if c.Dispatch+c.LookAhead+c.Formula != "" {
			return nil, errors.New("--dispatch, --look-ahead and --formula need a --method")
		}
		return nil, nil
	}
	method, err := solver.ParseMethod(c.Method)
	settings := solver.Paper.Settings(method)
	for _, given := range []change{{"dispatch", c.Dispatch}, {"look-ahead", c.LookAhead}, {"formula", c.Formula}} {
		if err == nil && given.text != "" {
			err = settings.SetText(given.name, given.text)
		}
	}
	return &settings, err
}
