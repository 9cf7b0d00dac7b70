package table

import (
	"slices"

	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const none = -1

// A layout says what the columns below a header hold. It has one machine and
// one duration column (a row for each operation), several of each, or a route
// (a row for each job).
type layout struct {
	Table
	above                                     []sheet.Row
	header                                    sheet.Row
	job, step, route, instance, machineNumber int
	machines, durations                       []int
	// stepCells, unless nil, are the columns over which the route is spread.
	stepCells     []int
	terms         []termColumn
	family, count int
	relationColumns
	// alternatives pairs the columns of further machines with those of their durations.
	alternatives [][2]int
	// quantity multiplies a time per piece, setup is added to it, and demand counts the machines that it needs.
	quantity, setup, demand int
	perPiece                bool
	// twins name the machines a second time, or their groups.
	twins []int
	form  form
	// doubt is why the user has to be asked.
	doubt string
}

// A form is a way, other than the usual ones, in which a row gives its operations.
type form int

const (
	usual form = iota
	// textbook has a row for each job on the one machine.
	textbook
	// phases has a row for each step of a job, with links and no machine.
	phases
	// inline has a step's machines and durations in one cell.
	inline
	// wideChoices has a step's choices in several pairs of columns.
	wideChoices
)

func (t Table) newLayout() layout {
	return layout{
		Table: t, job: none, step: none, route: none, instance: none, machineNumber: none,
		family: none, count: none, relationColumns: noRelations, quantity: none, setup: none, demand: none,
	}
}

var ownHeadings = []string{"job", "step", "machine", "duration", "machine number"}

func (l layout) complete() bool {
	paired := len(l.machines) > 0 && len(l.machines) == len(l.durations)
	hasJobs := l.job != none || len(l.machines) > 1
	hasSteps := l.route != none || paired && hasJobs || l.timesByMachine()
	return len(l.Rows) > 0 && (l.form != usual || hasSteps)
}

// timesByMachine is a row for each operation, with its time under its machine.
func (l layout) timesByMachine() bool {
	return l.job != none && l.step != none && len(l.durations) == 0 && len(l.machines) > 1
}

// place reads row i as headings.
func (t Table) place(i int) layout {
	l := t.newLayout()
	l.above, l.header, l.Rows = t.Rows[:i], t.Rows[i], t.Rows[i+1:]
	for len(l.Rows) > 0 && plain.IsRule(l.Rows[0]) {
		l.Rows = l.Rows[1:]
	}
	if len(l.header.Cells) > maxHeadings || len(l.Rows) == 0 || plain.IsNumbers(l.header) {
		return l
	}
	meanings := words.OfAll(l.header.Cells.Texts())
	if len(l.header.Cells) > 4 && slices.Equal(l.header.Cells[:5].Texts(), ownHeadings) {
		l.machineNumber, meanings[4] = 4, words.Meaning{}
	}
	take := func(role words.Role) []int {
		columns := words.Best(meanings, role)
		for _, column := range columns {
			meanings[column] = words.Meaning{}
		}
		return columns
	}
	l.placeExtras(meanings)
	l.durations, l.machines = take(words.Duration), take(words.Machine)
	stage := slices.IndexFunc(l.header.Cells.Texts(), words.IsStage)
	lacksMachine := len(l.machines) == 0 && len(l.durations) == 1
	stagesAreMachines := lacksMachine && stage >= 0 && meanings[stage].Has(words.Step)
	if stagesAreMachines && !sheet.HasDigit(l.header.Cell(stage)) {
		l.machines, meanings[stage] = []int{stage}, words.Meaning{}
	}
	if len(l.machines) == 0 && len(l.durations) > 1 && len(words.Best(meanings, words.Step)) == len(l.durations) {
		l.machines = take(words.Step)
	}
	if instances := take(words.Instance); len(instances) == 1 {
		l.instance = instances[0]
	}
	hasOperations := len(l.machines) == 1 && len(l.durations) > 0
	if routes := words.Best(meanings, words.Route); len(routes) == 1 && !hasOperations && l.holdsRoutes(routes[0]) {
		l.route, l.machines = take(words.Route)[0], nil
	}
	if l.route == none && len(l.durations) == 0 {
		l.stepCells = l.findStepCells(words.Best(meanings, words.Step), l.machines)
		if l.stepCells != nil {
			l.route, l.machines = l.stepCells[0], nil
			for _, column := range l.stepCells {
				meanings[column] = words.Meaning{}
			}
		}
	}
	jobDoubt := l.placeJob(meanings)
	l.placeStep(meanings)
	l.dropRoutedTerms()
	l.sortColumns()
	if l.route == none && !l.fits() {
		l.machines, l.durations = nil, nil
	}
	l.placeOperationsAsJobs()
	l.placeActivities()
	if l.job != none && l.route == none && min(len(l.machines), len(l.durations)) > 0 && !l.isWide() {
		l.machines = []int{l.single("machine", l.machines)}
		if len(l.durations) > 1 {
			l.doubt = l.either("duration", l.durations)
		}
	}
	l.findForm()
	if l.complete() && jobDoubt != "" {
		l.doubt = jobDoubt
	}
	if l.job == none && l.complete() && l.isFree(0) {
		l.job = 0
	}
	return l
}

// isFree reports whether a column has values, and no part in the routes or the terms.
func (l layout) isFree(column int) bool {
	taken := slices.Concat(l.machines, l.durations, columnsOf(l.terms), []int{l.route, l.quantity, l.demand})
	return !slices.Contains(taken, column) && l.Rows[0].Cell(column) != ""
}

// placeExtras takes the columns that the classic shop does not have.
func (l *layout) placeExtras(meanings []words.Meaning) {
	hasMachine := headings(meanings).has(words.Machine)
	for column, heading := range l.header.Cells {
		switch first := l.Rows[0].Cell(column); {
		case isWhole(first) && words.IsMachineDemand(heading.Text):
			l.demand, meanings[column] = column, words.Meaning{}
		case isWhole(first) && meanings[column] != words.Meaning{} && words.IsMachineCount(heading.Text):
			l.count, meanings[column] = column, words.Meaning{}
		case isText(first) && !hasMachine && words.IsEligible(heading.Text):
			meanings[column] = words.Meaning{words.Machine: words.Hinted}
		}
	}
	l.placeRelations(meanings)
	l.placeQuantity(meanings)
	l.takeAlternatives(meanings)
	l.terms = findTerms(l.header, meanings)
	l.family = firstOf(words.Best(meanings, words.Family))
}

func (l *layout) findForm() {
	sample := l.firstRows(previewRows)
	switch {
	case l.isTextbook():
		l.form = textbook
	case l.hasPhases():
		l.form = phases
	case l.holdsInline():
		l.form = inline
	case l.isWide() && l.job != none && l.step != none && repeats(sample, l.job):
		l.form = wideChoices
	}
}

// fits tells headings from a remark such as "job machine time" above other data.
func (l layout) fits() bool {
	first := l.Rows[0]
	if last := len(l.header.Cells) - 1; len(first.Cells) == last && max(l.predecessor, l.successor) == last {
		return true // its list of links is empty
	}
	if _, whole := decimal.Whole(first.Cell(0)); whole && len(first.Cells) == 2 && len(l.header.Cells) != 2 {
		return false
	}
	if l.isSpaced() && len(l.machines) < 2 && len(first.Cells) != len(l.header.Cells) {
		return false
	}
	return len(first.Cells) <= len(l.header.Cells)+1 || !plain.IsNumbers(first)
}

func (l layout) isWide() bool {
	if len(l.machines) < 2 || len(l.machines) != len(l.durations) {
		return false
	}
	first, second := l.header.Cell(l.machines[0]), l.header.Cell(l.machines[1])
	return sheet.HasDigit(second) || first == second
}

func (l layout) isPlaced(column int) bool {
	others := []int{l.job, l.step, l.route, l.quantity, l.setup}
	return slices.Contains(slices.Concat(l.machines, l.durations, columnsOf(l.terms), others), column)
}
