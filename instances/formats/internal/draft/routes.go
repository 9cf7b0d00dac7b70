package draft

import (
	"cmp"
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// A routeBuilder lays out the routes again, with the operations that need no machine.
type routeBuilder struct {
	*builder
	// rest has the uses of machines that are still to come, and machines has theirs.
	rest     []use
	machines []int
	steps    int // of the job at hand, so far
	noted    map[string]bool
}

// A slot says where an operation and its waits stand in the route.
type slot struct{ waitBefore, work, last int }

// addWaits puts the operations without a machine among the uses, and moves the arcs along.
func (b *builder) addWaits(classic bool) {
	r := routeBuilder{builder: b, rest: b.uses, machines: b.machineOf, noted: map[string]bool{}}
	b.uses, b.machineOf = make([]use, 0, len(r.rest)), make([]int, 0, len(r.rest))
	travel, lags := r.journeys(), b.lags()
	slots := make([][]slot, len(b.Jobs))
	for j, job := range b.Jobs {
		r.steps = 0
		for step, op := range job.Ops {
			relations := cmp.Or(op.Relations, noRelations)
			if classic {
				relations = noRelations
			}
			s := slot{waitBefore: r.steps}
			r.wait(j, "lags of links", lags[end{j, step}])
			r.wait(j, "travel times", travel[end{j, step}])
			r.wait(j, "waits", Value{relations.WaitBefore, relations.Place})
			s.work = r.steps
			r.work(j, op)
			r.wait(j, "waits", Value{relations.WaitAfter, relations.Place})
			s.last = r.steps - 1
			if b.arcs != nil {
				slots[j] = append(slots[j], s)
			}
		}
		if job.Relations != nil && !classic {
			r.wait(j, "delivery times", Value{job.Relations.Delivery, job.Relations.Place})
		}
	}
	for i, a := range b.arcs {
		b.arcs[i].from.step, b.arcs[i].to.step = slots[a.from.job][a.from.step].last, slots[a.to.job][a.to.step].work
		if a.lag != "" {
			b.arcs[i].to.step = slots[a.to.job][a.to.step].waitBefore
		}
	}
}

var noRelations = &Relations{}

func (r *routeBuilder) add(u use, machine int) {
	r.uses = append(r.uses, u)
	r.machineOf = append(r.machineOf, machine)
}

func (r *routeBuilder) work(job int, op Op) {
	r.steps++
	if op.NoMachine {
		r.add(use{Op: op, job: job}, instances.NoMachine)
		return
	}
	for more := true; more; more = len(r.rest) > 0 && r.rest[0].further {
		r.add(r.rest[0], r.machines[0])
		r.rest, r.machines = r.rest[1:], r.machines[1:]
	}
	// The rows of one step may each repeat its waits.
	for _, other := range op.Others {
		if op.Relations == nil || other.Relations == nil {
			continue
		}
		if other.Relations.WaitAfter.Text == op.Relations.WaitAfter.Text {
			r.Use(other.Relations.WaitAfter)
		}
		if other.Relations.WaitBefore.Text == op.Relations.WaitBefore.Text {
			r.Use(other.Relations.WaitBefore)
		}
	}
}

func (r *routeBuilder) wait(job int, what string, time Value) {
	if time.Text == "" {
		return
	}
	r.Use(time.Cell)
	if isNoTime(time.Text) {
		return
	}
	if !r.noted[what] {
		r.noted[what] = true
		r.Note(`The %s (from %s) were read as operations on the machine "none".`, what, time.Place)
	}
	r.work(job, Op{Place: time.Place, Duration: time.Cell, NoMachine: true})
}

// lags returns the lag that each operation can have as a wait before it: one from
// the step before, or one into a job's first step that nothing else holds back.
func (b *builder) lags() map[end]Value {
	lags := map[end]Value{}
	holdsBack := func(term Term) bool { return term.Role == words.Release && !isNoTime(term.Text) }
	for i, a := range b.arcs {
		if a.lag == "" {
			continue
		}
		job := b.Jobs[a.to.job]
		isNext := a.to == end{a.from.job, a.from.step + 1}
		isFirst := a.to.step == 0 && !slices.ContainsFunc(job.Terms, holdsBack)
		if other, taken := lags[a.to]; (isNext || isFirst) && (!taken || other.Text == a.lag) {
			lags[a.to] = Value{sheet.Made(a.lag), a.place}
		} else {
			b.arcs[i].lag = ""
			b.LeaveOut(timeLags, a.place)
		}
	}
	return lags
}
