package grid

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/internal/sheet"
)

var termNames = map[int]string{Release: "release time", Due: "due date", Weight: "weight"}

type job struct {
	name  string
	terms [columns]number
	ops   []operation
}

type operation struct {
	at        Cell     // of the machines
	machines  []string // none for a wait
	durations []number // one for all machines, or one for each
	family    string
}

// Instance returns the grid's shop, or else every cell that is in the way.
func (g Grid) Instance(name string) (*instances.Instance, []CellError) {
	in := &instances.Instance{Name: name, LeftOut: g.leftOut, Ignored: g.ignored, StatedObjective: g.stated}
	r, outline := g.read(in), g.outline()
	jobs := r.readJobs(outline)
	network := r.readLinks(outline)
	machines := r.readMachines(jobs)
	setups := r.readSetups(jobs, machines)
	if r.faults != nil {
		return nil, r.faults
	}
	r.addMachines(machines, setups)
	for j, job := range jobs {
		r.addJob(job, machines, setups)
		r.in.Jobs[j].After = network.Jobs[j].After
	}
	last := Cell{Operations, max(len(g.rows[Operations])-1, 0), Job}
	if err := r.in.Validate(); err != nil && r.faults == nil {
		r.fault(last, "%v", err)
	}
	if r.faults != nil {
		return nil, r.faults
	}
	ofKind, err := r.in.As(g.kind)
	if err != nil {
		r.fault(last, "%v; mend that, or choose another kind", err)
	}
	return ofKind, r.faults
}

func unlessDefault(name, letter string, index int) string {
	if number := strconv.Itoa(index + 1); name == letter+number || name == number {
		return ""
	}
	return name
}

func (r *reading) readJobs(o outline) (jobs []*job) {
	for _, name := range o.names {
		jobs = append(jobs, &job{name: name})
	}
	split, unnamed := r.splitter(), r.unnamedMachine()
	for row, cells := range r.rows[Operations] {
		op, filled := o.opIn[row]
		if !filled {
			continue
		}
		own := jobs[op.Job]
		r.checkName(Cell{Operations, row, Job}, "job", own.name)
		cells = cells.cleaned()
		cells[Machine] = cmp.Or(cells[Machine], unnamed)
		own.ops = append(own.ops, r.readOperation(row, cells, split(cells[Machine])))
		for column := Release; column <= Weight; column++ {
			n := r.number(Cell{Operations, row, column}, termNames[column], cells[column])
			switch first := own.terms[column]; {
			case !first.given:
				own.terms[column] = n
			case n.given && n.Number != first.Number:
				r.fault(n.at, "job %s has another %s in row %d; one row is enough",
					sheet.Brief(own.name, 40), termNames[column], first.at.Row+1)
			}
		}
	}
	return jobs
}

func (r *reading) readOperation(row int, cells Row, machines []string) operation {
	op := operation{at: Cell{Operations, row, Machine}, machines: machines, family: cells[Family]}
	for _, machine := range machines {
		r.checkName(op.at, "machine", machine)
	}
	if slices.ContainsFunc(machines, func(name string) bool { return sheet.Key(name) == r.none }) {
		op.machines = nil
		if len(machines) > 1 {
			r.fault(op.at, "%q cannot be one of several machines", r.none)
		}
	}
	at := Cell{Operations, row, Duration}
	for text := range strings.SplitSeq(strings.ReplaceAll(cells[Duration], ", ", "|"), "|") {
		op.durations = append(op.durations, r.needed(at, "duration", strings.TrimSpace(text)))
	}
	if len(op.durations) > 1 && len(op.durations) != len(machines) {
		r.fault(at, "there are %d durations; give one, or one for each machine that the row names", len(op.durations))
	}
	return op
}

func (r *reading) addJob(typed *job, machines *machineIndex, setups *setupTable) {
	built := instances.Job{Name: unlessDefault(typed.name, "J", len(r.in.Jobs)), Release: r.ticks(typed.terms[Release])}
	if due := typed.terms[Due]; due.given {
		built.Due = new(r.ticks(due))
	}
	if weight := typed.terms[Weight]; weight.given {
		built.Weight = new(r.scaled(weight, r.in.WeightDecimals))
	}
	for step, op := range typed.ops {
		var choices []instances.Choice
		if op.machines == nil {
			choices = []instances.Choice{{Machine: instances.NoMachine, Duration: r.ticks(op.durations[0])}}
		}
		for i, name := range op.machines {
			for _, m := range machines.named[sheet.Key(name)] {
				isSame := func(choice instances.Choice) bool { return choice.Machine == m.index }
				if slices.ContainsFunc(choices, isSame) {
					r.fault(op.at, "the machine %s is named twice", sheet.Quote(m.name))
				}
				choices = append(choices, instances.Choice{
					Machine: m.index, Duration: r.ticks(op.durations[i%len(op.durations)]),
				})
			}
		}
		built.Operations = append(built.Operations, instances.Operation{
			Machine: choices[0].Machine, Duration: choices[0].Duration, Family: setups.spell(op.family),
		})
		if len(choices) > 1 {
			if built.Alternatives == nil {
				built.Alternatives = make([][]instances.Choice, len(typed.ops))
			}
			built.Alternatives[step] = choices[1:]
		}
	}
	r.in.Jobs = append(r.in.Jobs, built)
}
