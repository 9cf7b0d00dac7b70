package program

import (
	"encoding/json"
	"fmt"
	"unicode/utf16"
	"unicode/utf8"

	"shoplab/instances"
	"shoplab/solver"
)

// jsonShop is what a program reads. Every field is always there, so that it need not
// ask. Jobs, steps and machines count from 0, and times are in the shop's units.
type jsonShop struct {
	Name      string        `json:"name"`
	Kind      string        `json:"kind"`
	Objective string        `json:"objective"`
	Seconds   float64       `json:"seconds"`
	Machines  []jsonMachine `json:"machines"`
	Jobs      []jsonJob     `json:"jobs"`
}

type jsonMachine struct {
	Name    string      `json:"name"`
	Release float64     `json:"release"`
	Family  string      `json:"family"`
	Setups  []jsonSetup `json:"setups"`
}

type jsonSetup struct {
	From string  `json:"from"`
	To   string  `json:"to"`
	Time float64 `json:"time"`
}

type jsonJob struct {
	Name       string          `json:"name"`
	Release    float64         `json:"release"`
	Due        *float64        `json:"due"`
	Weight     json.Number     `json:"weight"`
	Operations []jsonOperation `json:"operations"`
}

// A jsonOperation's own machine is one of its choices.
type jsonOperation struct {
	jsonChoice
	Choices []jsonChoice   `json:"choices"`
	Family  string         `json:"family"`
	After   []instances.Op `json:"after"`
}

// A jsonChoice's machine is null for a wait.
type jsonChoice struct {
	Machine  *int    `json:"machine"`
	Duration float64 `json:"duration"`
}

func inputFor(in *instances.Instance, settings solver.Settings) ([]byte, error) {
	shop := jsonShop{
		Name: in.Name, Kind: in.Kind.String(), Objective: settings.Objective.String(), Seconds: settings.Time,
		Machines: []jsonMachine{},
	}
	for m := range in.Machines {
		detail := in.Detail(m)
		machine := jsonMachine{in.MachineName(m), units(in, detail.Release), detail.Family, []jsonSetup{}}
		for _, setup := range detail.Setups {
			machine.Setups = append(machine.Setups, jsonSetup{setup.From, setup.To, units(in, setup.Time)})
		}
		shop.Machines = append(shop.Machines, machine)
	}
	for j := range in.Jobs {
		shop.Jobs = append(shop.Jobs, jobOf(in, j))
	}
	data, err := json.Marshal(shop)
	return append(asASCII(data), '\n'), err
}

func jobOf(in *instances.Instance, j int) jsonJob {
	job := jsonJob{Name: in.JobName(j), Release: units(in, in.Jobs[j].Release), Weight: json.Number(in.FormatWeight(j))}
	if due := in.Jobs[j].Due; due != nil {
		job.Due = new(units(in, *due))
	}
	for step, own := range in.Jobs[j].Operations {
		op := instances.Op{Job: j, Step: step}
		operation := jsonOperation{
			jsonChoice: choiceOf(in, own.Machine, own.Duration),
			Family:     own.Family, After: append([]instances.Op{}, in.After(op)...),
		}
		for _, choice := range in.Choices(op) {
			operation.Choices = append(operation.Choices, choiceOf(in, choice.Machine, choice.Duration))
		}
		job.Operations = append(job.Operations, operation)
	}
	return job
}

func choiceOf(in *instances.Instance, machine int, duration int64) jsonChoice {
	if machine == instances.NoMachine {
		return jsonChoice{nil, units(in, duration)}
	}
	return jsonChoice{&machine, units(in, duration)}
}

func units(in *instances.Instance, ticks int64) float64 { return in.Units(float64(ticks)) }

// asASCII escapes the other letters, since a program on Windows reads its input in a code page.
func asASCII(data []byte) (ascii []byte) {
	for _, unit := range utf16.Encode([]rune(string(data))) {
		if unit < utf8.RuneSelf {
			ascii = append(ascii, byte(unit))
		} else {
			ascii = fmt.Appendf(ascii, `\u%04x`, unit)
		}
	}
	return ascii
}
