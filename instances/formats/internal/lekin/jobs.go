package lekin

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// usualFamily is the status of whatever names none.
const usualFamily = "A"

var (
	terms = map[string]words.Role{"release": words.Release, "due": words.Due, "weight": words.Weight}

	knownShop    = regexp.MustCompile(`(?i)^(?:single|parallel|ordinary|flex(?:ible)?|flow|job|shop|machines?|[ _-])*$`)
	flexibleShop = regexp.MustCompile(`(?i)flex|^parallel`)
)

func (r *reading) readJobs(text Text) error {
	operations, undated := 0, map[int]bool{}
	for l := range text.lines() {
		l.value = r.enter(l.Place, l.name, l.value.Text)
		role, isTerm := terms[l.key]
		switch last := len(r.Jobs) - 1; {
		case l.key == "shop":
			r.readKind(l)
		case l.key == "job":
			r.Jobs = append(r.Jobs, draft.Job{Name: l.value, Place: l.Place})
		case l.key == "oper":
			if err := r.addOperation(l); err != nil {
				return err
			}
			operations++
		case isTerm && last >= 0:
			r.Jobs[last].Give(role, l.value, l.Place)
			r.use(l)
		case l.key == "comment":
			undated[last] = undated[last] || l.value.Text == noDueDate
			r.use(l)
		default:
			r.skip(l)
		}
		if max(operations, len(r.Jobs)) > instances.MaxOperations {
			return draft.ErrTooMany
		}
	}
	for j := range r.Jobs {
		if undated[j] {
			r.Jobs[j].Terms = slices.DeleteFunc(r.Jobs[j].Terms, isDueAtZero)
		}
	}
	return nil
}

func isDueAtZero(term draft.Term) bool { return term.Role == words.Due && term.Text == "0" }

func (r *reading) readKind(l line) {
	if flexibleShop.MatchString(l.value.Text) {
		r.flexible = l
	}
	if knownShop.MatchString(l.value.Text) {
		r.use(l)
	}
}

func (r *reading) addOperation(l line) error {
	fields := l.fields()
	if len(fields) < 2 || len(r.Jobs) == 0 {
		return draft.Faultf(l.Place,
			`an operation follows a "Job:" line and reads "workcentre;duration;status", not %s`, sheet.Quote(l.value.Text))
	}
	family := usualFamily
	if len(fields) > 2 {
		family = cmp.Or(fields[2], usualFamily)
	}
	if len(fields) > 3 {
		r.enter(l.Place, "after the operation's status", strings.Join(fields[3:], ";"))
	}
	job := &r.Jobs[len(r.Jobs)-1]
	job.Ops = append(job.Ops, draft.Op{
		Place: l.Place, Machine: l.value.As(fields[0]), Duration: l.value.As(fields[1]), Family: l.value.As(family),
		Exact: true,
	})
	return nil
}

func (r *reading) hasFamilies() bool {
	return slices.ContainsFunc(r.Jobs, func(job draft.Job) bool {
		return slices.ContainsFunc(job.Ops, func(op draft.Op) bool { return op.Family.Text != usualFamily })
	})
}

// checkWorkcentres looks each operation's workcentre up in the list, and counts the choices.
func (r *reading) checkWorkcentres(list string) error {
	count := 0
	for _, job := range r.Jobs {
		for _, op := range job.Ops {
			machines := r.members[sheet.Key(op.Machine.Text)]
			if op.Machine.Text == "" {
				return draft.Faultf(op.Place, "the operation has no workcentre")
			}
			if machines == nil {
				return draft.Faultf(op.Place, "there is no workcentre %s in %s", sheet.Quote(op.Machine.Text), list)
			}
			count += len(machines) - 1
			if count > instances.MaxChoices {
				return draft.Faultf(op.Place, "%w", draft.ErrTooManyChoices)
			}
		}
	}
	return nil
}

// assignWorkcentres lets each operation choose among its workcentre's machines.
func (r *reading) assignWorkcentres() {
	for _, job := range r.Jobs {
		for step, op := range job.Ops {
			machines := r.members[sheet.Key(op.Machine.Text)]
			choices := make([]draft.Op, len(machines))
			for i, machine := range machines {
				op.Machine = op.Machine.As(machine)
				choices[i] = op
			}
			job.Ops[step] = draft.Either(choices)
		}
	}
}
