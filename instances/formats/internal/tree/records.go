package tree

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// The ways in which programs hold a table are all turned into rows under headings.

// asRecords returns a list with an object for each job or operation, or else nil.
func (r *reader) asRecords(n, owner *Node, holdsJobs bool) *Node {
	first := n.Items[0]
	fitsHint := func(row *Node) bool { return row.IsFlat() && len(row.Items) == len(r.Hints.Fields) }
	areLinked := r.areLinkedTasks(n, owner)
	switch {
	case n.IsObject():
		return r.withKeys(n, holdsJobs, areLinked)
	case areLinked:
		return n
	case r.isOperation(first) && (r.has(first, words.Job, isScalar) || r.of(n.Key).Has(words.Job)):
		return n
	case holdsJobs && r.isLoneJob(first):
		return n
	case !holdsJobs || !every(n.Items, fitsHint):
		return nil
	}
	records := listOf(n.Line)
	for _, row := range n.Items {
		record := listOf(row.Line)
		for i, value := range row.Items {
			record.Items = append(record.Items, value.under(r.Hints.Fields[i]))
		}
		records.Items = append(records.Items, record)
	}
	r.assumed = fmt.Sprintf("The values were taken for %s, as %s says.",
		strings.Join(r.Hints.Fields, ", "), r.Hints.FieldsAt)
	return records
}

// withKeys makes fields of the keys in {"A": {…}}, or in {("A", "saw"): {…}}.
func (r *reader) withKeys(n *Node, holdsJobs, areLinked bool) *Node {
	first := n.Items[0]
	paired := strings.Contains(first.Key, cellBreak)
	areJobs := areLinked || holdsJobs && r.isLoneJob(first) || r.of(n.Key).Has(words.Job) && r.isOperation(first)
	if !every(n.Items, (*Node).IsObject) || !r.has(first, words.Duration, isScalar) || !paired && !areJobs {
		return nil
	}
	second := "machine"
	if r.isOperation(first) {
		second = "step"
	}
	records := listOf(n.Line)
	for _, item := range n.Items {
		job, other, _ := strings.Cut(item.Key, cellBreak)
		fields := []*Node{made(job).under("job")}
		if paired {
			fields = append(fields, made(other).under(second))
		}
		records.Items = append(records.Items, listOf(item.Line, append(fields, item.Items...)...))
	}
	return records
}

func (r *reader) ofRecords(records *Node) ([]draft.Result, error) {
	// A cell cannot hold links that are records themselves, so those are left over.
	for _, record := range records.Items {
		record.Items = slices.DeleteFunc(record.Items, func(item *Node) bool { return r.isLink(item.Key) && !isNames(item) })
	}
	rows, err := records.Records()
	if err != nil {
		return nil, err
	}
	if first := records.Items[0]; !r.has(first, words.Job, isScalar) {
		i := slices.IndexFunc(rows[0].Cells.Texts(), func(key string) bool { return key == "name" || key == "id" })
		if i >= 0 {
			rows[0].Cells[i].Text = "job"
		} else if r.isOperation(first) || !r.hasTerm(first, isScalar) && !r.has(first, words.Step, isScalar) {
			numberJobs(rows)
		}
	}
	results, err := r.ofTable(rows)
	if err != nil {
		r.assumed = ""
		return nil, err
	}
	for _, record := range records.Items {
		for _, field := range record.Items {
			r.checkIsChoice(field.Key, field)
		}
	}
	return results, nil
}

// numberJobs makes a job of each row below the headings.
func numberJobs(rows []sheet.Row) {
	for i, row := range rows {
		rows[i].Cells = slices.Insert(row.Cells, 0, sheet.Made("J"+strconv.Itoa(i)))
	}
	rows[0].Cells[0].Text = "job"
}

// ofKeyedColumns reads durations and due dates or the like that each go by the job's name.
func (r *reader) ofKeyedColumns(n *Node) ([]draft.Result, error) {
	times := r.times(n, isKeyedNumbers)
	if times == nil || len(n.Items) > maxFields || r.has(n, words.Route, isAny) {
		return nil, draft.ErrNothing
	}
	records, byJob := listOf(times.Line), map[string]*Node{}
	for _, time := range times.Items {
		byJob[time.Key] = listOf(time.Line, made(time.Key).under("job"))
		records.Items = append(records.Items, byJob[time.Key])
	}
	columns := slices.DeleteFunc(slices.Clone(n.Items), func(column *Node) bool {
		isOfJob := func(item *Node) bool { return byJob[item.Key] != nil }
		hasCells := every(column.Items, isScalar) || r.isEligible(column)
		return !column.IsObject() || r.isLink(column.Key) || !hasCells || !every(column.Items, isOfJob)
	})
	firstKey := times.Items[0].Key
	goByMachine := strings.Contains(firstKey, cellBreak) || r.of(firstKey).Has(words.Machine)
	if goByMachine || len(columns) < 2 && r.machines(n) < 2 && len(r.linkLists(n)) == 0 {
		return nil, draft.ErrNothing
	}
	for _, column := range columns {
		r.routes[column] = true
		for _, item := range column.Items {
			byJob[item.Key].Items = append(byJob[item.Key].Items, item.under(column.Key))
		}
	}
	return r.ofRecords(records)
}

// ofColumns reads a table that is stored column by column.
func (r *reader) ofColumns(n *Node, alike func(*Node) bool, times *Node) ([]draft.Result, error) {
	var m draft.Matrix
	for _, item := range n.Items {
		if item == times || alike(item) {
			r.routes[item] = true
			column := append(sheet.MadeAll(item.Key), item.cells()...)
			m.Rows = append(m.Rows, sheet.Row{Place: item.Place(), Cells: column})
		}
	}
	rows := slices.DeleteFunc(m.Transposed().Rows, isEmpty)
	if len(m.Rows) == 1 || r.has(n, words.Machine, alike) && !r.has(n, words.Job, alike) {
		numberJobs(rows)
	}
	return r.ofTable(rows)
}
