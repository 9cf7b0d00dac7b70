package table

import (
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// cutJob splits a line such as "Job 1: M1[10] -> M2[5]" into the name and the route.
func (t Table) cutJob(row sheet.Row) (name, route string) {
	cells := row.Filled()
	text := t.join(cells)
	if before, after, found := strings.Cut(text, ":"); found && !strings.ContainsAny(before, ",;[(") {
		_, whole := parseRoute(text)
		next := strings.FieldsFunc(after, func(r rune) bool { return strings.ContainsRune(" ,;-", r) })
		if !whole || len(next) > 0 && !draft.IsNumber(next[0]) {
			return strings.TrimSpace(before), after
		}
	}
	first, isOp := parseRoute(cells[0])
	if len(cells) < 2 {
		return "", text
	}
	saysJob := words.Of(cells[0])[words.Job] == words.Sure && !sheet.HasDigit(cells[0])
	opensBracket := strings.ContainsAny(cells[0], "[(") ||
		strings.ContainsAny(cells[1][:1], "[(") && t.Separator == sheet.Spaces
	switch {
	case len(cells) > 2 && saysJob && decimal.Is(cells[1]):
		return cells[0] + " " + cells[1], t.join(cells[2:])
	case isOp && words.Of(first[0].Machine.Text).Has(words.Job), !isOp && !draft.IsNumber(cells[1]) && !opensBracket:
		return cells[0], t.join(cells[1:])
	}
	return "", text
}

// isRouteLine demands two steps, since any title that ends in a number is a route of one.
func (t Table) isRouteLine(row sheet.Row) bool {
	if len(row.Cells) > instances.MaxOperations || plain.IsComment(row) {
		return false
	}
	_, route := t.cutJob(row)
	ops, ok := parseRoute(route)
	if !ok || len(ops) < 2 || countsUp(ops) {
		return false
	}
	return isText(ops[0].Machine.Text) && isText(ops[1].Machine.Text) || !plain.IsNumbers(row)
}

// countsUp recognises headings such as "Op 1, Op 2, Op 3", which pass for a route.
func countsUp(ops []draft.Op) bool {
	first, whole := decimal.Whole(ops[0].Duration.Text)
	for i, op := range ops {
		if op.Machine.Text != ops[0].Machine.Text || op.Duration.Text != strconv.Itoa(first+i) {
			return false
		}
	}
	return whole && first <= 1 && !sheet.HasDigit(ops[0].Machine.Text)
}

// numbersJobs recognises the headings "job, 1, 2, 3" of a table that runs across.
func numbersJobs(row sheet.Row) bool {
	countsFromOne := len(row.Cells) > 3 && row.Cell(1) == "1" && sheet.CountsUp(row.Cells[1:].Texts())
	return countsFromOne && !sheet.HasDigit(row.Cell(0)) && words.Of(row.Cell(0))[words.Job] == words.Sure
}

func (t Table) hasRouteLines() bool {
	routes, numbers := 0, 0
	for _, row := range t.firstRows(previewRows) {
		if !t.isSpaced() && numbersJobs(row) {
			return false
		}
		numeric := len(row.Cells) > 2 && plain.IsNumbers(row)
		if (!numeric || len(row.Cells) <= 2*previewColumns) && t.isRouteLine(row) {
			routes++
		} else if numeric {
			numbers++
		}
	}
	return routes > numbers && (routes > 1 || len(t.Rows) < 3) && !t.repeatsJobs()
}

// repeatsJobs recognises rows of operations, such as "A, cut, 1, saw, 3", which can pass for routes.
func (t Table) repeatsJobs() bool {
	seen := map[string]bool{}
	for _, row := range t.firstRows(previewRows) {
		if name, _ := t.cutJob(row); name != "" && t.isRouteLine(row) {
			if seen[name] {
				return true
			}
			seen[name] = true
		}
	}
	return false
}

func isOneStep(atoms []string) bool {
	return len(atoms) == 2 && draft.IsNumber(atoms[1]) && !strings.Contains(atoms[0], " ") && !words.IsTotal(atoms[0])
}

// plainRoutes returns the first and last row that are surely jobs. A line such as
// "Makespan 85, bound 80" is not: it has no name, and no machine of another job.
func (t Table) plainRoutes() (first, last int) {
	var routes []int
	visitors, shared := map[string]int{}, map[int]bool{}
	for i, row := range t.firstRows(instances.MaxOperations) { // more are refused anyway
		if t.isRouteLine(row) {
			name, route := t.cutJob(row)
			routes = append(routes, i)
			shared[i] = name != ""
			ops, _ := parseRoute(route)
			for _, op := range ops {
				if other, seen := visitors[sheet.Key(op.Machine.Text)]; seen && other != i {
					shared[i], shared[other] = true, true
				}
				visitors[sheet.Key(op.Machine.Text)] = i
			}
		}
	}
	if sure := slices.DeleteFunc(slices.Clone(routes), func(i int) bool { return !shared[i] }); len(sure) > 0 {
		routes = sure
	}
	return routes[0], routes[len(routes)-1]
}

// readRouteLines reads a line for each job, under no headings that say so.
func (t Table) readRouteLines(c *draft.Context) (draft.Result, error) {
	var shop draft.Shop
	var used []sheet.Row
	first, last := t.plainRoutes()
	machines := map[string]bool{}
	for _, row := range t.Rows[first:min(last+1, first+previewRows)] {
		_, route := t.cutJob(row)
		ops, _ := parseRoute(route)
		for _, op := range ops {
			machines[sheet.Key(op.Machine.Text)] = true
		}
	}
	operations := 0
	for i, row := range t.Rows {
		if plain.IsComment(row) || plain.IsRule(row) {
			continue
		}
		name, route := t.cutJob(row)
		// Outside the plain routes, a line is a job if it starts at a machine that they use, or is a name and a step.
		parts := atoms(sheet.Brief(route, 200))
		isNamedStep := name != "" && strings.Contains(row.Text(), ":") && isOneStep(parts)
		isJob := len(parts) > 1 && (machines[sheet.Key(parts[0])] || strings.Contains(route, "[") || isNamedStep)
		isSizes := len(row.Cells) == 2 && plain.IsNumbers(row)
		if (i < first || i > last) && (!isJob || isSizes) {
			if _, _, numbered := sheet.Series(row.Cells[1:].Texts()); numbered && i == first-1 && isText(row.Cell(1)) {
				used = append(used, row) // headings such as "Step 1", in any language
			}
			continue
		}
		ops, err := readRoute(row.Place, route)
		operations += len(ops)
		if err == nil && operations > instances.MaxOperations {
			err = draft.ErrTooMany
		}
		if err != nil {
			return draft.Result{}, err
		}
		used = append(used, row)
		shop.Jobs = append(shop.Jobs, draft.Job{Name: sheet.Made(name), Place: row.Place, Ops: ops})
	}
	takeTerms(shop.Jobs)
	result, err := c.Build(shop)
	if err != nil {
		return result, err
	}
	result.UseRows(used...)
	err = checkSizes(t.Rows[:first], &result)
	return result, err
}

// takeTerms takes "due 12" out of the routes. Only beside that are "release 2" and
// "weight 3" no steps.
func takeTerms(jobs []draft.Job) {
	meanings, dated := map[string]words.Meaning{}, false
	for _, job := range jobs {
		for _, op := range job.Ops {
			if _, known := meanings[op.Machine.Text]; !known {
				meanings[op.Machine.Text] = words.Of(op.Machine.Text)
				dated = dated || meanings[op.Machine.Text][words.Due] == words.Sure
			}
		}
	}
	if !dated {
		return
	}
	for j := range jobs {
		job := &jobs[j]
		job.Ops = slices.DeleteFunc(job.Ops, func(op draft.Op) bool {
			at := slices.IndexFunc(draft.TermRoles, func(role words.Role) bool {
				return meanings[op.Machine.Text][role] == words.Sure
			})
			if at >= 0 {
				job.Give(draft.TermRoles[at], op.Duration, op.Place)
			}
			return at >= 0
		})
	}
}
