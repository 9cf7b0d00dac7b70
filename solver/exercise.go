package solver

import (
	"fmt"
	"strings"

	"shoplab/instances"
)

// How the methods break ties, for their exercises.
const (
	firstJobWins      = "A tie goes to the job listed first."
	firstMachineFirst = "Of machines that tie, the one listed first chooses first."
	johnsonsTies      = "A job whose two times are equal goes with those that close, " +
		"and jobs that tie keep the table's order."
	preemptiveTies = "In a tie nothing is interrupted, and the job listed first goes first."
)

// Exercise returns the question to which the result is the answer: the method, its variant
// and how it breaks ties. It is "" if the result's steps are not for working by hand.
func (r *Result) Exercise() string {
	method := r.Settings.Method
	if byHand := method.row().byHand; byHand != nil && !byHand(r) {
		return ""
	}
	row := method.rowFor(r.Instance)
	if row.exercise == "" || row.traits&draws != 0 || !r.Complete() {
		return ""
	}
	sentences := []string{row.exercise}
	if row.traits&dispatches != 0 {
		sentences = append(sentences, describeDispatching(r.Instance, r.Settings)...)
	}
	task := "Draw the schedule, and give its " + r.Settings.Objective.Noun() + "."
	return strings.Join(append(sentences, task), " ")
}

// describeDispatching says all that a rule's schedule depends on beside the rule.
func describeDispatching(in *instances.Instance, s Settings) (sentences []string) {
	addIf := func(condition bool, sentence string) {
		if condition {
			sentences = append(sentences, sentence)
		}
	}
	if s.Method == Formula {
		sentences = append(sentences, describeFormula(s))
	}
	has, looks := in.Parts(), s.Method.has(looksAhead)
	addIf(looks, fmt.Sprintf("Its index is (w / p) × exp(−max(slack, 0) / (%g × mean p)), "+
		"with the mean of the candidates.", s.LookAhead))
	addIf(looks && has.Setups, fmt.Sprintf("Multiply by exp(−s / (%g × mean s)) for the set-up s.", s.SetupScale))
	addIf(s.Dispatch == "active", "Build an active schedule (Giffler and Thompson): find the operation that can "+
		"end first, and choose among all that can begin on its machine before then.")
	addIf(s.Dispatch != "active", "Build a non-delay schedule: whenever a machine is free, "+
		"it chooses among what waits for it.")
	addIf(in.Kind.OneOrder(), "Only the first machine chooses, and it counts a job's total time as its duration.")
	addIf(has.Choices, "The winner goes to the machine on which it ends first.")
	sentences = append(sentences, firstJobWins)
	addIf(has.Choices || in.Kind == instances.Open, firstMachineFirst)
	return sentences
}
