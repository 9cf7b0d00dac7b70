package judge

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/internal/pause"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/phrase"
)

// A Case is a feasible schedule that is said to follow a method.
type Case struct {
	Shop *general.Shop
	// Method is its name within a sentence.
	Method string
	// Starts and Machines go by Op. A pre-emptive shop has Pieces instead.
	Starts   []int64
	Machines []int32
	Pieces   []instances.Piece
}

// A Slip is a decision that the method would not have made.
type Slip struct {
	Message string
	Ops     []instances.Op
}

// A Judge returns nil for a schedule that follows its method. With an error there is no verdict.
type Judge func(context.Context, *Case) (*Slip, error)

var errTooManyTies = errors.New("there are too many ways of breaking the ties to try them all")

// A budget ends a search through ties. A count, unlike a clock, gives the same verdict every time.
type budget struct {
	ctx  context.Context
	work int
	err  error
}

// mostWork is counted in operations visited.
const mostWork = 30_000_000

// spend reports whether the search may go on.
func (b *budget) spend(work int) bool {
	b.work += work
	b.err = pause.Err(b.ctx)
	if b.work > mostWork {
		b.err = errTooManyTies
	}
	return b.err == nil
}

func (c *Case) slip(ops []graph.Op, format string, args ...any) *Slip {
	slip := &Slip{Message: fmt.Sprintf(format, args...)}
	for _, op := range ops {
		slip.Ops = append(slip.Ops, c.Shop.Name(op))
	}
	return slip
}

func (c *Case) time(ticks int64) string { return phrase.WithMinus(c.Shop.Instance.FormatTime(ticks)) }

func (c *Case) machine(machine int32) string { return c.Shop.Instance.MachineName(int(machine)) }

func (c *Case) job(op graph.Op) string { return c.Shop.Instance.JobName(int(c.Shop.Job[op])) }

// with words an operation's job and a figure, as in "J3 (3)".
func (c *Case) with(op graph.Op, figure string) string {
	return c.job(op) + " (" + figure + ")"
}

func (c *Case) names(jobs []int) string {
	var names []string
	for _, job := range jobs {
		names = append(names, c.Shop.Instance.JobName(job))
	}
	return strings.Join(names, ", ")
}

func (c *Case) byStart(a, b graph.Op) int { return cmp.Compare(c.Starts[a], c.Starts[b]) }

// jobOrder lists the jobs by their first operations' starts.
func (c *Case) jobOrder() (jobs []int) {
	for _, op := range slices.SortedStableFunc(slices.Values(c.Shop.First[:c.Shop.Jobs()]), c.byStart) {
		jobs = append(jobs, int(c.Shop.Job[op]))
	}
	return jobs
}

// orderOn lists a machine's operations as the schedule has them.
func (c *Case) orderOn(machine int32) (order []graph.Op) {
	for op := graph.Op(1); int(op) <= c.Shop.Ops(); op++ {
		if c.Machines[op] == machine && c.Shop.NeedsMachine(op) {
			order = append(order, op)
		}
	}
	slices.SortFunc(order, c.byStart)
	return order
}
