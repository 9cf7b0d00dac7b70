package mip

import (
	"strconv"
	"strings"

	"shoplab/instances"
)

// A notation writes terms.
type notation struct {
	minus  string
	factor func(Term) string      // for a term whose factor is not negative
	name   func(*Variable) string // or its value
	times  string                 // between the two
}

// words returns each term with its sign; the first has none if it is positive.
func (n notation) words(terms []Term) []string {
	words := make([]string, len(terms))
	for i, term := range terms {
		sign := "+ "
		if term.Factor < 0 {
			sign, term.Factor = n.minus+" ", -term.Factor
		} else if i == 0 {
			sign = ""
		}
		switch factor := n.factor(term); {
		case term.Variable == nil:
			words[i] = sign + factor
		case factor == "1":
			words[i] = sign + n.name(term.Variable)
		default:
			words[i] = sign + factor + n.times + n.name(term.Variable)
		}
	}
	return words
}

func nameOf(v *Variable) string { return v.Name }

// Amount writes a constant of a constraint, or a gap between its sides, in the file's units.
func (m *Model) Amount(c *Constraint, amount int64) string {
	if c.Counts {
		return strconv.FormatInt(amount, 10)
	}
	return m.Instance.FormatTime(amount)
}

// factorIn writes the factors of a constraint. That of a time is a plain number.
func (m *Model) factorIn(c *Constraint) func(Term) string {
	return func(term Term) string {
		if term.Variable != nil && !term.Variable.Binary {
			return strconv.FormatInt(term.Factor, 10)
		}
		return m.Amount(c, term.Factor)
	}
}

func (m *Model) factorOfCost(term Term) string {
	if m.Objective.Weighted() {
		return instances.WeightedLateJobs.Format(m.Instance, term.Factor) // a bare weight
	}
	return strconv.FormatInt(term.Factor, 10)
}

// forPeople writes variables by their names or, given values, by those.
func (m *Model) forPeople(factor func(Term) string, values Values) notation {
	if values == nil {
		return notation{minus: "−", factor: factor, name: nameOf, times: " "}
	}
	return notation{minus: "−", factor: factor, times: "·", name: func(v *Variable) string { return m.Value(v, values) }}
}

// Value writes that of a variable in the file's units.
func (m *Model) Value(v *Variable, values Values) string {
	if v.Binary {
		return strconv.FormatInt(values[v], 10)
	}
	return strings.Replace(m.Instance.FormatTime(values[v]), "-", "−", 1)
}

// CostText writes the sum to minimise.
func (m *Model) CostText() string {
	return strings.Join(m.forPeople(m.factorOfCost, nil).words(m.Cost), " ")
}

var relationSigns = map[Relation]string{AtLeast: "≥", AtMost: "≤", Equal: "="}

// Text writes a constraint as a textbook does, such as "s_B ≥ s_A + 3 − 9 (1 − x_A_B)".
// Given values, it puts those in for the variables.
func (m *Model) Text(c *Constraint, values Values) string {
	n := m.forPeople(m.factorIn(c), values)
	text := strings.Join(n.words(c.Left), " ") + " " + relationSigns[c.Relation] + " " + strings.Join(n.words(c.Right), " ")
	if c.If == nil {
		return text
	}
	failures := n
	failures.factor = m.factorIn(&Constraint{Counts: true})
	words := failures.words(c.failures())
	if len(words) == 1 {
		return text + " − " + m.Amount(c, c.M) + n.times + words[0]
	}
	return text + " − " + m.Amount(c, c.M) + " (" + strings.Join(words, " ") + ")"
}

// failures is the sum that counts the conditions that fail.
func (c *Constraint) failures() []Term {
	sum := constant(0)
	for _, condition := range c.If {
		sum[0].Factor += condition.Is
		sum = append(sum, Term{1 - 2*condition.Is, condition.Variable})
	}
	if sum[0].Factor == 0 {
		return sum[1:]
	}
	return sum
}
