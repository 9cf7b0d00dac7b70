package draft

import (
	"cmp"
	"slices"
	"strconv"
	"unicode/utf8"

	"shoplab/instances"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// Amend passes every shop through a function before it is built, until done is
// called. It lets one reader add what it found beside the data of another.
func (c *Context) Amend(amend func(*Shop) error) (done func()) {
	c.amendments = append(c.amendments, amend)
	return func() { c.amendments = c.amendments[:len(c.amendments)-1] }
}

// A builder is a shop on its way to an instance.
type builder struct {
	Shop
	Result
	uses           []use
	machineOf      []int // for each use
	machineList    []Machine
	releases, dues []Value
	arcs           []arc
	// parted says that some job was cut into its steps.
	parted bool
}

// Build checks the shop and makes the instance.
func (c *Context) Build(shop Shop) (Result, error) {
	if len(shop.Jobs) == 0 {
		return Result{}, ErrNothing
	}
	for _, amend := range slices.Backward(c.amendments) {
		shop.Jobs = slices.Clone(shop.Jobs)
		if err := amend(&shop); err != nil {
			return Result{}, err
		}
	}
	if shop.NamesNoMachine() && shop.Details == nil && !c.OnlyClassic() && shop.hasLinks() {
		return c.buildLinked(shop)
	}
	return c.build(shop, false)
}

// build takes the machines from a project's jobs, if anything does link them.
func (c *Context) build(shop Shop, isProject bool) (Result, error) {
	b := &builder{Shop: shop, Result: Result{Instance: &instances.Instance{}}}
	classic := c.OnlyClassic()
	b.Account.Shop = shop
	if classic {
		b.Shop = shop.classic(&b.Result)
	}
	if err := b.layRoutes(classic); err != nil {
		return Result{}, err
	}
	if isProject && len(b.arcs) > 0 {
		for _, job := range b.Jobs {
			job.Ops[0].NoMachine = true
		}
	}
	if err := b.listUses(classic); err != nil {
		return Result{}, err
	}
	if err := b.placeMachines(); err != nil {
		return Result{}, err
	}
	b.addWaits(classic)
	b.noteNamesakes()
	if err := cmp.Or(b.takeLots(), b.takeSpeeds(), b.takeTerms()); err != nil {
		return Result{}, err
	}
	times := b.times()
	return c.withTimes(times, func(texts []string) (Result, error) {
		filled := b.Result
		filled.Instance, filled.Notes, filled.Used = b.Clone(), slices.Clone(b.Notes), slices.Clip(b.Used)
		ticks, err := ticksOf(times, texts, &filled)
		if err != nil {
			return Result{}, err
		}
		b.fill(filled.Instance, ticks)
		b.fillLinks(filled.Instance)
		return filled, b.placeCycle(filled.Validate())
	})
}

// layRoutes gives each job its own list of operations, in their order.
func (b *builder) layRoutes(classic bool) error {
	operations := 0
	b.Jobs = slices.Clone(b.Jobs)
	for j, job := range b.Jobs {
		switch {
		case len(job.Ops) == 0:
			return Faultf(job.Place, "job %s has no operations", job.label(j))
		case utf8.RuneCountInString(job.Name.Text) > MaxNameLength:
			return Faultf(job.Place, "the name %s has more than %d characters", sheet.Quote(job.Name.Text), MaxNameLength)
		}
		ordered, err := inStepOrder(job.label(j), job.Ops, classic)
		if err != nil {
			return err
		}
		operations += len(ordered)
		if operations > instances.MaxOperations {
			return ErrTooMany
		}
		b.Jobs[j].Ops = ordered
	}
	if err := b.takeLinks(classic); err != nil {
		return err
	}
	if !b.Unordered {
		b.noteOddSteps()
	}
	b.LinksOrderSteps = b.Unordered
	if err := b.markWaits(classic); err != nil || !classic {
		return err
	}
	return b.dropWaits()
}

// listUses lists the uses of machines. The operations without one join them later.
func (b *builder) listUses(classic bool) error {
	rows := 0
	for _, job := range b.Jobs {
		rows += len(job.Ops)
	}
	b.uses, b.Instance.Jobs = make([]use, 0, rows), make([]instances.Job, len(b.Jobs))
	for j, name := range jobNames(b.Jobs) {
		job := b.Jobs[j]
		b.Instance.Jobs[j].Name = name
		for step, op := range job.Ops {
			if classic && len(op.Others) > 0 {
				return Flexible(op.Place, "job %s step %d has a choice of %d machines", job.label(j), step+1, len(op.Others)+1)
			}
			if !op.NoMachine {
				b.uses = append(b.uses, use{Op: op, job: j})
			}
			for _, other := range op.Others {
				b.uses = append(b.uses, use{Op: other, job: j, further: true})
			}
		}
	}
	return b.splitCells(classic)
}

func (b *builder) placeMachines() (err error) {
	if len(b.uses) == 0 {
		return nil
	}
	if err := b.checkMachineNames(b.uses); err != nil {
		return err
	}
	numbering := b.Shop
	if b.MachineCount == 0 && (b.Listed || b.hasDetails()) {
		b.uses, b.machineList, err = b.listedMachines(b.uses, &b.Result)
		if err != nil {
			return err
		}
		numbering = Shop{MachineCount: len(b.machineList)}
		for _, machine := range b.machineList {
			numbering.MachineNames = append(numbering.MachineNames, machine.Name)
		}
	}
	b.machineOf, err = numbering.machines(b.uses, &b.Result)
	if err != nil {
		return err
	}
	if b.machineList == nil && (b.hasDetails() || b.hasSetups()) {
		b.machineList = b.unlisted()
	}
	if err := b.assignSetups(b.machineList, &b.Result); err != nil {
		return err
	}
	return cmp.Or(b.checkChoices(), b.checkFamilies(b.uses, b.machineList, &b.Result))
}

// unlisted returns the details of machines that go by number, under the file's spelling.
func (b *builder) unlisted() []Machine {
	machines := make([]Machine, len(b.Machines))
	if b.MachineCount > 0 {
		copy(machines, b.Details)
	}
	for i, u := range b.uses {
		machines[b.machineOf[i]].Name = u.Machine
	}
	return machines
}

func (b *builder) checkChoices() error {
	lastUser, operation := make([]int, len(b.Machines)), 0
	for i, u := range b.uses {
		if !u.further {
			operation++
		}
		if lastUser[b.machineOf[i]] == operation {
			return Faultf(u.Place, "an operation of job %s has the machine %s twice among its choices",
				sheet.Brief(b.JobName(u.job), 40), sheet.Quote(b.MachineName(b.machineOf[i])))
		}
		lastUser[b.machineOf[i]] = operation
	}
	return nil
}

func (b *builder) takeTerms() (err error) {
	unit := unitOf(b.uses)
	b.releases, err = termsOf(b.Jobs, words.Release, unit, &b.Result)
	if err != nil {
		return err
	}
	b.dues, err = termsOf(b.Jobs, words.Due, unit, &b.Result)
	if err != nil {
		return err
	}
	weights, err := termsOf(b.Jobs, words.Weight, unit, &b.Result)
	return cmp.Or(err, setWeights(weights, &b.Result))
}

// jobNames drops names that only count the jobs.
func jobNames(jobs []Job) []string {
	names := make([]string, len(jobs))
	first, counting := decimal.Whole(jobs[0].Name.Text)
	for j, job := range jobs {
		number, whole := decimal.Whole(job.Name.Text)
		counting = counting && whole && number == first+j && (first == 0 || first == 1)
		if job.Name.Text != "J"+strconv.Itoa(j+1) {
			names[j] = job.Name.Text
		}
	}
	if counting {
		clear(names)
	}
	return names
}
