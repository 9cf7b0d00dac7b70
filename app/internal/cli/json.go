package cli

import (
	"encoding/json"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/decimal"
	"shoplab/internal/parts"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// All times here are in the units of the instance's file. They are exact, but 7⅓ has six decimals.

type instanceJSON struct {
	Name        string       `json:"name"`
	Jobs        int          `json:"jobs"`
	Machines    int          `json:"machines"`
	Operations  int          `json:"operations"`
	TotalTime   json.Number  `json:"total_time"`
	LowerBound  json.Number  `json:"lower_bound"`
	BestKnown   *json.Number `json:"best_known"`
	Fingerprint string       `json:"fingerprint"`
	Description string       `json:"description,omitempty"`
	// Parts names what the shop has beyond the classic one, and LeftOut what its file had beyond the model.
	Parts      []string              `json:"parts,omitempty"`
	LeftOut    []string              `json:"left_out,omitempty"`
	Ignored    []string              `json:"ignored,omitempty"`
	Stated     instances.Objective   `json:"stated_objective,omitempty"`
	Objectives []instances.Objective `json:"objectives"`
	Problem    problemJSON           `json:"problem"`
}

type problemJSON struct {
	Notation string        `json:"notation"`
	Easy     bool          `json:"easy"`
	Hard     bool          `json:"np_hard"`
	By       string        `json:"by,omitempty"`
	Method   solver.Method `json:"method,omitempty"`
}

func timeJSON(in *instances.Instance, ticks int64) json.Number {
	return json.Number(decimal.Plain(in.FormatTime(ticks)))
}

func instanceToJSON(in *instances.Instance, objective instances.Objective) instanceJSON {
	reference := solver.ReferenceFor(in)
	j := instanceJSON{
		Name: in.Name, Jobs: len(in.Jobs), Machines: len(in.Machines), Operations: in.OperationCount(),
		TotalTime: timeJSON(in, in.TotalTime()), LowerBound: timeJSON(in, reference.LowerBound),
		Fingerprint: in.Fingerprint(), Description: in.Description,
		Parts: parts.Of(in.Parts()).Names(), LeftOut: in.LeftOut, Ignored: in.Ignored,
		Stated: in.StatedObjective, Objectives: in.Objectives(),
		Problem: problemJSON(solver.Classify(in, objective)),
	}
	if reference.Published {
		j.BestKnown = new(timeJSON(in, reference.Value))
	}
	return j
}

type labJSON struct {
	Instance  instanceJSON        `json:"instance"`
	Method    solver.Method       `json:"method"`
	Objective instances.Objective `json:"objective"`
	Seed      uint64              `json:"seed"`
	Settings  solver.Settings     `json:"settings"`
	*resultJSON
	Comparison *experiment.Comparison `json:"comparison,omitempty"`
	Effect     *experiment.Effect     `json:"effect,omitempty"`
	Pins       []pinJSON              `json:"pins,omitempty"`
	HandMade   *scheduleJSON          `json:"hand_made,omitempty"`
	LogBook    []logLineJSON          `json:"log_book,omitempty"`
	labfile.Experiments
	// League takes the place of the one in Experiments.
	League *leagueJSON `json:"league,omitempty"`
}

type scheduleJSON struct {
	Value    json.Number     `json:"value"`
	Values   valuesJSON      `json:"values"`
	Makespan json.Number     `json:"makespan"`
	Starts   [][]json.Number `json:"starts"`
	Machines [][]string      `json:"machines"`
	Pieces   []pieceJSON     `json:"pieces,omitempty"`
}

type pieceJSON struct {
	Job     int         `json:"job"`
	Step    int         `json:"step"`
	Machine string      `json:"machine"`
	Start   json.Number `json:"start"`
	End     json.Number `json:"end"`
}

type valuesJSON map[instances.Objective]json.Number

type logLineJSON struct {
	Name    string                `json:"name"`
	Values  valuesJSON            `json:"values"`
	BestFor []instances.Objective `json:"best_for"`
}

type resultJSON struct {
	Seconds float64     `json:"seconds"`
	Stopped bool        `json:"stopped"`
	Optimal bool        `json:"optimal"`
	Bound   json.Number `json:"bound"`
	Optimum json.Number `json:"optimum,omitempty"`
	Proof   string      `json:"proof,omitempty"`
	scheduleJSON
	Phases []phaseJSON `json:"phases"`
}

type phaseJSON struct {
	Values        []json.Number  `json:"values"`
	Makespans     []json.Number  `json:"makespans"`
	Iterations    []int          `json:"iterations"`
	Commonalities *solver.Counts `json:"commonalities"`
}

type pinJSON struct {
	Name     string             `json:"name"`
	Instance string             `json:"instance"`
	Settings solver.Settings    `json:"settings"`
	Summary  experiment.Summary `json:"summary"`
	// Comparison holds the pin against the first.
	Comparison *experiment.Comparison `json:"comparison,omitempty"`
}

func labToJSON(lab *labfile.Lab, book *experiment.LogBook) labJSON {
	j := labJSON{Settings: lab.Settings, Experiments: lab.Experiments}
	if lab.Result != nil {
		j.Settings, j.resultJSON = lab.Result.Settings, resultToJSON(lab)
		if comparison, ok := experiment.ComparePhases(lab.Result); ok {
			j.Comparison = &comparison
		}
	} else if lab.Repeats != nil {
		j.Comparison = new(lab.Repeats.Comparison())
	}
	if effect, ok := effectOf(lab); ok {
		j.Effect = &effect
	}
	j.Instance = instanceToJSON(lab.Instance, j.Settings.Objective)
	if lab.Methods != nil {
		j.Methods = new(*lab.Methods.With(lab.Instance, lab.Proved))
		j.Methods.Schedules = nil // they are in ticks
	}
	if lab.League != nil {
		j.League = &leagueJSON{lab.League, lab.League.Standings()}
	}
	j.Method, j.Objective, j.Seed = j.Settings.Method, j.Settings.Objective, j.Settings.Seed
	j.LogBook = logBookToJSON(book)
	if lab.OnScreen > 0 {
		byHand := solver.Run{Schedule: lab.Schedule(), Machines: lab.Assignment()}
		j.HandMade = new(scheduleToJSON(lab.Instance, j.Objective, byHand))
	}
	for i, pin := range lab.Pins {
		j.Pins = append(j.Pins, pinJSON{pin.Name, pin.Result.Instance.Name, pin.Result.Settings, pin.Summary(), nil})
		if comparison, err := experiment.ComparePins(lab.Pins[0], pin); i > 0 && err == nil {
			j.Pins[i].Comparison = &comparison
		}
	}
	return j
}
