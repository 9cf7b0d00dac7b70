package formats

import (
	"errors"
	"slices"
	"strings"
	"unicode"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
)

// read lets a kind of shop, the user's or the file's, answer the question about times without routes.
func (r request) read() (*File, error) {
	file, err := r.readAsAnswered()
	if !r.asksAboutRoutes(err) {
		return file, err
	}
	flow, flowErr := r.with(FlowShop).readAsAnswered()
	asked, _ := draft.NewContext(r.Reading).AskedKind()
	if asked != instances.Plain || flowErr == nil && flow.statesKind {
		return flow, flowErr
	}
	return nil, err
}

func (r request) asksAboutRoutes(err error) bool {
	ambiguous, asks := errors.AsType[*AmbiguousError](err)
	return errors.As(err, new(*NoRoutesError)) || asks && slices.ContainsFunc(ambiguous.Readings, r.onlyAddsFlow)
}

// onlyAddsFlow reports whether an offer is the flow shop, with no answer besides those given.
func (r request) onlyAddsFlow(offer Reading) bool {
	given, isFlow := strings.CutSuffix(offer.Name, FlowShop)
	isNew := func(answer string) bool { return !strings.Contains(strings.ToLower(r.Reading), answer) }
	return isFlow && !slices.ContainsFunc(strings.Split(given, "+"), isNew)
}

// kindsOf offers times without routes as each kind of shop that they can be.
func (r request) kindsOf(flowShop *instances.Instance) (offers []Reading) {
	for _, way := range []struct {
		kind        instances.Kind
		description string
	}{
		{instances.Open, "A job's operations run in any order, as in an open shop."},
		{instances.Permutation, "Every machine takes the jobs in the same order."},
		{instances.NoWait, "No job may wait between two machines."},
	} {
		if in, err := flowShop.As(way.kind); err == nil && in.OperationCount() > len(in.Jobs) {
			name := r.with(way.kind.String()).Reading
			offers = append(offers, Reading{Name: name, Description: way.description, Instance: in})
		}
	}
	return offers
}

// besidesFlow lists what else a file without routes can be read as.
func (r request) besidesFlow(flowShop *instances.Instance) (offers []Reading) {
	if offer, ok := r.onOneMachine(); ok {
		offers = append(offers, offer)
	}
	if offer, ok := r.with(FlowShop).turned(flowShop); ok {
		offers = append(offers, offer)
	}
	parallel := r.with(draft.ParallelMachines)
	if file, err := parallel.read(); err == nil && file.Instances[0].Parts().Choices {
		offers = append(offers, Reading{
			Name:        parallel.Reading,
			Description: "Each job needs only one of the machines.",
			Instance:    file.Instances[0],
		})
	}
	return append(offers, r.kindsOf(flowShop)...)
}

// onOneMachine offers the layout of a benchmark for one machine, if one takes the whole file.
func (r request) onOneMachine() (Reading, bool) {
	if r.Options != (Options{}) {
		return Reading{}, false
	}
	file, err := r.with(draft.OneMachine).read()
	if err != nil || file.Layout == "" {
		return Reading{}, false
	}
	offer := Reading{
		Name:        draft.OneMachine,
		Description: "The jobs share one machine, and only some of the numbers are times.",
		Instance:    file.Instances[0],
		Layout:      file.Layout,
	}
	return offer, r.gives(offer)
}

// turned offers the times the other way round, since shops seldom have more machines than jobs.
func (r request) turned(in *instances.Instance) (Reading, bool) {
	for _, way := range []struct {
		reading, description string
		likely               bool
	}{
		{"rows-are-jobs", "Each row is a job.", len(in.Machines) > len(in.Jobs)},
		{"rows-are-machines", "Each row is a machine.", len(in.Machines) > 2*len(in.Jobs)},
	} {
		if !way.likely {
			continue
		}
		other := r.with(way.reading)
		if file, err := other.read(); err == nil && len(file.Instances[0].Jobs) != len(in.Jobs) {
			return Reading{Name: other.Reading, Description: way.description, Instance: file.Instances[0]}, true
		}
	}
	return Reading{}, false
}

// isBare reports whether the file is rows of numbers whose columns have no names.
func (f *File) isBare() bool {
	return slices.Contains([]Format{Standard, Taillard, CSV}, f.Format) && !draft.NamesMachines(f.Instances[0])
}

// tookAllForTimes reports whether bare numbers were read as times on several
// machines, with no layout or word to say so.
func (f *File) tookAllForTimes(first draft.Result, text string) bool {
	timesOnly := first.RoutesSupplied && len(first.Machines) > 1 && first.Layout == ""
	if !timesOnly || draft.IsPublished(first.Instance) {
		return false
	}
	return f.isBare() && !strings.ContainsFunc(draft.Top(text, 4<<10), unicode.IsLetter)
}
