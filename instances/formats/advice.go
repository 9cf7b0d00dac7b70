package formats

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
)

// adviceDepth is how many questions in a row an offer may have to answer.
const adviceDepth = 3

// advise makes an error's advice true, by following it: what is offered succeeds,
// and says what it gives.
func (r request) advise(err error, depth int) error {
	if ambiguous, ok := errors.AsType[*AmbiguousError](err); ok {
		var cause error
		ambiguous.Readings, cause = r.working(ambiguous.Readings, depth)
		if len(ambiguous.Readings) == 0 {
			return cause
		}
		if at := slices.IndexFunc(ambiguous.Readings, r.onlyAddsFlow); at >= 0 {
			ambiguous.Readings = append(ambiguous.Readings, r.kindsOf(ambiguous.Readings[at].Instance)...)
		}
		offer, ok := r.onOneMachine()
		givesSameShop := func(other Reading) bool { return draft.Same(other.Instance, offer.Instance) }
		if ok && !slices.ContainsFunc(ambiguous.Readings, givesSameShop) {
			ambiguous.Readings = slices.Insert(ambiguous.Readings, 0, offer)
		}
	}
	if noRoutes, ok := errors.AsType[*NoRoutesError](err); ok && depth > 0 {
		flow := r.with(FlowShop)
		file, flowErr := flow.read()
		if ambiguous, asks := errors.AsType[*AmbiguousError](flowErr); asks {
			ambiguous.Cause = strings.TrimSuffix("it has times but no routes; "+ambiguous.Cause, "; ")
			for i, offer := range ambiguous.Readings {
				ambiguous.Readings[i].Description = "As a flow shop. " + offer.Description
				if name := strings.Replace(offer.Name, FlowShop, draft.ParallelMachines, 1); offer.Layout == "" && name != offer.Name {
					ambiguous.Readings = append(ambiguous.Readings,
						Reading{Name: name, Description: "As parallel machines. " + offer.Description})
				}
			}
			return flow.advise(ambiguous, depth-1)
		}
		if flowErr != nil {
			return flowErr
		}
		noRoutes.Instance, noRoutes.Reading = file.Instances[0], flow.Reading
		noRoutes.bare = file.isBare()
		if i := slices.IndexFunc(file.Notes, func(note string) bool { return strings.HasPrefix(note, "Left out: ") }); i >= 0 {
			noRoutes.leftOut = file.Notes[i]
		}
		if others := r.besidesFlow(noRoutes.Instance); others != nil {
			noRoutes.Otherwise = &AmbiguousError{File: noRoutes.File, Readings: others}
		}
	}
	if columns, ok := errors.AsType[*ColumnsError](err); ok && columns.Guess.Validate() == nil {
		r.Columns = columns.Guess
		if file, err := r.read(); err == nil {
			columns.Instance = file.Instances[0]
		}
	}
	return err
}

func (r request) with(reading string) request {
	if r.Reading != "" {
		reading = r.Reading + "+" + reading
	}
	r.Reading = reading
	return r
}

// working keeps the readings that succeed. One that leads to another question is
// replaced by the answers to that.
func (r request) working(offers []Reading, depth int) (kept []Reading, firstErr error) {
	for _, offer := range offers {
		r.Reading = offer.Name
		file, err := r.read()
		if next, asks := errors.AsType[*AmbiguousError](err); asks && depth > 0 {
			var answers []Reading
			answers, err = r.working(next.Readings, depth-1)
			for _, answer := range answers {
				switch {
				case answer.Layout != "": // it says everything
				case len(next.Readings) == 1:
					answer.Description = offer.Description + " Also, " + next.Cause + "; that is left out."
				default:
					answer.Description = offer.Description + " " + answer.Description
				}
				if !slices.ContainsFunc(kept, func(other Reading) bool { return draft.Same(other.Instance, answer.Instance) }) {
					kept = append(kept, answer)
				}
			}
		} else if err == nil {
			offer.Instance = file.Instances[0]
			if offer.Layout != "" && !r.gives(offer) {
				offer.Layout = ""
			}
			kept = append(kept, offer)
		}
		if firstErr == nil {
			firstErr = err
		}
	}
	return slices.Clip(kept), firstErr
}

// gives reports whether the offer's layout alone reads the file in the same way.
func (r request) gives(offer Reading) bool {
	r.Options = Options{Layout: offer.Layout}
	file, err := r.read()
	return err == nil && file.Instances[0].Fingerprint() == offer.Instance.Fingerprint()
}

// outcome says what a reading gives, beginning as in "3 jobs on 4 machines".
func outcome(in *instances.Instance) string {
	return fmt.Sprintf("%s on %s, %s that take %s in all",
		draft.Plural(len(in.Jobs), "job"), draft.Plural(len(in.Machines), "machine"),
		draft.Plural(in.OperationCount(), "operation"), in.FormatTime(in.TotalTime()))
}
