package cli

import (
	"fmt"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats"
)

// targetFlags say where an instance is written, and how.
type targetFlags struct {
	File      string   `arg:"" optional:"" default:"-" help:"The file to write; standard output unless given."`
	To        *string  `enum:"${formats}" placeholder:"FORMAT" help:"One of ${formats}; the file's extension decides unless given."`
	DueFactor *float64 `placeholder:"F" help:"Make each job due F times its total time after its release, such as 1.3, with weights of 4, 2 and 1."`

	Objective *instances.Objective `placeholder:"NAME" help:"What an LP model minimises, the makespan unless given: ${objectives}."`
}

// write says first what the format cannot hold.
func (f targetFlags) write(s *session, in *instances.Instance) error {
	if f.DueFactor != nil {
		if parts := in.Parts(); parts.DueDates || parts.Weights {
			s.note("Note: --due-factor replaces the shop's own due dates and weights.")
		}
		var err error
		in, err = in.WithDueDates(*f.DueFactor)
		if err != nil {
			return usagef("--due-factor: %w", err)
		}
	}
	if f.asksForModel() {
		return f.writeModel(s, in)
	}
	if f.Objective != nil {
		return usagef("--objective is only for a mixed-integer model; give a name such as model.lp, or --to lp")
	}
	format := formats.FormatFor(f.File)
	if f.To != nil {
		format = formats.Format(*f.To)
	}
	losses, err := formats.Losses(in, format)
	if err != nil {
		return err
	}
	for _, loss := range losses {
		s.note("Note: " + loss)
	}
	switch {
	case f.File != standardOutput:
		return s.wrote(f.File, formats.WriteFile(f.File, in, format))
	case format == formats.LEKIN:
		return usagef("LEKIN keeps a shop in two files, so give a name such as shop.job; shop.mch is written beside it")
	}
	return formats.Write(s.out, in, format)
}

type convertCommand struct {
	Input  instanceFlags `embed:""`
	Target targetFlags   `embed:""`
	Copies []string      `placeholder:"MACHINE=N" sep:"none" help:"Make a machine, by its name, a workcentre of N equal ones."`
}

func (*convertCommand) Help() string {
	return `Examples:

	shoplab convert week3.xlsx week3.csv
	shoplab convert jobshop1.txt --name ft10 --to taillard
	shoplab convert ta01 dated.csv --due-factor 1.3
	shoplab convert workshop larger.csv --copies Lathe=3
	shoplab convert orders model.lp --objective tardiness`
}

func (c *convertCommand) Run(s *session) error {
	in, err := c.Input.one(s)
	if err != nil {
		return err
	}
	for _, request := range c.Copies {
		in, err = withCopies(in, request)
		if err != nil {
			return usagef("--copies: %w", err)
		}
	}
	return c.Target.write(s, in)
}

func withCopies(in *instances.Instance, request string) (*instances.Instance, error) {
	if len(in.Machines) == 0 {
		return nil, fmt.Errorf("%s is a project, which has no machines", in.Name)
	}
	at := strings.LastIndex(request, "=")
	count, err := strconv.Atoi(request[at+1:])
	if at < 0 || err != nil {
		return nil, fmt.Errorf("%q is not of the form MACHINE=N, such as %s=3", request, in.MachineName(0))
	}
	for machine := range in.Machines {
		if strings.EqualFold(in.MachineName(machine), request[:at]) {
			return in.WithCopies(machine, count)
		}
	}
	return nil, fmt.Errorf("%s has no machine %q; its first is %s", in.Name, request[:at], in.MachineName(0))
}

type generateCommand struct {
	Target     targetFlags         `embed:""`
	Jobs       int                 `default:"10" help:"The number of jobs."`
	Machines   int                 `default:"10" help:"The number of machines; every job visits each once."`
	Min        int64               `default:"1" help:"The shortest duration."`
	Max        int64               `default:"99" help:"The longest duration."`
	Seed       uint64              `default:"1" help:"The same seed gives the same instance."`
	FlowShop   bool                `help:"Send every job through the machines in the same order."`
	Choices    int                 `placeholder:"N" help:"Let each operation run on up to N machines, each with its own duration."`
	Copies     int                 `placeholder:"N" help:"Make each machine a workcentre of N equal ones."`
	Families   int                 `placeholder:"N" help:"Put each job in one of N families, with set-ups between them."`
	MaxSetup   int64               `default:"20" help:"The longest set-up, with --families."`
	MaxRelease int64               `placeholder:"T" help:"Release the jobs at times from 0 to T."`
	Precedence instances.Structure `placeholder:"FORM" help:"Make jobs wait for others: ${structures}."`
	Project    bool                `help:"Make each job an activity without a machine, in a network unless --precedence is given."`
	Kind       kindFlag            `embed:""`
}

func (*generateCommand) Help() string {
	return `Examples:

	shoplab generate shop.txt --jobs 8 --machines 5 --seed 3
	shoplab generate --flow-shop --max 20 --to csv
	shoplab generate garage.csv --jobs 4 --machines 3 --as open
	shoplab generate plant.csv --choices 3 --families 4 --due-factor 1.5
	shoplab generate assembly.csv --machines 3 --precedence intree
	shoplab generate project.csv --jobs 12 --project`
}

func (c *generateCommand) Run(s *session) error {
	kind, err := c.Kind.kind()
	if err != nil {
		return err
	}
	in, err := instances.Generate(instances.Recipe{
		Jobs: c.Jobs, Machines: c.Machines, MinDuration: c.Min, MaxDuration: c.Max, Seed: c.Seed, FlowShop: c.FlowShop,
		Choices: c.Choices, Copies: c.Copies, Families: c.Families, MaxSetup: c.MaxSetup,
		Precedence: c.Precedence, Project: c.Project, Kind: kind, MaxRelease: c.MaxRelease,
	})
	if err != nil {
		return usage(err)
	}
	return c.Target.write(s, in)
}
