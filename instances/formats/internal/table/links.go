package table

import (
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// relationColumns hold what links an operation or a job to others, and what makes it wait.
type relationColumns struct {
	predecessor, successor, id int
	wait, waitBefore, delivery int
}

var noRelations = relationColumns{none, none, none, none, none, none}

func (t relationColumns) isLinked() bool { return max(t.predecessor, t.successor) != none }

// all leaves out the id, which may have another part too.
func (t relationColumns) all() []int {
	return []int{t.predecessor, t.successor, t.wait, t.waitBefore, t.delivery}
}

// placeRelations takes the columns of links and waits.
func (l *layout) placeRelations(meanings []words.Meaning) {
	var predecessors, successors words.Strength
	for column, heading := range l.header.Cells[:min(len(l.header.Cells), previewColumns)] {
		switch wait := words.WaitOf(heading.Text); {
		case words.Predecessors(heading.Text) > predecessors:
			l.predecessor, predecessors = column, words.Predecessors(heading.Text)
		case words.Successors(heading.Text) > successors:
			l.successor, successors = column, words.Successors(heading.Text)
		case words.IsDelivery(heading.Text):
			l.delivery = column
		case wait == words.WaitBefore:
			l.waitBefore = column
		case wait != words.NotAWait:
			l.wait = column
		}
	}
	if l.predecessor == none {
		l.predecessor = firstOf(words.Best(meanings, words.Predecessor))
	}
	for _, column := range []int{l.predecessor, l.successor} {
		if column != none {
			meanings[column] = words.Meaning{}
		}
	}
}

// hasLinks also counts those of a second table.
func (l layout) hasLinks() bool { return l.isLinked() || l.sides != nil && len(l.sides.links) > 0 }

// relate gives a row's relations to its operations, or to its job if the row has all of that.
func (g *shopRows) relate(job *draft.Job, ops []draft.Op, row sheet.Row) {
	if g.relationColumns == noRelations {
		return
	}
	relations := &draft.Relations{
		Place: row.Place, ID: row.At(g.id), After: g.listAt(row, g.predecessor), Before: g.listAt(row, g.successor),
		WaitAfter: row.At(g.wait), WaitBefore: row.At(g.waitBefore),
	}
	if g.isLong() || g.form == textbook {
		for i := range ops {
			ops[i].Relations = relations
		}
	} else {
		job.Relations = relations
	}
	// A job's rows may repeat its delivery time. One that differs is left over.
	switch delivery := row.At(g.delivery); {
	case delivery.Text == "":
	case job.Relations == nil:
		job.Relations = &draft.Relations{Place: row.Place, Delivery: delivery}
	case delivery.Text == job.Relations.Delivery.Text:
		g.used = append(g.used, delivery)
	case job.Relations.Delivery.Text == "" || job.Relations.Delivery.Text == "0":
		g.used = append(g.used, job.Relations.Delivery)
		job.Relations.Delivery = delivery
	}
}

// listAt lets a list of names in the last column run on, as B,C does without quotes.
func (g *shopRows) listAt(row sheet.Row, column int) sheet.Cell {
	if column == none || column != len(g.header.Cells)-1 || len(row.Cells) <= column+1 || g.Separator == 0 {
		return row.At(column)
	}
	cells := row.Cells[column:]
	g.used = append(g.used, cells...)
	return sheet.Made(strings.Join(cells.Texts(), ","))
}

// network returns what the headings say of the links.
func (l layout) network() draft.Network {
	heading := l.header.Cell(l.predecessor)
	strength := max(words.Predecessors(heading), words.Successors(l.header.Cell(l.successor)))
	return draft.Network{
		Doubtful:   l.isLinked() && strength < words.Sure,
		JobsFirst:  strings.EqualFold(heading, "after"),
		Activities: l.isOfActivities(),
	}
}
