package compare

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/app/internal/lab/core"
	"shoplab/app/internal/lab/runs"
	"shoplab/app/internal/lab/sliders"
	"shoplab/app/internal/labfile"
	"shoplab/app/internal/phrase"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

const (
	maxPins    = 20
	maxPinName = 60
)

// ThePhases is the Pair that compares the phases of the result on screen.
var ThePhases = [2]int{-1, -1}

// Pins holds the results that the user keeps, of any instance, and which two of
// them are compared.
type Pins struct {
	core        *core.Core
	sliders     *sliders.Sliders
	runs        *runs.Runs
	solving     *runs.Solving
	experiments *Experiments
	showResult  func(*solver.Result)

	list   []experiment.Pin
	pair   [2]int
	picked int // the one that the user has marked
}

// NewPins returns none. showResult puts a result on screen, with its instance and its settings.
func NewPins(experiments *Experiments, solving *runs.Solving, showResult func(*solver.Result)) *Pins {
	return &Pins{
		core: experiments.core, sliders: experiments.sliders, runs: experiments.runs,
		solving: solving, experiments: experiments, showResult: showResult, pair: ThePhases,
	}
}

// List returns the pins.
func (p *Pins) List() []experiment.Pin { return p.list }

// Rows is part of [display.Table].
func (p *Pins) Rows() experiment.Rows {
	if len(p.list) == 0 {
		return nil
	}
	pins := slices.Clone(p.list)
	for i, pin := range pins {
		if pin.Result.Stopped {
			pins[i].Name += " (stopped)"
		}
	}
	return experiment.PinRows(pins)
}

// Pick is part of [display.PickedTable].
func (p *Pins) Pick(index int) {
	p.picked = index
	p.core.Changed()
}

// Picked is -1 without pins.
func (p *Pins) Picked() int { return min(p.picked, len(p.list)-1) }

// Pin keeps the result for comparison; one that is under way, when it is done.
func (p *Pins) Pin() {
	switch result := p.runs.Result(); {
	case p.solving.Busy():
		p.solving.WhenDone(p.Pin)
		p.core.Say("The result will be pinned when it is complete.")
	case result == nil:
	case slices.ContainsFunc(p.list, func(pin experiment.Pin) bool { return pin.Result == result }):
		p.core.Say("This result is pinned already. Change something, then pin again.")
	case p.roomFor(1):
		p.add(result)
		p.core.Say("Pinned as “" + p.list[len(p.list)-1].Name + "”. The Compare tab lists the pins.")
	}
}

func (p *Pins) roomFor(count int) bool {
	if len(p.list)+count > maxPins {
		p.core.Fail("Too many pins",
			fmt.Errorf("a lab holds %d pins at most; remove some in the Compare tab", maxPins))
	}
	return len(p.list)+count <= maxPins
}

// add also makes the new pin and the one before it the pair, if they compare.
func (p *Pins) add(result *solver.Result) {
	name := p.unusedName(pinName(result.Settings), -1)
	p.list = append(slices.Clip(p.list), experiment.Pin{Name: name, Result: result})
	last := len(p.list) - 1
	p.picked = last
	if last > 0 {
		if _, err := experiment.ComparePins(p.list[last-1], p.list[last]); err == nil {
			p.pair = [2]int{last - 1, last}
		}
	}
}

// pinName names settings after their method and what sets them apart from the
// nearest preset.
func pinName(settings solver.Settings) string {
	if objective := settings.Objective; objective != instances.Makespan {
		settings.Objective = instances.Makespan
		return pinName(settings) + ", " + objective.Symbol()
	}
	name := strings.ToUpper(string(settings.Method))
	nearest, differences := settings.NearestPreset()
	switch {
	case !settings.Method.Anneals():
		return settings.Title()
	case len(differences) == 1:
		return name + ", " + differences[0].Label + " " + differences[0].Text(settings)
	case len(differences) > 1:
		return name + ", changed"
	}
	return name + ", " + phrase.Preset(nearest)
}

func (p *Pins) unusedName(wish string, own int) string {
	return phrase.UnusedName(wish, func(name string) bool {
		at := slices.IndexFunc(p.list, func(pin experiment.Pin) bool { return pin.Name == name })
		return at >= 0 && at != own
	})
}

func (p *Pins) has(index int) bool { return index >= 0 && index < len(p.list) }

// Rename ignores an empty name.
func (p *Pins) Rename(index int, name string) {
	name = strings.Join(strings.Fields(name), " ")
	if !p.has(index) || name == "" {
		return
	}
	name = p.unusedName(fmt.Sprintf("%.*s", maxPinName, name), index)
	p.list = slices.Clone(p.list)
	p.list[index].Name = name
	p.core.Changed()
}

// Remove keeps the pair on the same pins, if it can.
func (p *Pins) Remove(index int) {
	if !p.has(index) {
		return
	}
	p.list = slices.Delete(slices.Clone(p.list), index, index+1)
	if slices.Contains(p.pair[:], index) {
		p.pair = p.lastPair()
	} else {
		for side, pin := range p.pair {
			if pin > index {
				p.pair[side]--
			}
		}
	}
	p.core.Changed()
}

func (p *Pins) lastPair() [2]int {
	if len(p.list) < 2 {
		return ThePhases
	}
	return [2]int{len(p.list) - 2, len(p.list) - 1}
}

// Restore puts a pin's instance, settings and result back on screen.
func (p *Pins) Restore(index int) {
	if !p.has(index) {
		return
	}
	p.showResult(p.list[index].Result)
	p.core.Say("Restored “" + p.list[index].Name + "”.")
}

// Reset is part of [core.Part].
func (*Pins) Reset() {}

// SaveTo is part of [core.Part].
func (p *Pins) SaveTo(doc *labfile.Lab) { doc.Pins = p.list }

// LoadFrom is part of [core.Part].
func (p *Pins) LoadFrom(doc *labfile.Lab) {
	p.list = doc.Pins[:min(len(doc.Pins), maxPins)]
	p.pair, p.picked = p.lastPair(), len(p.list)
}
