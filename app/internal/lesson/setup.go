package lesson

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
)

// A Setup is what a step puts on screen.
type Setup struct {
	// Instance, Kind and Settings carry over from the step before.
	Instance string
	// Kind is nil for the instance's own, which a new instance goes back to.
	Kind     *instances.Kind
	Settings solver.Settings
	// Chart is one of Charts, and Show holds some of Options.
	Chart string
	Show  []string
	// Action is one of Actions, or empty.
	Action string
	// Sliders names settings to show besides those that the text mentions.
	Sliders []string

	namesKind bool // in this step, perhaps before the instance
}

// The words that a setup block may use.
var (
	Charts = []string{
		"gantt", "due-dates", "graph", "graph-undirected", "network", "activities", "convergence",
		"agreement", "search-map", "model",
		"precedence", "assignments", "commonalities", "thresholds", "best-four", "hypotheses", "compare", "log-book",
		"population", "parents", "building-blocks",
		"tree", "tree-graph", "tree-alone", "tree-relaxation", "relaxation", "bounds", "levels", "working",
		"sweep", "league",
	}
	Options = []string{"by-job", "idle", "slack", "all-critical", "swaps", "commonalities", "by-time", "side-by-side"}
	Actions = []string{
		"random", "replay", "replay-last-phase", "orient", "longest-path",
		"compare-paper", "repeat-phases", "each-objective", "sweep", "league",
	}
)

func inherited(before []Step) Setup {
	setup := Setup{Instance: "workshop", Settings: solver.Paper.Settings(solver.SAC), Chart: "gantt"}
	if len(before) > 0 {
		last := before[len(before)-1].Setup
		setup.Instance, setup.Kind, setup.Settings = last.Instance, last.Kind, last.Settings
	}
	return setup
}

// read takes one "name: value" line.
func (s *Setup) read(line string) (err error) {
	if line == "" {
		return nil
	}
	name, value, ok := strings.Cut(line, ":")
	name, value = strings.ToLower(strings.TrimSpace(name)), strings.TrimSpace(value)
	if !ok {
		return fmt.Errorf(`%.40q is not of the form "name: value"`, line)
	}
	switch name {
	case "instance":
		s.Instance = value
		if !s.namesKind {
			s.Kind = nil
		}
	case "as":
		kind, err := instances.ParseKind(value)
		s.Kind, s.namesKind = &kind, true
		return err
	case "method":
		method, err := solver.ParseMethod(value)
		s.Settings = s.Settings.WithMethod(method)
		return err
	case "preset":
		preset, err := solver.ParsePreset(value)
		objective := s.Settings.Objective
		s.Settings = preset.Settings(s.Settings.Method)
		s.Settings.Objective = objective
		return err
	case "objective":
		s.Settings.Objective, err = instances.ParseObjective(value)
	case "chart":
		s.Chart, err = value, among(name, value, Charts)
	case "do":
		s.Action, err = value, among(name, value, Actions)
	case "sliders":
		for _, slider := range strings.Fields(strings.ReplaceAll(value, ",", " ")) {
			if _, err := solver.FindSetting(slider); err != nil {
				return err
			}
			s.Sliders = append(s.Sliders, slider)
		}
	case "show":
		for _, option := range strings.Fields(strings.ReplaceAll(value, ",", " ")) {
			if err := among(name, option, Options); err != nil {
				return err
			}
			s.Show = append(s.Show, option)
		}
	default:
		err = s.Settings.SetText(name, value)
	}
	return err
}

func among(name, value string, allowed []string) error {
	if slices.Contains(allowed, value) {
		return nil
	}
	return fmt.Errorf("%s: there is no %.40q; choose from %s", name, value, strings.Join(allowed, ", "))
}
