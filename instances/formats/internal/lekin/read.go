package lekin

import (
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/ledger"
	"shoplab/internal/sheet"
)

// A reading gathers a shop from the two files.
type reading struct {
	draft.Shop
	context *draft.Context
	keys    map[string]ledger.Key
	// flexible is the line that says so in the list of jobs, if any.
	flexible line
	// members holds the names of each workcentre's machines.
	members map[string][]string
	batches sheet.Place
}

// Read reads a list of jobs with its list of machines, which is empty if missing.
func Read(c *draft.Context, jobs, machines Text) (draft.Result, error) {
	r := &reading{context: c, keys: map[string]ledger.Key{}}
	if err := r.readJobs(jobs); err != nil {
		return draft.Result{}, err
	}
	if machines.Content == "" || c.OnlyClassic() {
		return r.withoutMachines(machines)
	}
	if err := r.readMachines(machines); err != nil {
		return draft.Result{}, err
	}
	if err := r.checkWorkcentres(machines.Name); err != nil {
		return draft.Result{}, err
	}
	r.assignWorkcentres()
	result, err := c.Build(r.Shop)
	if err != nil {
		return result, err
	}
	r.keepWorkcentres(result.Instance)
	if r.batches.Line > 0 {
		result.LeaveOut("batches", r.batches)
	}
	return result, nil
}

// withoutMachines takes each workcentre for one machine.
func (r *reading) withoutMachines(machines Text) (draft.Result, error) {
	classic, kind := r.context.OnlyClassic(), sheet.Quote(r.flexible.value.Text)
	switch {
	case r.flexible.Line > 0 && classic:
		return draft.Result{}, draft.Flexible(r.flexible.Place, "the shop is %s", kind)
	case r.flexible.Line > 0:
		return draft.Result{}, draft.Faultf(r.flexible.Place,
			"the shop is %s, but its list of machines, %s", kind, machines.Missing())
	}
	result, err := r.context.Build(r.Shop)
	if err != nil {
		return result, err
	}
	if classic {
		result.Note("Each workcentre was taken as one machine; LEKIN keeps their numbers of machines in another file.")
		return result, nil
	}
	result.Note("The list of machines, %s, so each workcentre was taken as one machine without set-up times.",
		machines.Missing())
	if r.hasFamilies() || machines.Orphan != "" {
		result.LeftOut = append(result.LeftOut, "list of machines")
	}
	return result, nil
}

// enter puts a value on the ledger, which leaves it out by its name unless it is used.
func (r *reading) enter(place sheet.Place, name, value string) sheet.Cell {
	key, known := r.keys[name]
	if !known {
		key = r.context.Ledger.EnterKey(ledger.Root, name)
		r.keys[name] = key
	}
	return r.context.Ledger.Enter(place, key, value)
}

func (r *reading) use(l line) { r.context.Use(l.value) }

// skip leaves a line to the ledger. A word on its own, as "Flexible" is, is its own value.
func (r *reading) skip(l line) {
	if l.value.Text == "" {
		r.enter(l.Place, l.name, l.name)
	}
}
