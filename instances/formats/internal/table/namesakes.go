package table

import (
	"fmt"
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

const maxNamesakeJobs = 500

// build makes the shop, in which "Door" and "Door." are one job if the steps of
// one go on where those of the other end.
func (g *shopRows) build(c *draft.Context) (draft.Result, error) {
	joined, first, second, sure := joinNamesakes(g.Shop)
	if first.Name.Text == "" || !sure && c.OnlyClassic() {
		return c.Build(g.Shop)
	}
	names := fmt.Sprintf("%s (%s) and %s (%s)",
		sheet.Quote(first.Name.Text), first.Place, sheet.Quote(second.Name.Text), second.Place)
	one := draft.Option{
		Name:        "one-job",
		Description: names + " are one job, since their steps run on.",
		Read:        func() (draft.Result, error) { return c.Build(joined) },
	}
	two := draft.Option{
		Name:        "two-jobs",
		Description: "They are two jobs.",
		Read:        func() (draft.Result, error) { return c.Build(g.Shop) },
	}
	if sure {
		return c.Choose(draft.First, one, two)
	}
	return c.Settle(names+" are nearly the same name, and their steps run on", one, two)
}

// joinNamesakes returns an example, and whether all differ in punctuation alone.
func joinNamesakes(shop draft.Shop) (joined draft.Shop, first, second draft.Job, sure bool) {
	steps, lowest, starters := make([][]int, len(shop.Jobs)), -1, 0
	for j, job := range shop.Jobs {
		for _, op := range job.Ops {
			_, number, ok := sheet.Numbered(op.Step.Text)
			steps[j] = append(steps[j], number)
			if !ok {
				return shop, first, second, false
			}
		}
		if start := slices.Min(steps[j]); lowest < 0 || start < lowest {
			lowest, starters = start, 1
		} else if start == lowest {
			starters++
		}
	}
	joined, sure = shop, true
	joined.Jobs = slices.Clone(shop.Jobs)
	// A slip in a letter is likely only where steps usually start again with each job.
	mostStart := starters > 1 && starters < len(shop.Jobs) && 2*starters > len(shop.Jobs)
	slips := mostStart && len(shop.Jobs) <= maxNamesakeJobs
	byName := map[string]int{}
	for j, job := range shop.Jobs {
		own := draft.Letters(job.Name.Text)
		other, same := byName[own]
		if !same && slips {
			other = slices.IndexFunc(joined.Jobs[:j], func(o draft.Job) bool {
				return o.Ops != nil && oneSlipApart(draft.Letters(o.Name.Text), own)
			})
		} else if !same || own == "" {
			other = -1
		}
		isTaken := func(step int) bool { return slices.Contains(steps[other], step) }
		if other < 0 || slices.ContainsFunc(steps[j], isTaken) {
			byName[own] = j
			continue
		}
		into := &joined.Jobs[other]
		if first.Name.Text == "" {
			first, second = *into, job
		}
		into.Ops, into.Terms = slices.Concat(into.Ops, job.Ops), slices.Concat(into.Terms, job.Terms)
		steps[other] = append(steps[other], steps[j]...)
		joined.Jobs[j].Ops = nil
		sure = sure && same
	}
	joined.Jobs = slices.DeleteFunc(joined.Jobs, func(job draft.Job) bool { return job.Ops == nil })
	return joined, first, second, sure
}

// oneSlipApart allows one letter more, less or different, or two exchanged.
func oneSlipApart(first, second string) bool {
	a, b := []rune(first), []rune(second)
	if max(len(a), len(b)) < 4 {
		return false
	}
	for len(a) > 0 && len(b) > 0 && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for len(a) > 0 && len(b) > 0 && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	exchanged := len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
	return !sheet.HasDigit(string(a)+string(b)) && (exchanged || len(a) <= 1 && len(b) <= 1)
}
