package status

import (
	"cmp"
	"fmt"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
)

// shopWords spells out the letters of the notation's first field. # stands for the number after them.
var shopWords = map[string]string{
	"":   "# machine",
	"P":  "# equal machines in parallel",
	"R":  "# unrelated machines in parallel",
	"F":  "a flow shop with # machines",
	"FF": "a flexible flow shop with # stages",
	"J":  "a job shop with # machines",
	"FJ": "a flexible job shop",
	"O":  "an open shop with # machines",
	"FO": "a flexible open shop",
	"P∞": "no waiting for machines",
}

// constraintWords spells out the entries of the second field. Any other is a word already.
var constraintWords = map[string]string{
	"":        "no further constraints",
	"prmu":    "one order of the jobs on all machines",
	"nwt":     "no waiting within a job",
	"open":    "a job's operations in any order",
	"pmtn":    "pre-emption",
	"n≤2":     "at most two operations a job",
	"rcrc":    "jobs that come back to a machine",
	"chains":  "precedence in chains",
	"intree":  "precedence as an in-tree",
	"outtree": "precedence as an out-tree",
	"prec":    "precedence",
	"r":       "release times",
	"p=1":     "durations of 1",
	"p=p":     "equal durations",
	"s":       "set-ups",
	"a":       "machines that start late",
	"wait":    "steps without a machine",
}

// explain reads a problem's three fields aloud.
func explain(problem solver.Problem, objective instances.Objective) string {
	shopField, rest, _ := strings.Cut(problem.Notation, "|")
	constraintField, _, _ := strings.Cut(rest, "|")

	letters := strings.TrimRight(shopField, "0123456789")
	shop := strings.Replace(shopWords[letters], "#", shopField[len(letters):], 1)
	var constraints []string
	for entry := range strings.SplitSeq(constraintField, ",") {
		constraints = append(constraints, cmp.Or(constraintWords[entry], entry))
	}
	notation, _, _ := strings.Cut(problem.String(), ":") // as the bar writes it
	return fmt.Sprintf("%s, in three-field notation: %s | %s | minimise the %s.",
		notation, shop, strings.Join(constraints, ", "), objective.Noun())
}
