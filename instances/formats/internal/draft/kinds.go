package draft

import (
	"slices"

	"shoplab/instances"
	"shoplab/internal/sheet"
)

// A Claim is a file's word that its shop is of a kind.
type Claim struct {
	Kind  instances.Kind
	Place sheet.Place
	// Final says that it overrules the file's other claims, as in the files that Shoplab writes.
	Final bool
	// Doubtful says that it may be about another shop, so that it is only left out by name.
	Doubtful bool
}

// AskedKind returns the last kind of shop among the user's answers. It overrules the file.
func (c *Context) AskedKind() (kind instances.Kind, asked bool) {
	for _, answer := range c.answers {
		if named, err := instances.ParseKind(answer); err == nil {
			kind, asked = named, c.Wants(answer)
		}
	}
	return kind, asked
}

// Claim takes a part of the file for a statement of the kind, and reports whether that
// accounts for it. It does not if the shop cannot be of the kind.
func (c *Context) Claim(result *Result, kind instances.Kind, place sheet.Place) bool {
	_, overruled := c.AskedKind()
	_, err := result.As(kind)
	hasSteps := slices.ContainsFunc(result.Jobs, func(job instances.Job) bool { return len(job.Operations) > 1 })
	// Only pre-emption changes anything for jobs of one step.
	isMoot := !hasSteps && kind != instances.Preemptive && kind != instances.Plain
	if c.OnlyClassic() || isMoot || err != nil && !overruled {
		return false
	}
	result.Claims = append(result.Claims, Claim{Kind: kind, Place: place})
	return true
}
