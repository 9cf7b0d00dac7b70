package homework

import (
	"cmp"
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
)

// A Plan says what a class is asked. [Request.Plan] makes one that suits a method.
type Plan struct {
	// Recipe is that of every student's shop. Its own seed is not used.
	Recipe instances.Recipe `json:"recipe"`
	// DueFactor, unless 0, gives the jobs due dates; see [instances.Instance.WithDueDates].
	DueFactor float64 `json:"due_factor,omitempty"`
	// DrawsDueDates gives each job a slack by chance instead. A factor would make
	// the shortest job always the first to be due.
	DrawsDueDates bool `json:"draws_due_dates,omitempty"`
	// DrawsWeights gives each job a weight from 1 to 4.
	DrawsWeights bool                `json:"draws_weights,omitempty"`
	Objective    instances.Objective `json:"objective"`
	// Settings are those of the method to follow, with the same objective. Nil asks for an optimal schedule.
	Settings *solver.Settings `json:"settings,omitempty"`
	Seed     uint64           `json:"seed"`
}

const heaviestWeight = 4

// equal compares plans as they are stored.
func (p Plan) equal(other Plan) bool {
	own, err := json.Marshal(p)
	others, otherErr := json.Marshal(other)
	return cmp.Or(err, otherErr) == nil && string(own) == string(others)
}

// String describes the plan in a line, such as "4 jobs on 3 machines, durations 1 to 9; method spt, …".
func (p Plan) String() string {
	r := p.Recipe
	shop := []string{fmt.Sprintf("%d jobs on %d machines", r.Jobs, r.Machines*max(r.Copies, 1))}
	if r.Project {
		shop[0] = fmt.Sprintf("a project of %d activities", r.Jobs)
	} else if r.Machines == 1 && r.Copies <= 1 {
		shop[0] = fmt.Sprintf("%d jobs on one machine", r.Jobs)
	}
	addIf := func(condition bool, part string) {
		if condition {
			shop = append(shop, part)
		}
	}
	addIf(r.FlowShop && r.Kind == instances.Plain, "a flow shop")
	addIf(r.Kind != instances.Plain, r.Kind.String())
	addIf(r.MinDuration < r.MaxDuration, fmt.Sprintf("durations %d to %d", r.MinDuration, r.MaxDuration))
	addIf(r.MinDuration == r.MaxDuration, fmt.Sprintf("all of duration %d", r.MinDuration))
	addIf(r.MaxRelease > 0, fmt.Sprintf("release times up to %d", r.MaxRelease))
	addIf(r.Precedence != "", "precedence: "+string(r.Precedence))
	addIf(r.Choices > 1, "choices")
	addIf(r.Families > 1, "set-ups")
	addIf(p.DueFactor != 0 || p.DrawsDueDates, "due dates")
	addIf(p.DueFactor != 0 || p.DrawsWeights, "weights")
	task := "an optimal schedule"
	if p.Settings != nil {
		task = "method " + string(p.Settings.Method)
	}
	return fmt.Sprintf("%s; %s, objective %s, seed %d", strings.Join(shop, ", "), task, p.Objective, p.Seed)
}

// draw makes the next shop of a stream. It has no name or description, which would give its seed away.
func (p Plan) draw(stream *rand.Rand) (*instances.Instance, error) {
	recipe := p.Recipe
	recipe.Seed = stream.Uint64()
	in, err := instances.Generate(recipe)
	if err != nil {
		return nil, err
	}
	in.Name, in.Description = "", ""
	// A pre-emptive shop counts in fractions, and due dates are to be whole.
	in, err = in.As(instances.Plain)
	if err == nil && p.DueFactor != 0 {
		in, err = in.WithDueDates(p.DueFactor)
	}
	if err == nil && p.DrawsDueDates {
		err = drawDueDates(in, stream)
	}
	if err != nil {
		return nil, err
	}
	if p.DrawsWeights {
		for j := range in.Jobs {
			in.Jobs[j].Weight = new(1 + stream.Int64N(heaviestWeight))
		}
	}
	return in.As(recipe.Kind)
}

// drawDueDates lets each job wait for up to two thirds of a machine's work, so that some are late and some are not.
func drawDueDates(in *instances.Instance, stream *rand.Rand) error {
	earliest, err := in.WithDueDates(1)
	if err != nil {
		return err
	}
	machines := int64(len(in.Machines))
	if machines == 0 {
		return errProject
	}
	longestWait := 2 * in.TotalTime() / (3 * machines)
	for j := range in.Jobs {
		in.Jobs[j].Due = new(*earliest.Jobs[j].Due + stream.Int64N(1+longestWait))
	}
	return nil
}
