package cli

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"

	"shoplab/app/internal/league"
	"shoplab/internal/codepage"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// enter adds a league's entrants: the methods, the pins, and the user's formulas and programs.
// The rules that suit stand in for methods and pins.
func (c *compareCommand) enter(plan *experiment.LeaguePlan, shared solver.Settings, flags ownFlags) error {
	methods, err := c.namedMethods(shared)
	if err != nil {
		return err
	}
	pins, err := c.plannedPins(shared)
	if err != nil {
		return err
	}
	own, err := c.ownEntrants(plan, shared, flags)
	if err != nil {
		return err
	}
	if methods == nil && pins == nil {
		plan.Entrants = league.Rules(plan.Instances, shared)
	}
	for _, settings := range methods {
		ofMethod := func(e experiment.Entrant) bool { return e.Settings.Method == settings.Method }
		switch {
		case !league.IsOwn(settings.Method):
			plan.Entrants = append(plan.Entrants, league.Entrant("", settings))
		case !slices.ContainsFunc(own, ofMethod):
			return usagef("--methods: %s needs --%[1]s", settings.Method)
		}
	}
	for _, pin := range pins {
		plan.Entrants = append(plan.Entrants, league.Entrant(strings.TrimSpace(pin.name), pin.settings))
	}
	plan.Entrants = append(plan.Entrants, own...)
	if plan.Entrants == nil {
		return usagef("no dispatch rule suits these instances and this objective; name the entrants with --methods")
	}
	return nil
}

// ownEntrants reads --formula, --program and --formulas. A wrong line of the file is only a note.
func (c *compareCommand) ownEntrants(
	plan *experiment.LeaguePlan, shared solver.Settings, flags ownFlags,
) (own []experiment.Entrant, err error) {
	values, err := parseChanges(strings.Join(flags.Set, " "))
	if err != nil {
		return nil, fmt.Errorf("--set: %w", err)
	}
	for _, given := range flags.texts() {
		entrant, err := c.ownEntrant(given, shared, values)
		if err != nil {
			return nil, usagef("--%s %q: %w", given.name, given.text, err)
		}
		own = append(own, entrant)
	}
	lines, err := formulaLines(c.League.Formulas)
	if err != nil {
		return nil, fmt.Errorf("--formulas: %w", err)
	}
	for i, line := range lines {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		entrant, err := c.ownEntrant(change{string(solver.Formula), line}, shared, values)
		if err == nil {
			own = append(own, entrant)
			continue
		}
		file := filepath.Base(c.League.Formulas)
		plan.Notes = append(plan.Notes, fmt.Sprintf("%s, line %d, %.60q is left out: %v.", file, i+1, line, err))
	}
	for _, value := range values {
		if !slices.ContainsFunc(own, func(e experiment.Entrant) bool { return hasFreeName(e.Settings, value.name) }) {
			return nil, usagef("--set: no formula has the free name %q", value.name)
		}
	}
	return own, nil
}

// formulaLines takes a file as an editor saves it, also in UTF-16.
func formulaLines(path string) ([]string, error) {
	if path == "" {
		return nil, nil
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	usual := unicode.UTF8
	if guessed, found := codepage.Detect(data); found && !utf8.Valid(data) {
		usual = guessed
	}
	data, _, err = transform.Bytes(unicode.BOMOverride(usual.NewDecoder()), data)
	return strings.Split(string(data), "\n"), err
}

// ownEntrant gives a formula those of the values whose names it has.
func (c *compareCommand) ownEntrant(
	given change, shared solver.Settings, values []change,
) (experiment.Entrant, error) {
	name, text := league.SplitName(given.text)
	if text == "" || strings.HasSuffix(text, ":") && given.name == string(solver.Formula) {
		return experiment.Entrant{}, fmt.Errorf("the %s is missing", given.name)
	}
	settings := c.Settings.withMethod(shared, solver.Method(given.name))
	err := settings.SetText(given.name, text)
	for _, value := range values {
		if err == nil && hasFreeName(settings, value.name) {
			err = settings.SetText(value.name, value.text)
		}
	}
	return league.Entrant(name, settings), err
}

func hasFreeName(settings solver.Settings, name string) bool {
	return slices.ContainsFunc(settings.FreeNames(), func(free solver.Setting) bool { return free.Name == name })
}
