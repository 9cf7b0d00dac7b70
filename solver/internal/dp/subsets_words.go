package dp

import (
	"cmp"
	"fmt"
	"math/bits"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"shoplab/solver/internal/general"
)

const (
	// Sets are written with names up to so many jobs and letters, and otherwise with numbers.
	mostNamed, mostLetters = 7, 32
	// mostTerms is how many choices an equation spells out.
	mostTerms = 4
	// Up to mostJobColumns, a sheet has a column for each job.
	mostJobColumns = 8
)

func hasShortNames(shop *general.Shop) bool {
	if shop.Jobs() > mostNamed {
		return false
	}
	letters := 0
	for job := range shop.Jobs() {
		letters += utf8.RuneCountInString(shop.Instance.JobName(job))
	}
	return letters <= mostLetters
}

func (s *subsets) layer(set int) int { return bits.OnesCount(uint(set)) }

// compare puts sets of one size in the order of a dictionary.
func (s *subsets) compare(a, b int) int {
	return cmp.Or(s.layer(a)-s.layer(b), cmp.Compare(bits.Reverse(uint(b)), bits.Reverse(uint(a))))
}

func (s *subsets) ByHand() bool { return s.states().float() <= 2*(sheetRows+1) }

func (s *subsets) jobName(job int) string {
	if s.named {
		return s.shop.Instance.JobName(job)
	}
	return "job " + strconv.Itoa(job+1)
}

// setName gives "{Coat, Gown}" or "{1–4, 7}".
func (s *subsets) setName(set int) string {
	var items []string
	for rest := uint(set); rest != 0; {
		job := bits.TrailingZeros(rest)
		item, run := strconv.Itoa(job+1), bits.TrailingZeros(^(rest >> job))
		switch {
		case s.named:
			item, run = s.jobName(job), 1
		case run > 2:
			item += "–" + strconv.Itoa(job+run)
		default:
			run = 1
		}
		items, rest = append(items, item), rest>>(job+run)<<(job+run)
	}
	return "{" + strings.Join(items, ", ") + "}"
}

// term joins the value of the other jobs and the cost of the last.
func (s *subsets) term(t *Table, c choice) string {
	switch {
	case c.from == 0:
		return t.format(c.cost)
	case t.adds:
		return t.format(t.value(c.from)) + " + " + t.format(c.cost)
	}
	return "max(" + t.format(t.value(c.from)) + ", " + t.format(c.cost) + ")"
}

// bestFirst lists the open choices into a set.
func bestFirst(t *Table, set int) []choice {
	choices := t.openChoices(set)
	slices.SortStableFunc(choices, func(a, b choice) int { return cmp.Compare(t.valueBy(&a), t.valueBy(&b)) })
	return choices
}

func (s *subsets) equation(t *Table, set int) string {
	name, value, choices := "V("+s.setName(set)+")", t.format(t.value(set)), t.openChoices(set)
	if s.layer(set) == 1 {
		return fmt.Sprintf("%s = %s: alone, it ends at %s", name, value, s.shop.Instance.FormatTime(s.work(set)))
	}
	var terms, more []string
	if len(choices) > mostTerms {
		choices, more = bestFirst(t, set)[:mostTerms-1], []string{fmt.Sprintf("%d more", len(choices)-mostTerms+1)}
	}
	for _, c := range choices {
		terms = append(terms, s.jobName(c.job)+" last: "+s.term(t, c))
	}
	return fmt.Sprintf("%s = min(%s) = %s", name, strings.Join(append(terms, more...), ", "), value)
}

func (s *subsets) describeLayer(size int) string {
	sets := int64(1)
	for i := range size {
		sets = sets * int64(s.shop.Jobs()-i) / int64(i+1)
	}
	return "Fill in " + countOf(sets).of("set") + " of " + countOf(int64(size)).of("job")
}

func (s *subsets) describeGoal(t *Table) string {
	return fmt.Sprintf("The set of all jobs has the optimum, %s. Go back from there for the order.", t.format(t.Optimum()))
}

func (s *subsets) describeChoice(t *Table, c choice) string {
	name := s.shop.Instance.JobName(c.job)
	if c.from == 0 {
		return name + " is left, and goes first."
	}
	if !s.named {
		name += " (" + s.jobName(c.job) + ")"
	}
	return fmt.Sprintf("V(%s) = %s came from %s, so %s is the last of these.",
		s.setName(c.to), t.format(t.value(c.to)), s.term(t, c), name)
}

