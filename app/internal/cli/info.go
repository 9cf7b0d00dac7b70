package cli

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/internal/verdict"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

type infoCommand struct {
	Input     instanceFlags       `embed:""`
	Objective instances.Objective `default:"makespan" help:"Whose problem to name, and whose lower bounds to explain: ${objectives}."`
	JSON      bool                `help:"Print JSON instead of text."`
}

func (*infoCommand) Help() string {
	return `Examples:

	shoplab info ta01
	shoplab info orders --objective tardiness
	shoplab info jobshop1.txt --json
	shoplab info week3.csv --columns header=2,job=A,machine=C,duration=D`
}

func (c *infoCommand) Run(s *session) error {
	c.Input.Read.thorough = true
	list, err := c.Input.all(s)
	if err != nil {
		return err
	}
	if len(list) == 1 {
		s.noteStatedObjective(list[0], c.Objective)
	}
	if len(list) == 1 && !c.JSON {
		if err := c.Objective.Check(list[0]); err != nil {
			return err
		}
		printDetails(s, list[0], c.Objective)
		return nil
	}
	var described []instanceJSON
	rows := experiment.Rows{textRow("Name", "Size", "Operations", "Total time", "Lower bound", "Best known")}
	partial := slices.ContainsFunc(list, verdict.IsPartial)
	if partial {
		rows[0] = append(rows[0], textRow("All figures are")...)
	}
	for _, in := range list {
		j, bestKnown := instanceToJSON(in, c.Objective), ""
		if j.BestKnown != nil {
			bestKnown = j.BestKnown.String()
		}
		described = append(described, j)
		bound := in.FormatTime(solver.ReferenceFor(in).LowerBound)
		row := append(textRow(in.Name, in.Size()),
			number(j.Operations), number(j.TotalTime.String()), number(bound), number(bestKnown))
		if partial {
			row = append(row, textRow(strings.TrimSpace(in.Qualification()))...)
		}
		rows = append(rows, row)
	}
	if c.JSON {
		return printJSON(s, described)
	}
	s.printf("%s", rows)
	return nil
}

func printDetails(s *session, in *instances.Instance, objective instances.Objective) {
	if len(in.Machines) == 0 {
		s.printf("%s, a project of %s\n", in.Name, in.Size())
	} else {
		s.printf("%s, %s (jobs × machines)\n", in.Name, in.Size())
	}
	if in.Description != "" {
		s.printf("%s\n", in.Description)
	}
	s.printf("Operations: %d\nTotal time: %s\nFingerprint: %s\n",
		in.OperationCount(), in.FormatTime(in.TotalTime()), in.Fingerprint())
	problem := solver.Classify(in, objective)
	s.printf("Problem: %s", problem)
	if problem.Method != "" {
		s.printf(" (--method %s)", problem.Method)
	}
	s.printf("\n")
	has := parts.Of(in.Parts())
	if in.IsProject() {
		has &^= parts.Waits // that goes without saying
	}
	if in.Kind != instances.Plain {
		s.printf("Kind of shop: %s\n", in.Kind)
	}
	others := has &^ (parts.Kinds | parts.Preemptive)
	if others != 0 {
		s.printf("It has: %s\n", others)
	}
	if has != 0 {
		s.printf("Objectives: %s\n", listOf(in.Objectives()))
	}
	if in.LeftOut != nil {
		s.printf("Left out of the model: %s\n", strings.Join(in.LeftOut, ", "))
	}
	if in.Ignored != nil {
		s.printf("Ignored as harmless: %s\n", strings.Join(in.Ignored, ", "))
	}
	if record, ok := instances.KnownFor(in, objective); ok {
		label, bound := "Best known", ""
		if record.Optimal() {
			label = "Optimum"
		} else if record.LowerBound != 0 {
			bound = fmt.Sprintf(", with a lower bound of %d", record.LowerBound)
		}
		s.printf("%s: %d%s%s (published for %s, as of %s)\n",
			label, record.BestKnown, in.Qualification(), bound, record.Name, record.Date)
	}
	s.printf("Computed lower bounds on the %s:\n", objective.Noun())
	for _, bound := range solver.BoundsOf(in, objective) {
		s.printf("  %s: %s. %s\n", bound.Name, objective.Format(in, bound.Value), bound.Explanation)
	}
}
