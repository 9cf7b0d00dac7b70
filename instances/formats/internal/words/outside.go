package words

import (
	"slices"
	"strings"
)

// The names of parts that are left out where a file gives them in a form that is not read.
const (
	Travel     = "transport times"
	Precedence = "precedence between jobs"
)

// outside lists what the model has no place for, by the stems of its headings.
var outside = []struct{ name, stems string }{
	{"pre-emption", "preempt pmtn"},
	{"batches", "batches canbatch batchable batchsize batching lotsize losgrosse"},
	{"calendars", "calendar shift break downtime maintenance unavailab holiday schicht kalender"},
	{Travel, "transport travel logistics"},
	{"time lags", "lag timelag nowait"},
	{Precedence, "prec precs edges preceden predecessor successor dependenc dependson vorganger"},
	{"costs of earliness", "earliness"},
	{"blocking", "blocking buffer"},
}

// Outside names the part outside the model that a heading or key stands for, such
// as "batches", or is empty.
func Outside(heading string) string {
	parts := Split(heading)
	parts = append(parts, strings.Join(parts, ""))
	for _, entry := range outside {
		for stem := range strings.FieldsSeq(entry.stems) {
			if slices.ContainsFunc(parts, func(part string) bool {
				return part == stem || part == stem+"s" || len(stem) > 5 && strings.HasPrefix(part, stem)
			}) {
				return entry.name
			}
		}
	}
	return ""
}
