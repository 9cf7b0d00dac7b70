package mip

import "shoplab/instances"

// A Model minimises a sum, subject to groups of constraints.
type Model struct {
	Instance  *instances.Instance
	Objective instances.Objective
	// Cost is the sum to minimise. Under a weighted objective, its factors are weights.
	Cost      []Term
	Variables []*Variable
	Groups    []*Group
	// Horizon is a time by which some optimal schedule has ended. Each big M comes from it.
	Horizon int64

	names names
	shop  *shop
}

// A Variable is a time of at least 0, unless it is Binary or Free.
type Variable struct {
	Name         string
	Binary, Free bool

	family *family
	value  func(*schedule) int64
}

// A Term is a multiple of a variable or, without one, a constant.
type Term struct {
	Factor   int64
	Variable *Variable
}

// A Group holds the constraints that serve one purpose.
type Group struct {
	Sentence    string
	Constraints []*Constraint
}

// A Relation joins the two sides of a constraint.
type Relation string

// The relations, as the LP format writes them.
const (
	AtLeast Relation = ">="
	AtMost  Relation = "<="
	Equal   Relation = "="
)

// A Constraint relates two sums. For each of its conditions that fails, M is taken off
// the right side, which switches the constraint off.
type Constraint struct {
	Name     string
	Left     []Term
	Relation Relation
	Right    []Term
	If       []Condition
	M        int64
	// Counts says that the sums count binary variables. Otherwise they are times.
	Counts bool
	// Arc is nil, or the direction of an edge of the graph that the constraint stands for.
	Arc *Arc
}

// A Condition holds if a binary variable Is 1, or else if it is 0.
type Condition struct {
	Variable *Variable
	Is       int64
}

// An Arc says that From comes before To.
type Arc struct{ From, To instances.Op }

// A family is the variables of one letter.
type family struct {
	pattern, meaning string
	binary, free     bool
}

var (
	starts    = &family{pattern: "s_J_M", meaning: "when job J starts its work on machine M"}
	orders    = &family{pattern: "x_J_K_M", meaning: "1 if J comes before K on M", binary: true}
	jobOrders = &family{pattern: "x_J_K", meaning: "1 if J comes before K on every machine", binary: true}
	turns     = &family{pattern: "o_J_M_N", meaning: "1 if J goes to M before N", binary: true}
	choices   = &family{pattern: "y_J_M", meaning: "1 if J runs on M", binary: true}
	firsts    = &family{pattern: "f_J_M", meaning: "1 if J is the first on M", binary: true}
	nexts     = &family{pattern: "z_J_K_M", meaning: "1 if K directly follows J on M", binary: true}
	setups    = &family{pattern: "u_J_M", meaning: "the set-up time just before that start"}
	makespan  = &family{pattern: "Cmax", meaning: "the makespan"}
	lateness  = &family{pattern: "Lmax", meaning: "the maximum lateness", free: true}
	ends      = &family{pattern: "C_J", meaning: "when J ends"}
	tardiness = &family{pattern: "T_J", meaning: "the tardiness of J"}
	lateJobs  = &family{pattern: "U_J", meaning: "1 if J is late", binary: true}
)

// Glossary says what each letter of the model's variables means, a line each.
func (m *Model) Glossary() (lines []string) {
	seen := map[*family]bool{}
	for _, v := range m.Variables {
		if !seen[v.family] {
			seen[v.family] = true
			lines = append(lines, v.family.pattern+": "+v.family.meaning)
		}
	}
	if m.names.haveSteps {
		lines = append(lines, "J.2: step 2 of J, where no machine identifies it")
	}
	return lines
}

// variable adds one, whose name is its family's letter and the given words.
func (m *Model) variable(f *family, value func(*schedule) int64, words ...string) *Variable {
	v := &Variable{Name: f.name(words), Binary: f.binary, Free: f.free, family: f, value: value}
	m.Variables = append(m.Variables, v)
	return v
}

// group adds the constraints under a sentence, if there are any.
func (m *Model) group(sentence string, constraints []*Constraint) {
	if len(constraints) > 0 {
		m.Groups = append(m.Groups, &Group{sentence, constraints})
	}
}

func sumOf(variables ...*Variable) (sum []Term) {
	for _, v := range variables {
		sum = append(sum, Term{1, v})
	}
	return sum
}

func constant(value int64) []Term { return []Term{{Factor: value}} }
