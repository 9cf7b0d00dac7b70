package formats

import (
	"encoding/json"
	"io"
	"slices"
	"strconv"

	"shoplab/instances"
	"shoplab/internal/decimal"
)

// jsonShop is job_shop_lib's layout. What that has no place for is among its metadata.
type jsonShop struct {
	Name      string           `json:"name"`
	Durations [][]oneOrList    `json:"duration_matrix"`
	Machines  [][]oneOrList    `json:"machines_matrix"`
	Releases  [][]json.Number  `json:"release_dates_matrix,omitempty"`
	Dues      [][]*json.Number `json:"due_dates_matrix,omitempty"`
	After     [][]string       `json:"after_matrix,omitempty"`
	Metadata  jsonMetadata     `json:"metadata"`
}

type jsonMetadata struct {
	Description string        `json:"description,omitempty"`
	Kind        string        `json:"kind,omitempty"`
	Jobs        []string      `json:"job_names"`
	Machines    []string      `json:"machine_names"`
	Weights     []json.Number `json:"weights,omitempty"`
	Families    [][]string    `json:"families,omitempty"`
	Details     []jsonMachine `json:"machine_details,omitempty"`
	LeftOut     []string      `json:"left_out,omitempty"`
	Ignored     []string      `json:"ignored,omitempty"`
}

type jsonMachine struct {
	Workcentre string      `json:"workcentre,omitempty"`
	Release    json.Number `json:"release"`
	Family     string      `json:"family,omitempty"`
	Setups     []jsonSetup `json:"setups,omitempty"`
}

type jsonSetup struct {
	From string      `json:"from"`
	To   string      `json:"to"`
	Time json.Number `json:"time"`
}

// A oneOrList is written as a number, or as a list of them. Without any it is the machine "none".
type oneOrList struct {
	numbers []json.Number
	list    bool
}

func (o oneOrList) MarshalJSON() ([]byte, error) {
	if o.numbers == nil {
		return []byte(`"none"`), nil
	}
	if o.list {
		return json.Marshal(o.numbers)
	}
	return []byte(o.numbers[0]), nil
}

func writeJSON(w io.Writer, in *instances.Instance) error {
	parts := in.Parts()
	about := jsonMetadata{Description: in.Description, LeftOut: in.LeftOut, Ignored: in.Ignored}
	if needsDeclaration(in) {
		about.Kind = in.Kind.String()
	}
	shop := jsonShop{Name: in.Name, Metadata: about}
	for j := range in.Jobs {
		shop.addRoute(in, j, parts.Choices)
		shop.addTerms(in, j, parts)
	}
	if parts.Precedence {
		shop.After = afterMatrix(in)
	}
	for m := range in.Machines {
		shop.Metadata.Machines = append(shop.Metadata.Machines, in.MachineName(m))
	}
	for _, detail := range in.Details {
		machine := jsonMachine{
			Workcentre: detail.Workcentre, Release: jsonTime(in, detail.Release), Family: detail.Family,
		}
		for _, setup := range detail.Setups {
			machine.Setups = append(machine.Setups, jsonSetup{setup.From, setup.To, jsonTime(in, setup.Time)})
		}
		shop.Metadata.Details = append(shop.Metadata.Details, machine)
	}
	return json.NewEncoder(w).Encode(shop)
}

func jsonTime(in *instances.Instance, ticks int64) json.Number {
	return json.Number(decimal.Plain(in.FormatTime(ticks)))
}

// addRoute lists durations only where they differ, since job_shop_lib has one for all machines.
func (s *jsonShop) addRoute(in *instances.Instance, j int, flexible bool) {
	var durations, machines []oneOrList
	for step, op := range in.Jobs[j].Operations {
		duration, machine := oneOrList{}, oneOrList{list: flexible}
		for _, choice := range in.Choices(instances.Op{Job: j, Step: step}) {
			duration.numbers = append(duration.numbers, jsonTime(in, choice.Duration))
			duration.list = duration.list || choice.Duration != op.Duration
			if choice.Machine != instances.NoMachine {
				machine.numbers = append(machine.numbers, json.Number(strconv.Itoa(choice.Machine)))
			}
		}
		durations = append(durations, duration)
		machines = append(machines, machine)
	}
	s.Durations = append(s.Durations, durations)
	s.Machines = append(s.Machines, machines)
}

// addTerms gives the release time to the first operation, and the due date to the last.
func (s *jsonShop) addTerms(in *instances.Instance, j int, parts instances.Parts) {
	job, about := in.Jobs[j], &s.Metadata
	about.Jobs = append(about.Jobs, in.JobName(j))
	if parts.Releases {
		row := slices.Repeat([]json.Number{"0"}, len(job.Operations))
		row[0] = jsonTime(in, job.Release)
		s.Releases = append(s.Releases, row)
	}
	if parts.DueDates {
		row := make([]*json.Number, len(job.Operations))
		if job.Due != nil {
			row[len(row)-1] = new(jsonTime(in, *job.Due))
		}
		s.Dues = append(s.Dues, row)
	}
	if parts.Weights {
		about.Weights = append(about.Weights, json.Number(in.FormatWeight(j)))
	}
	if parts.Setups {
		var row []string
		for _, op := range job.Operations {
			row = append(row, op.Family)
		}
		about.Families = append(about.Families, row)
	}
}
