package labfile

import (
	"slices"
	"strconv"
	"strings"

	"shoplab/app/internal/league"
	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// league lists the methods that have the usual settings, and makes a pin of any other entrant.
func (c *command) league(in *instances.Instance, l *experiment.League) {
	first := l.Entrants[0].Settings
	c.add("compare")
	if variesOn(in, l) {
		c.instance(in)
		c.add("--variations", strconv.Itoa(len(l.Lines)))
	} else {
		c.leagueInstances(l.Lines)
		c.add("--league")
	}
	c.add("--seed", strconv.FormatUint(first.Seed, 10), "--objective", first.Objective.String())
	var methods []string
	for _, entrant := range l.Entrants {
		settings := entrant.Settings
		preset, differences := settings.NearestPreset()
		usual := preset == solver.Paper && len(differences) == 0 && settings.Seed == first.Seed
		if usual && entrant.Name == string(settings.Method) && !settings.Method.Timed() {
			methods = append(methods, entrant.Name)
		} else {
			c.add("--pin=" + entrant.Name + ": " + inOneWord(settings))
		}
		c.noteIf(settings.Method.Timed() && settings.Budget == 0,
			"A search that goes by the clock may come out differently.")
	}
	if methods != nil {
		c.add("--methods", strings.Join(methods, ","))
	}
	c.noteStopped(l.Complete())
}

// variesOn reports whether a league's instances are the variations of a shop.
func variesOn(in *instances.Instance, l *experiment.League) bool {
	list, err := league.Variations(in, 1, l.Entrants[0].Settings.Seed)
	if err != nil || list[0].Fingerprint() != l.Lines[0].Fingerprint {
		return false
	}
	return l.Lines[len(l.Lines)-1].Name == in.Name+"-"+strconv.Itoa(len(l.Lines))
}

func (c *command) leagueInstances(lines []experiment.LeagueLine) {
	var names []string
	for _, line := range lines {
		names = append(names, c.libraryName(line.Name, line.Fingerprint))
	}
	if slices.Contains(names, "") {
		c.noteIf(true, "Not all instances are in your library: put them into a folder named instances first.")
		names = []string{"instances"}
	}
	c.add(names...)
}
