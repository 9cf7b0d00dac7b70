package solver

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver/internal/dispatch"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/judge"
	"shoplab/solver/internal/preempt"
)

// A Slip is the first decision at which a schedule parts from a method.
type Slip struct {
	// Message is a sentence such as "At time 8 on M2, SPT takes J3 (3), not J1 (6)."
	Message string
	// Ops are the operations to mark, if any, as in a [verify.Fault]. The schedule's own choice comes first.
	Ops []instances.Op
}

// A judgeRow has a method's name within a sentence, and what follows a schedule through its ties.
type judgeRow struct {
	name  string
	judge judge.Judge
}

var judgesTable = map[Method]judgeRow{
	Johnson:    {"Johnson's rule", judge.Johnson},
	Moore:      {"Moore and Hodgson's algorithm", judge.Moore},
	NEH:        {"NEH", judge.NEH},
	Palmer:     {"Palmer's rule", judge.Palmer},
	CDS:        {"CDS", judge.CDS},
	LAPT:       {"LAPT", judge.LAPT},
	Lawler:     {"Lawler's algorithm", judge.Lawler},
	Hu:         {"Hu's algorithm", judge.Hu},
	List:       {"list scheduling", judge.List},
	CPM:        {"the critical path method", judge.CPM},
	SRPT:       {"SRPT", judge.Preemptive(preempt.LeastLeft)},
	McNaughton: {"McNaughton's rule", judge.McNaughton},
}

// judgeOf returns an empty row for a method whose decisions cannot be followed.
func judgeOf(in *instances.Instance, s Settings) judgeRow {
	switch {
	case s.Method == EDD && in.Kind == instances.Preemptive:
		return judgeRow{"EDD", judge.Preemptive(preempt.DueFirst)}
	case s.Method == Bottleneck:
		return judgeRow{"the shifting bottleneck", judge.Bottleneck(s.Reoptimise)}
	case s.Method.has(dispatches) && !s.Method.UsesSeed():
		show := func(p dispatch.Priority) string { return ruleNamed(s.Method).show(in, p) }
		name := strings.ToUpper(string(s.Method))
		if s.Method == Formula {
			name = "the formula"
		}
		return judgeRow{name, judge.Rule{Policy: s.policy(), Show: show}.Judge}
	}
	return judgesTable[s.Method]
}

// findsOptimum reports whether any optimal schedule counts as the method's.
func (m Method) findsOptimum() bool { return m.Proves() || m == DP }

// CanJudge says why [FirstSlip] cannot hold a shop's schedules against a method, if it cannot.
func CanJudge(in *instances.Instance, settings Settings) error {
	settings = settings.filled()
	if err := checkRequest(in, settings, Options{}); err != nil {
		return err
	}
	switch method := settings.Method; {
	case method.findsOptimum():
		return nil
	case method.UsesSeed():
		return fmt.Errorf("the method %s draws random numbers, so it cannot be worked by hand", method)
	case judgeOf(in, settings).judge == nil:
		return fmt.Errorf("the method %s cannot be worked by hand", method)
	}
	shop := general.NewShop(in, settings.Objective)
	isInstant := func(on general.Choice) bool { return on.Duration == 0 && on.Machine != general.NoMachine }
	for op, choices := range shop.Choices {
		if slices.ContainsFunc(choices, isInstant) {
			return fmt.Errorf("%s takes no time, so a schedule does not show when it had its turn",
				in.OpName(shop.Name(general.Op(op))))
		}
	}
	return nil
}

// FirstSlip returns nil if the method gives a feasible schedule under some way of breaking its ties.
// Of the run it reads Schedule and Machines, or Pieces. An error means that there is no verdict.
func FirstSlip(ctx context.Context, in *instances.Instance, settings Settings, run Run) (*Slip, error) {
	settings = settings.filled()
	if err := CanJudge(in, settings); err != nil {
		return nil, err
	}
	report := run.Check(in)
	if !report.Feasible() {
		return nil, errors.New(report.Faults[0].Message)
	}
	if settings.Method.findsOptimum() {
		return slipFromOptimum(ctx, in, settings, run, report.Values[settings.Objective])
	}
	row := judgeOf(in, settings)
	c := &judge.Case{Shop: general.NewShop(in, settings.Objective), Method: row.name, Pieces: run.Pieces}
	if settings.Method == Bottleneck {
		c.Shop = bottleneckAim(c.Shop)
	}
	c.Starts, c.Machines = append([]int64{0}, slices.Concat(run.Schedule...)...), machinesOf(c.Shop, run.Machines)
	if in.Kind == instances.Preemptive && run.Pieces == nil { // no job is interrupted
		for job := range in.Jobs {
			op := c.Shop.First[job]
			start, end := c.Starts[op], c.Starts[op]+c.Shop.Duration[op]
			c.Pieces = append(c.Pieces, instances.Piece{Job: job, Machine: int(c.Machines[op]), Start: start, End: end})
		}
	}
	slip, err := row.judge(ctx, c)
	if err != nil {
		return nil, err
	}
	return (*Slip)(slip), nil
}

// judgingBudget is about a minute of one core.
const judgingBudget = 60_000_000

func slipFromOptimum(ctx context.Context, in *instances.Instance, s Settings, run Run, value int64) (*Slip, error) {
	var result *Result
	var err error
	if s.Method == DP {
		result, err = Solve(ctx, in, s, Options{})
	} else {
		options := ProofOptions{From: run.Schedule, FromMachines: run.Machines, Budget: judgingBudget}
		result, err = Prove(ctx, in, s.Objective, options)
	}
	if err := cmp.Or(err, ctx.Err()); err != nil {
		return nil, err
	}
	best, better := result.BestRun().Value(), "the optimum is"
	switch {
	case value <= result.LowerBound:
		return nil, nil
	case value <= best:
		return nil, errors.New("no better schedule was found, but there is no proof that none exists")
	case !result.Optimal():
		better = "there is a schedule with"
	}
	return &Slip{Message: fmt.Sprintf("The %s is %s, but %s %s.",
		s.Objective.Noun(), s.Objective.Format(in, value), better, s.Objective.Format(in, best))}, nil
}
