package table

import (
	"regexp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

var (
	stepBreaks   = regexp.MustCompile(arrows + `|;|,\s|,(\pL)`)
	choiceBreaks = regexp.MustCompile(`\||/| or | oder | ou `)
)

// isFlexibleRoute takes a bar for a choice only where something else parts the steps.
func isFlexibleRoute(text string) bool {
	return choice.MatchString(text) && (strings.ContainsAny(text, ",;>→") || !strings.Contains(text, "|"))
}

// readFlexibleRoute reads text such as "saw 3 | laser 2 -> drill 1".
func readFlexibleRoute(place sheet.Place, text string) (ops []draft.Op, err error) {
	for step := range strings.SplitSeq(stepBreaks.ReplaceAllString(text, "\n$1"), "\n") {
		if strings.TrimSpace(step) == "" {
			continue
		}
		op, err := readChoices(place, choiceBreaks.Split(step, -1))
		if err != nil {
			return nil, err
		}
		ops = append(ops, op)
	}
	return ops, nil
}

// readChoices lets a machine without a duration share the next one's, as in "M1/M2 3".
func readChoices(place sheet.Place, texts []string) (draft.Op, error) {
	choices := make([]draft.Op, len(texts))
	for i, text := range slices.Backward(texts) {
		switch ops, ok := parseRoute(text); {
		case ok && len(ops) == 1:
			choices[i] = ops[0]
		case i+1 < len(texts) && len(atoms(text)) == 1:
			choices[i] = draft.Op{Machine: sheet.Made(atoms(text)[0]), Duration: choices[i+1].Duration}
		default:
			return draft.Op{}, draft.Faultf(place,
				`%s does not give a machine and a duration, as in "saw 3 | laser 2 -> drill 1"`,
				sheet.Quote(strings.TrimSpace(text)))
		}
		choices[i].Place = place
	}
	return draft.Either(choices), nil
}

// readInline reads a cell with all choices of one step, such as "Saw (3), Laser (2)".
func readInline(place sheet.Place, text string) (draft.Op, error) {
	ops, ok := parseRoute(text)
	if !ok {
		return readChoices(place, choiceBreaks.Split(text, -1))
	}
	for i := range ops {
		ops[i].Place = place
	}
	return draft.Either(ops), nil
}

// holdsInline reports whether a row for each step has the durations in the machines' cell.
func (l layout) holdsInline() bool {
	hasSteps := l.job != none && l.step != none && l.route == none
	if !hasSteps || len(l.machines) != 1 || len(l.durations) > 0 {
		return false
	}
	sample := l.firstRows(5)
	return !slices.ContainsFunc(sample, func(row sheet.Row) bool {
		_, err := readInline(row.Place, row.Cell(l.machines[0]))
		return err != nil && len(row.Cells) > 1
	}) && slices.ContainsFunc(sample, func(row sheet.Row) bool {
		return strings.ContainsAny(row.Cell(l.machines[0]), "([:=|,;")
	})
}

// takeAlternatives pairs columns such as "Alternative machine" with their durations, if they have any.
func (l *layout) takeAlternatives(meanings []words.Meaning) {
	var machines, durations []int
	main := false
	for column, heading := range l.header.Cells {
		switch meaning := meanings[column]; {
		case !meaning.Has(words.Machine) && !meaning.Has(words.Duration):
		case !words.IsAlternative(heading.Text):
			main = main || meaning.Has(words.Machine)
		case meaning.Has(words.Duration):
			durations = append(durations, column)
		default:
			machines = append(machines, column)
		}
	}
	if !main {
		return
	}
	for i, machine := range machines {
		pair := [2]int{machine, none}
		meanings[machine] = words.Meaning{}
		if i < len(durations) {
			pair[1], meanings[durations[i]] = durations[i], words.Meaning{}
		}
		l.alternatives = append(l.alternatives, pair)
	}
}

func (l layout) addAlternatives(op *draft.Op, row sheet.Row) {
	for _, pair := range l.alternatives {
		other := draft.Op{Place: row.Place, Machine: row.At(pair[0]), Duration: row.At(pair[1]), Several: true}
		if draft.IsBlank(other.Duration.Text) {
			other.Duration = op.Duration
		}
		if !draft.IsBlank(other.Machine.Text) && !draft.IsNone(other.Machine.Text) {
			op.Others = append(op.Others, other)
		}
	}
}

// countMachines takes "three of this machine" from a column beside the operations.
func (g *shopRows) countMachines(row sheet.Row) error {
	if g.count == none || len(g.machines) != 1 || draft.IsBlank(row.Cell(g.count)) {
		return nil
	}
	machine := draft.Machine{Place: row.Place, Name: row.At(g.machines[0]), Count: row.At(g.count)}
	g.used = append(g.used, machine.Count)
	first, seen := g.counted[sheet.Key(machine.Name.Text)]
	if !seen {
		g.counted[sheet.Key(machine.Name.Text)] = machine
		g.Details = append(g.Details, machine)
	} else if first.Count.Text != machine.Count.Text {
		return draft.Faultf(row.Place, "there are %s of the machine %s here, but %s at %s",
			sheet.Quote(machine.Count.Text), sheet.Quote(machine.Name.Text),
			sheet.Quote(first.Count.Text), first.Place)
	}
	return nil
}
