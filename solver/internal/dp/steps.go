package dp

import (
	"cmp"
	"maps"
	"slices"
)

// A narrator puts a recursion into words and sheets.
type narrator interface {
	// layer counts the jobs that a state has decided on.
	layer(state int) int
	// compare gives the order in which a student fills in the states: layer by layer.
	compare(a, b int) int
	// ByHand reports whether the table is so small that the last step shows all of it.
	ByHand() bool
	// equation is the recursion for one state, with its numbers.
	equation(t *Table, state int) string
	describeLayer(layer int) string
	describeGoal(t *Table) string
	describeChoice(t *Table, c choice) string
	sheets(v view) []Sheet
}

// A Step is one line of the worked exercise.
type Step struct {
	Text   string
	Sheets []Sheet
	// Placed are the jobs that the way back has come to, the latest first.
	Placed []int
}

// A Sheet is the table, or a part of it. Its first row and column are headings.
type Sheet struct {
	Title, Note string
	Rows        [][]Cell
}

// A Cell is an entry of a sheet.
type Cell struct {
	Text string
	Role Role
}

// A Role says what a cell has to do with a step.
type Role int

// The roles of a cell. The zero value is none.
const (
	Written Role = iota + 1
	Read
	Taken
)

// A sheet has so many rows and columns beside its headings.
const sheetRows, sheetColumns = 15, 16

// mostSingles is how many states may each have a step of their own: the sets of six jobs.
const mostSingles = 1<<6 - 1

// mostSearched bounds the tables in which reachable states are counted for single steps.
const mostSearched = 1 << 12

// singleSteps lists the reachable states, if they are few enough for a step each.
func (t *Table) singleSteps() (states []int) {
	if t.States() > mostSearched {
		return nil
	}
	for state := 1; state < int(t.States()); state++ {
		if t.reachable(state) {
			states = append(states, state)
		}
	}
	if len(states) > mostSingles {
		return nil
	}
	slices.SortFunc(states, t.compare)
	return states
}

func (t *Table) fillingSteps() int { return cmp.Or(len(t.singles), len(t.way)) }

// Steps counts those that fill the table, one that reads the optimum off, and those of the way back.
func (t *Table) Steps() int { return t.fillingSteps() + 1 + len(t.way) }

// Step tells a step from 0, the empty table, to Steps.
func (t *Table) Step(number int) Step {
	v := view{Table: t, roles: map[int]Role{}, last: number == t.Steps()}
	var step Step
	switch back := number - t.fillingSteps() - 1; {
	case number == 0:
		step.Text = "The table of " + t.Name() + " has " + t.Size() + "."
	case back < 0:
		step.Text = v.fill(number)
	default:
		step.Text, step.Placed = v.goBack(back)
	}
	if v.last {
		step.Text += " " + t.shop.Objective.Title() + ": " + t.format(t.Optimum()) + "."
	}
	step.Sheets = t.sheets(v)
	return step
}

// A view is the table as it stands after a step.
type view struct {
	*Table
	// focus is the state that the step is about.
	focus int
	roles map[int]Role
	// wholeLayer is set if the step fills all of the focus's layer, full once no state
	// is left to fill, and last at the last step.
	wholeLayer, full, last bool
}

// fill shows of a whole layer the state that will turn out to matter.
func (v *view) fill(number int) (text string) {
	v.wholeLayer = v.singles == nil
	if v.wholeLayer {
		v.focus, text = v.way[number-1].to, v.describeLayer(number)+", such as "
	} else {
		v.focus = v.singles[number-1]
	}
	v.roles[v.focus] = Written
	for _, c := range v.choices(v.focus, nil) {
		v.roles[c.from] = Read
	}
	return text + v.equation(v.Table, v.focus) + "."
}

// goBack follows the last so many choices of the way.
func (v *view) goBack(choices int) (text string, placed []int) {
	v.full, v.focus, v.roles[v.end] = true, v.end, Taken
	if choices == 0 {
		return v.describeGoal(v.Table), nil
	}
	followed := v.way[len(v.way)-choices:]
	for _, c := range followed {
		v.roles[c.from], placed = Taken, append(placed, c.job)
	}
	v.focus = followed[0].to
	return v.describeChoice(v.Table, followed[0]), placed
}

// layersInSight are those that a part of the table must show: the step's, and at the last the optimum's.
func (v view) layersInSight() []int {
	if v.last {
		return []int{v.layer(v.focus), len(v.way)}
	}
	return []int{v.layer(v.focus)}
}

func (v view) isFilled(state int) bool {
	if v.wholeLayer {
		return v.layer(state) <= v.layer(v.focus)
	}
	return v.full || v.compare(state, v.focus) <= 0
}

// nearest returns, in order, at most so many of the numbers below limit: the centres
// first, and then those nearest to one.
func nearest(centres []int, most, limit int) []int {
	found := map[int]bool{}
	for distance := 0; len(found) < min(most, limit); distance++ {
		for _, centre := range centres {
			for _, number := range []int{centre - distance, centre + distance} {
				if number >= 0 && number < limit && len(found) < most {
					found[number] = true
				}
			}
		}
	}
	return slices.Sorted(maps.Keys(found))
}
