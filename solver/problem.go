package solver

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/internal/parts"
)

// A Problem is the class to which a shop and an objective belong.
type Problem struct {
	// Notation has Graham's three fields, such as "F2||Cmax" or "FJ|r,s|ΣwT". In the
	// second, r is release times, s set-ups, a machines that are not available from
	// the start, and rcrc jobs that come back to a machine.
	Notation string
	// At most one of these is set; neither if the literature's answer is not in our table.
	Easy, Hard bool
	// By says what solves an easy problem, and Method is ours that does it, if any.
	By     string
	Method Method
}

// An easyProblem is a row of the table of theorems.
type easyProblem struct {
	// shop and extras are the first two fields, the first without the size of P or R.
	shop, extras string
	objective    instances.Objective
	method       Method
	by           string
	// knows lists the parts with which the theorem still holds.
	knows parts.Set
}

// easyProblems lists every class of the model that is known to be easy. The others
// hold one of the classical NP-hard problems, such as 1||ΣT, 1|r|Lmax, 1|s|Cmax,
// P2||Cmax, F2||ΣC, F3||Cmax or J2||Cmax.
var easyProblems = []easyProblem{
	{"1", "", instances.Makespan, FIFO, "any order without idle time", parts.DueDates | parts.Weights},
	{"1", "r", instances.Makespan, FIFO, "first come, first served", parts.JobTerms},
	{"1", "", instances.Lateness, EDD, "Jackson's due-date rule (EDD)", parts.DueDates | parts.Weights},
	{"1", "", instances.Completion, SPT, "Smith's rule (SPT)", parts.DueDates | parts.Weights},
	{"1", "", instances.WeightedCompletion, WSPT, "Smith's rule (WSPT)", parts.DueDates | parts.Weights},
	{"1", "", instances.LateJobs, Moore, "Moore and Hodgson's algorithm", parts.DueDates | parts.Weights},
	{
		"P", "", instances.Completion, SPT, "the SPT rule of Conway, Maxwell and Miller",
		parts.DueDates | parts.Weights | parts.Choices,
	},
	{"R", "", instances.Completion, "", "Horn's assignment problem", parts.DueDates | parts.Weights | parts.Choices},
	{"F2", "", instances.Makespan, Johnson, "Johnson's rule", parts.DueDates | parts.Weights},
	{"J2", "n≤2", instances.Makespan, Johnson, "Jackson's rule", parts.DueDates | parts.Weights},
}

var (
	// classesKnow lists the parts that the notation has a place for, and among whose
	// classes easyProblems is complete. With any other, no class is called hard.
	classesKnow = parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases
	// grahamKnows lists those with which Graham's bound on LPT holds.
	grahamKnows = parts.DueDates | parts.Weights | parts.Choices
)

// Classify names the problem of a valid shop.
func Classify(in *instances.Instance, objective instances.Objective) Problem {
	s, has := shapeOf(in), in.Parts()
	shop, shopInTable := s.firstField()
	extras := s.extras(has)
	extrasInTable := strings.Join(extras, ",")
	if has.MachineReleases {
		extras = append(extras, "a")
	}
	extras = append(extras, classesKnow.Unknown(has).Names()...)
	p := Problem{Notation: shop + "|" + strings.Join(extras, ",") + "|" + objective.Symbol()}

	i := slices.IndexFunc(easyProblems, func(e easyProblem) bool {
		sameObjective := e.objective == withoutEqualWeights(in, objective, e.objective)
		return e.shop == shopInTable && e.extras == extrasInTable && sameObjective
	})
	switch {
	case i < 0:
		p.Hard = classesKnow.Covers(has) && !s.isTrivialJobShop()
	case easyProblems[i].knows.Covers(has):
		p.Easy, p.By, p.Method = true, easyProblems[i].by, easyProblems[i].method
	}
	return p
}

// firstField returns the shop as the notation has it, and as easyProblems does.
func (s shape) firstField() (shop, inTable string) {
	kind, sized := string(s.kind), string(s.kind)+strconv.Itoa(s.size)
	switch s.kind {
	case oneMachine, flexibleJobShop:
		return kind, kind
	case equalMachines, unrelatedMachines:
		return sized, kind
	}
	return sized, sized
}

// extras lists the entries of the second field that easyProblems tells apart.
func (s shape) extras(has instances.Parts) (list []string) {
	if s.kind == jobShop {
		if s.size == 2 && s.mostWorking <= 2 {
			list = append(list, "n≤2")
		} else if s.revisits {
			list = append(list, "rcrc")
		}
	}
	if has.Releases {
		list = append(list, "r")
	}
	if has.Setups {
		list = append(list, "s")
	}
	return list
}

// isTrivialJobShop is true of chains on one machine, and of machines that share no
// job. Those are classes of their own.
func (s shape) isTrivialJobShop() bool {
	return s.kind == jobShop && (s.size <= 1 || s.mostWorking <= 1)
}

// withoutEqualWeights returns wanted if that is the objective but for weights that
// are all the same, and otherwise the objective.
func withoutEqualWeights(in *instances.Instance, objective, wanted instances.Objective) instances.Objective {
	if objective.Term() != wanted.Term() || objective.Sum() != wanted.Sum() {
		return objective
	}
	for job := range in.Jobs {
		if in.Weight(job) != in.Weight(0) || in.Weight(job) == 0 {
			return objective
		}
	}
	return wanted
}

// String returns words such as "F2||Cmax: easy, by Johnson's rule".
func (p Problem) String() string {
	switch {
	case p.Easy:
		return p.Notation + ": easy, by " + p.By
	case p.Hard:
		return p.Notation + ": NP-hard"
	}
	return p.Notation
}

// theorem names the one by which a method's schedule is optimal, or is "".
func theorem(in *instances.Instance, s Settings) string {
	method := s.Method
	if !slices.ContainsFunc(easyProblems, func(e easyProblem) bool { return e.method == method && method != FIFO }) {
		return "" // FIFO's schedules reach the lower bound, and need no theorem
	}
	p := Classify(in, s.Objective)
	sameOrder := method == WSPT && p.Method == SPT && shapeOf(in).kind == oneMachine &&
		withoutEqualWeights(in, instances.WeightedCompletion, instances.Completion) == instances.Completion
	if p.Method == method || sameOrder {
		return p.By
	}
	return ""
}

// Remark says in a sentence what theory knows about the result, or is "".
func (r *Result) Remark() string {
	if r.Proof != "" {
		return "Optimal by " + r.Proof + r.Instance.Qualification() + "."
	}
	if r.isLPTList() && grahamKnows.Covers(r.Instance.Parts()) {
		if s := shapeOf(r.Instance); s.kind == equalMachines {
			return fmt.Sprintf("By Graham's bound, LPT on %d equal machines "+
				"is never more than %d/%d of the optimum above it.", s.size, s.size-1, 3*s.size)
		}
	}
	return r.Settings.Method.row().remark
}

// isLPTList reports whether the result is a whole list schedule by LPT, for the makespan.
func (r *Result) isLPTList() bool {
	listsByLPT := r.Settings.Method == LPT && r.Settings.Dispatch != "active"
	return listsByLPT && r.Settings.Objective == instances.Makespan && r.Complete()
}

// Exercise returns the question for a worksheet on the steps that gave the result,
// or "" if they are not for working by hand. A rule's are, where theory knows it.
func (r *Result) Exercise() string {
	if method := r.Settings.Method; r.Complete() && (!method.has(dispatches) || r.Remark() != "") {
		return method.row().exercise
	}
	return ""
}
