package layout

import (
	"slices"
	"strings"
	"sync"
)

// The common layouts are a header, lists with a value for each job, and a body.
// Each "_" in a body stands for any few further values of the job.
var (
	headers = []string{"jobs machines", "machines jobs", "skip jobs machines", "jobs"}
	bodies  = []string{
		"each job: _ count (machine time)* _",
		"each job: _ (machine time)* _",
		"each job: count _ (machine time)*",
		"each job: _ count (time machine)* _",
		"each job: _ (time machine)* _",
		"each job: _ count (choices (machine time)*)* _",
		"each job: _ time* _; each job: machine*",
		"each job: _ machine* _; each job: time*",
		"each job: _ machine* time* _",
		"each job: _ time* machine* _",
		"each job: _ count machine* time* _",
		"each job: _ count time* machine* _",
		"each step: time*; each step: machine*",
		"each step: machine*; each step: time*",
		"each job: (skip machine time)*",
		"each job: (skip skip machine time)*",
		"each job: _ (machine time skip)* _",
		"each job: _ time* _",
		"each machine: time*",
	}
)

const (
	longestHeader = 7
	mostExtras    = 5
	mostLists     = 3
)

// extra marks a value of each job whose role is yet to be guessed.
const extra Role = "extra"

func extras(count int) []field { return slices.Repeat([]field{{role: extra}}, count) }

func lists(count int) (sections []section) {
	for range count {
		sections = append(sections, section{eachJob, extras(1)})
	}
	return sections
}

// shapes returns every body with its gaps filled, those with few extras first.
var shapes = sync.OnceValue(func() (all [][]section) {
	for total := range mostExtras + 1 {
		for _, body := range bodies {
			switch gaps := strings.Count(body, "_"); {
			case gaps == 2:
				for second := range total + 1 {
					all = append(all, fillGaps(body, total-second, second))
				}
			case gaps == 1 && total > 0, gaps == 0 && total == 0:
				all = append(all, fillGaps(body, total))
			}
		}
	}
	return all
})

func fillGaps(body string, counts ...int) []section {
	sections := mustParse(strings.ReplaceAll(body, "_", "skip")).sections
	var fields []field
	for _, f := range sections[0].fields {
		if f.role == Skip {
			fields = append(fields, extras(counts[0])...)
			counts = counts[1:]
		} else {
			fields = append(fields, f)
		}
	}
	sections[0].fields = fields
	return sections
}

// possibleHeaders returns the headers that end with one of the file's first lines,
// then none, and then the sizes that the shape of the lines suggests.
func possibleHeaders(numbers []Number) (all [][]section) {
	for _, text := range headers {
		header, _ := parseSection(text)
		for size := len(header.fields); size <= min(longestHeader, len(numbers)-1); size++ {
			last := numbers[size-1]
			if last.Place != numbers[0].Place && last.after > 1 {
				break // a line of several numbers is a job
			}
			if last.after == 0 {
				all = append(all, []section{{once, slices.Clone(header.fields)}})
			}
			header.fields = append(header.fields, field{role: Skip})
			if text == "jobs" {
				break
			}
		}
	}
	width, alike := numbers[0].after+1, 0
	for alike*width < len(numbers) && numbers[alike*width].after == width-1 {
		alike++
	}
	given := func(fields ...field) { all = append(all, []section{{once, fields}}) }
	all = append(all, nil)
	if width > 2 {
		given(field{role: Machines, given: width})
		if alike*width < len(numbers) {
			given(field{role: Jobs, given: alike})
		}
		if alike%3 == 0 {
			given(field{role: Jobs, given: alike / 3}, field{role: Machines, given: width})
		}
	}
	return all
}
