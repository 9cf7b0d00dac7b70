package cli

import (
	"fmt"
	"slices"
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
	dated, err := withDueDates(s, f.DueFactor, in)
	if err != nil {
		return err
	}
	in = dated[0]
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
	s.remark(losses...)
	switch {
	case f.File != standardOutput:
		return s.wrote(f.File, formats.WriteFile(f.File, in, format))
	case format == formats.LEKIN:
		return usagef("LEKIN keeps a shop in two files, so give a name such as shop.job; shop.mch is written beside it")
	}
	return formats.Write(s.out, in, format)
}

// withDueDates applies --due-factor, if it is given.
func withDueDates(s *session, factor *float64, list ...*instances.Instance) (dated []*instances.Instance, err error) {
	if factor == nil {
		return list, nil
	}
	hasItsOwn := func(in *instances.Instance) bool { return in.Parts().DueDates || in.Parts().Weights }
	if slices.ContainsFunc(list, hasItsOwn) {
		s.remark("--due-factor replaces the shop's own due dates and weights.")
	}
	for _, in := range list {
		other, err := in.WithDueDates(*factor)
		if err != nil {
			return nil, usagef("--due-factor: %w", err)
		}
		dated = append(dated, other)
	}
	return dated, nil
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
