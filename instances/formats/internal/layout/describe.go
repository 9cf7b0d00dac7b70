package layout

import (
	"fmt"
	"strings"

	"shoplab/instances/formats/internal/draft"
)

// Describe says in a sentence what the layout takes each job's numbers for.
func (fit Fit) Describe() string {
	if fit.Convention != "" {
		return "The rows are " + fit.Convention + "."
	}
	var parts []string
	skipped := false
	for _, s := range fit.sections {
		for _, f := range s.fields {
			switch {
			case s.unit == once:
			case has(f.group, Choices):
				parts = append(parts, "choices of machines")
			case f.group != nil:
				parts = append(parts, "operations")
			case f.repeat != 0:
				parts = append(parts, f.role.Noun()+"s")
			case f.role == Skip:
				skipped = true
			case f.role == Job:
				parts = append(parts, "number")
			default:
				parts = append(parts, f.role.Noun())
			}
		}
	}
	list := parts[len(parts)-1]
	if len(parts) > 1 {
		list = strings.Join(parts[:len(parts)-1], ", ") + " and " + list
	}
	if fit.Results[0].RoutesSupplied && len(fit.Results[0].Machines) > 1 {
		list += ", as in a flow shop"
	}
	if skipped {
		list += "; its other numbers are skipped"
	}
	return "Each job has its " + list + "."
}

// Reread reads the same numbers by a variant of the layout.
func (fit Fit) Reread(c *draft.Context, variant Layout) (draft.Result, error) {
	results, err := variant.Read(c, fit.numbers)
	if err != nil {
		return draft.Result{}, err
	}
	return results[0], nil
}

func follow(count int) string {
	if count == 1 {
		return "1 more number follows"
	}
	return fmt.Sprintf("%d more numbers follow", count)
}
