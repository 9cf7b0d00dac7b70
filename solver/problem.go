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
	// the start, rcrc jobs that come back to a machine, n≤2 at most two operations a job,
	// and wait operations without a machine. Precedence is chains, intree, outtree or prec.
	// O is an open shop, prmu a permutation shop, nwt a no-wait shop and pmtn pre-emption.
	Notation string
	// At most one of these is set; neither if the literature's answer is not in our table.
	Easy, Hard bool
	// By says what solves an easy problem, and Method is ours that does it, if any.
	By     string
	Method Method
}

var (
	// classesKnow lists the parts that the notation has a place for. With any other,
	// no class is called hard.
	classesKnow = parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network |
		parts.Kinds | parts.Preemptive
	// grahamKnows lists those with which Graham's bound on LPT holds.
	grahamKnows = parts.DueDates | parts.Weights | parts.Choices
)

// Classify names the problem of a valid shop.
func Classify(in *instances.Instance, objective instances.Objective) Problem {
	s, has := shapeOf(in), in.Parts()
	own := s.class(has, objective)
	p := Problem{Notation: s.firstField() + "|" + strings.Join(s.secondField(in, own), ",") + "|" + objective.Symbol()}

	i := slices.IndexFunc(easyProblems, func(e easyProblem) bool { return e.holds(in, own) })
	switch {
	case i < 0:
		holdsHardOne := slices.ContainsFunc(hardProblems, func(hard class) bool { return hard.reducesTo(own) })
		p.Hard = holdsHardOne && classesKnow.Covers(has) && !s.isTrivialShop()
	case easyProblems[i].knows.Covers(has):
		p.Easy, p.By, p.Method = true, easyProblems[i].by, easyProblems[i].method
	}
	return p
}

// holds reports whether a shop's class is the theorem's, or a special case of it.
func (e easyProblem) holds(in *instances.Instance, own class) bool {
	sameShop := e.kind == own.kind && (e.size == 0 || e.size == own.size)
	return sameShop && own.features.within(e.features) &&
		e.objective == withoutEqualWeights(in, own.objective, e.objective)
}

func (s shape) class(has instances.Parts, objective instances.Objective) class {
	c := class{s.kind, s.size, s.precedence, objective}
	if s.kind == flowShop && has.Kind.OneOrder() {
		c.kind = oneOrderShops[has.Kind]
	}
	if has.Kind == instances.Preemptive {
		c.kind = preemptiveShops[s.kind]
	}
	if has.Releases {
		c.features |= withReleases
	}
	if has.Setups {
		c.features |= withSetups
	}
	if s.hasLongJobs() {
		c.features |= withLongJobs
	}
	// Only the theorems on precedence ask for unit times.
	if has.Precedence && s.hasEqualMachines() && s.commonDuration > 0 {
		c.features |= unitTimes
	}
	return c
}

// hasLongJobs reports whether a job or open shop has more than Jackson's rule, or LAPT, can take.
func (s shape) hasLongJobs() bool {
	if s.kind == openShop {
		return s.revisits
	}
	return s.kind == jobShop && (s.size != 2 || s.mostWorking > 2)
}

func (s shape) firstField() string {
	if slices.Contains([]shopKind{oneMachine, flexibleJobShop, flexibleOpenShop, noMachines}, s.kind) {
		return string(s.kind)
	}
	return string(s.kind) + strconv.Itoa(s.size)
}

var precedenceNames = map[features]string{chains: "chains", intree: "intree", outtree: "outtree", prec: "prec"}

func (s shape) secondField(in *instances.Instance, own class) (list []string) {
	has, unit := in.Parts(), in.FormatTime(s.commonDuration) == "1"
	shortJobs := s.kind == jobShop && own.features&withLongJobs == 0
	for _, entry := range []struct {
		applies bool
		text    string
	}{
		{has.Kind.OneOrder(), string(oneOrderShops[has.Kind])},
		{has.Kind == instances.Open && s.kind == noMachines, "open"},
		{has.Kind == instances.Preemptive, "pmtn"},
		{shortJobs, "n≤2"},
		{s.hasLongJobs() && s.revisits, "rcrc"},
		{has.Precedence, precedenceNames[s.precedence]},
		{has.Releases, "r"},
		{own.features&unitTimes != 0 && unit, "p=1"},
		{own.features&unitTimes != 0 && !unit, "p=p"},
		{has.Setups, "s"},
		{has.MachineReleases, "a"},
		{has.Waits && s.kind != noMachines, "wait"},
	} {
		if entry.applies {
			list = append(list, entry.text)
		}
	}
	return append(list, classesKnow.Unknown(has).Names()...)
}

// isTrivialShop is true of routes on one machine, and of machines that share no
// job. Those are classes of their own.
func (s shape) isTrivialShop() bool {
	return (s.kind == jobShop || s.kind == openShop) && (s.size <= 1 || s.mostWorking <= 1)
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

// String returns words such as "F2||Cmax: easy, by Johnson's rule". They have nᵢ≤2 for
// the notation's n≤2, since n counts jobs.
func (p Problem) String() string {
	notation := strings.Replace(p.Notation, "n≤2", "nᵢ≤2", 1)
	switch {
	case p.Easy:
		return notation + ": easy, by " + p.By
	case p.Hard:
		return notation + ": NP-hard"
	}
	return notation
}

// theorem names the one by which a method's schedule is optimal, or is "".
func theorem(in *instances.Instance, s Settings) string {
	method := s.Method
	if !slices.ContainsFunc(easyProblems, func(e easyProblem) bool { return e.method == method && method != FIFO }) {
		return "" // FIFO's schedules reach the lower bound, and need no theorem
	}
	has := in.Parts()
	own := shapeOf(in).class(has, s.Objective)
	wsptIsSPT := method == WSPT && own.kind == oneMachine &&
		withoutEqualWeights(in, instances.WeightedCompletion, instances.Completion) == instances.Completion
	if wsptIsSPT {
		method = SPT
	}
	for _, e := range easyProblems {
		if e.method == method && e.holds(in, own) && e.knows.Covers(has) {
			return e.by
		}
	}
	return ""
}

// Remark says in a sentence what theory knows about the result, or is "".
func (r *Result) Remark() string {
	if remarkOn := r.Settings.Method.row().remarkOn; remarkOn != nil {
		return remarkOn(r)
	}
	if r.Proof != "" {
		return "Optimal by " + r.Proof + r.Instance.Qualification() + "."
	}
	if r.isLPTList() && grahamKnows.Covers(r.Instance.Parts()) {
		if s := shapeOf(r.Instance); s.kind == equalMachines {
			return fmt.Sprintf("By Graham's bound, LPT on %d equal machines "+
				"is never more than %d/%d of the optimum above it.", s.size, s.size-1, 3*s.size)
		}
	}
	remark := r.Settings.Method.row().remark
	if remark == permutationRemark {
		return remarkOnOneOrder(r.Instance, r.Settings.Objective)
	}
	return remark
}

// isLPTList reports whether the result is a whole list schedule by LPT, for the makespan.
func (r *Result) isLPTList() bool {
	listsByLPT := r.Settings.Method == LPT && r.Settings.Dispatch != "active"
	return listsByLPT && r.Settings.Objective == instances.Makespan && r.Complete()
}
