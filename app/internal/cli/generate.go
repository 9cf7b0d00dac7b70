package cli

import "shoplab/instances"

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