// isSplit reports whether the step shows all sets on two sheets, as the last does for five jobs.
func isSplit(v view) bool {
	return v.last && len(v.singles) > sheetRows+1 && len(v.singles) <= 2*sheetRows+1
}

// isBrief reports whether a sheet has room only for the best choice of each set.
func isBrief(v view) bool { return v.shop.Jobs() > mostJobColumns || isSplit(v) }

// sheets has a row for each set.
func (s *subsets) sheets(v view) []Sheet {
	all := v.singles
	switch {
	case all != nil && len(all) <= sheetRows+1:
		return []Sheet{s.sheet(v, all, "")}
	case isSplit(v):
		first, second := s.sheet(v, all[:sheetRows], ""), s.sheet(v, all[sheetRows:], "")
		second.Title, second.Note = "V(S), continued", ""
		return []Sheet{first, second}
	}
	sets := s.setsAround(v)
	slices.SortFunc(sets, s.compare)
	return []Sheet{s.sheet(v, sets, fmt.Sprintf(" Shown: %d of the %s sets.", len(sets), s.states()))}
}

// setsAround picks the sets on the way back; or else the step's own, those that it
// reads, and its neighbours.
func (s *subsets) setsAround(v view) (sets []int) {
	const most = sheetRows - 2
	if v.full {
		for _, layer := range nearest(v.layersInSight(), most, len(v.way)+1) {
			if layer > 0 {
				sets = append(sets, v.way[layer-1].to)
			}
		}
		return sets
	}
	add := func(set int) {
		if set != 0 && len(sets) < most && !slices.Contains(sets, set) {
			sets = append(sets, set)
		}
	}
	add(v.focus)
	for _, c := range bestFirst(v.Table, v.focus) {
		add(c.from)
	}
	for _, at := range nearest([]int{slices.Index(v.singles, v.focus)}, most-len(sets), len(v.singles)) {
		add(v.singles[at])
	}
	if v.singles == nil && s.layer(v.focus) <= 1 {
		for job := range s.shop.Jobs() {
			if v.reachable(1 << job) {
				add(1 << job)
			}
		}
	}
	return sets
}

func (s *subsets) sheet(v view, sets []int, shown string) Sheet {
	sheet := Sheet{
		Title: "V(S): the least " + s.shop.Objective.Noun() + " of the jobs S, if they go first",
		Note:  "With j last: V(S without j) + the cost of j at the end of S.",
	}
	if !v.adds {
		sheet.Note = "With j last: the larger of V(S without j) and the cost of j at the end of S."
	}
	if s.shop.Parts.Precedence {
		sheet.Note += " Sets that lack a predecessor are left out."
	}
	if !s.named {
		sheet.Note += " Jobs are numbered as in the file."
	}
	sheet.Note += shown
	headings := []Cell{{Text: "S"}, {Text: "End"}}
	if isBrief(v) {
		headings = append(headings, Cell{Text: "Best last"}, Cell{Text: "Gives"})
	} else {
		for job := range s.shop.Jobs() {
			headings = append(headings, Cell{Text: s.jobName(job) + " last"})
		}
	}
	sheet.Rows = [][]Cell{append(headings, Cell{Text: "V(S)"})}
	for _, set := range sets {
		row := make([]Cell, len(sheet.Rows[0]))
		row[0].Text = s.setName(set)
		if v.isFilled(set) {
			row[1].Text = s.shop.Instance.FormatTime(s.work(set))
			copy(row[2:], s.choiceCells(v, set))
			row[len(row)-1] = Cell{v.format(v.value(set)), v.roles[set]}
		}
		sheet.Rows = append(sheet.Rows, row)
	}
	return sheet
}

func (s *subsets) choiceCells(v view, set int) []Cell {
	best := v.bestChoice(set)
	cellOf := func(c choice) Cell {
		cell := Cell{Text: s.term(v.Table, c)}
		followed := c == best && v.roles[c.from] == Taken
		if v.roles[set] == Written || v.roles[set] == Taken && followed {
			cell.Role = v.roles[set]
		}
		return cell
	}
	if isBrief(v) {
		return []Cell{{s.jobName(best.job), cellOf(best).Role}, cellOf(best)}
	}
	cells := slices.Repeat([]Cell{{Text: "–"}}, s.shop.Jobs())
	for _, c := range v.openChoices(set) {
		cells[c.job] = cellOf(c)
	}
	return cells
}
