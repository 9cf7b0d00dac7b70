package labfile

import (
	"cmp"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"shoplab/instances"
	"shoplab/instances/library"
	"shoplab/solver"
	"shoplab/viz"
)

// Command returns the line for a shell that makes the chart on screen again, in
// the folder "charts". Instances go by their names in lib. The notes say what the
// line cannot repeat, or needs first.
func (l *Lab) Command(lib *library.Library) (line string, notes []string) {
	c := command{}
	c.entries, _ = lib.List()
	switch chart := l.View.Chart; {
	case chart == viz.Sweep && l.Sweep != nil:
		c.sweep(l.Instance, l.Sweep)
	case chart == viz.Table2 && l.Table != nil:
		c.table(l.Table)
	case chart == viz.Methods && l.Methods != nil:
		c.methods(l.Instance, l.Methods)
	case chart == viz.League && l.League != nil:
		c.league(l.Instance, l.League)
	case chart == viz.Compare && len(l.Pins) > 0:
		c.pins(l.Pins)
	case chart == viz.Compare && l.Repeats != nil:
		c.repeats(l.Instance, l.Repeats)
	default:
		c.solve(l)
	}
	c.view(l.View)
	for i, word := range c.words {
		c.words[i] = quote(word)
	}
	return "shoplab " + strings.Join(c.words, " "), c.notes
}

type command struct {
	entries      []library.Entry
	words, notes []string
}

func (c *command) add(words ...string) { c.words = append(c.words, words...) }

func (c *command) noteIf(condition bool, note string) {
	if condition {
		indexIn(&c.notes, note)
	}
}

func (c *command) noteStopped(complete bool) {
	c.noteIf(!complete, "What is on screen was stopped early; the command runs to the end.")
}

// instance names the command's only one, which the library may hold as another kind of shop.
func (c *command) instance(in *instances.Instance) {
	if c.libraryName(in.Name, in.Fingerprint()) == "" {
		if name := c.nameAsOtherKind(in); name != "" {
			c.add(name, "--as", in.Kind.String())
			return
		}
	}
	c.instanceAsItIs(in)
}

func (c *command) nameAsOtherKind(in *instances.Instance) string {
	for _, kind := range instances.Kinds() {
		other, err := in.As(kind)
		if err != nil {
			continue
		}
		if name := c.libraryName(in.Name, other.Fingerprint()); name != "" {
			return name
		}
	}
	return ""
}

func (c *command) instanceAsItIs(in *instances.Instance) {
	name := c.libraryName(in.Name, in.Fingerprint())
	c.noteIf(name == "", "The instance is not in your library: save it as instance.json first.")
	c.add(cmp.Or(name, "instance.json"))
}

// libraryName returns the name of a shop in the library, its own if it has several there, or "".
func (c *command) libraryName(own, fingerprint string) (name string) {
	for _, entry := range c.entries {
		if entry.Fingerprint == fingerprint && (name == "" || entry.Name == own) {
			name = entry.Name
		}
	}
	return name
}

// changes returns names and values that give these settings, from the nearest preset.
func changes(settings solver.Settings) (pairs [][2]string) {
	preset, _ := settings.NearestPreset()
	base := preset.Settings(settings.Method)
	if settings.Method == solver.SA {
		base.Method = solver.SAC // the charts of plain annealing show commonalities too
	}
	pairs = [][2]string{
		{"method", string(settings.Method)},
		{"preset", string(preset)},
		{"seed", strconv.FormatUint(settings.Seed, 10)},
	}
	if settings.Objective != instances.Makespan {
		pairs = append(pairs, [2]string{"objective", settings.Objective.String()})
	}
	if own, ok := settings.Method.TextSetting(); ok {
		pairs = append(pairs, [2]string{own.Name, own.Get(settings)})
	}
	for _, setting := range settings.Differences(base) {
		pairs = append(pairs, [2]string{setting.Name, setting.Text(settings)})
	}
	return pairs
}

func (c *command) settings(settings solver.Settings) {
	for _, pair := range changes(settings) {
		c.flag(pair[0], pair[1])
	}
}

func (c *command) flag(name, value string) {
	if setting, err := solver.FindSetting(name); err == nil && setting.Free() {
		c.add("--set", name+"="+value)
	} else {
		c.add("--"+name, value)
	}
}

// assignment writes name=value. A text may need quotes, within which a quote is written twice.
func assignment(name, value string) string {
	if strings.ContainsAny(value, `"':`) || strings.ContainsFunc(value, unicode.IsSpace) {
		value = `"` + strings.ReplaceAll(value, `"`, `""`) + `"`
	}
	return name + "=" + value
}

// inOneWord is the form that --pin and --against take.
func inOneWord(settings solver.Settings) string {
	var words []string
	for _, pair := range changes(settings) {
		words = append(words, assignment(pair[0], pair[1]))
	}
	return strings.Join(words, " ")
}

// wayBack is the form that --before takes: what differed from the settings of the flags.
func wayBack(now, before solver.Settings) string {
	var words []string
	if before.Method != now.Method {
		words = append(words, "method="+string(before.Method))
	}
	if before.Seed != now.Seed {
		words = append(words, "seed="+strconv.FormatUint(before.Seed, 10))
	}
	if own, ok := before.Method.TextSetting(); ok && !before.SameMethod(now) {
		words = append(words, assignment(own.Name, own.Get(before)))
	}
	for _, setting := range before.All() {
		// Another method has another number of runs in its presets.
		followsMethod := setting.Name == "runs" && before.Method != now.Method
		differs := setting.Get(before) != setting.Get(now) || setting.Free() && !setting.UsedBy(now)
		if setting.AppliesTo(before.Method) && differs || followsMethod {
			words = append(words, setting.Name+"="+setting.Text(before))
		}
	}
	return strings.Join(words, " ")
}

func (c *command) solve(l *Lab) {
	c.add("solve")
	c.instance(l.Instance)
	settings := l.Settings
	if l.hasRuns() {
		settings = c.repeating(l.Result)
		otherTask := l.Settings.Text() != settings.Text() || l.Settings.Objective != settings.Objective
		c.noteIf(otherTask || len(changesBesideBudget(l.Settings, l.Result.Settings)) > 0,
			"The command has the result's settings, not those that were changed since.")
	}
	c.settings(settings)
	c.noteIf(l.OnScreen > 0 || l.Given != nil || l.Orienting != nil || (l.hasRuns() && l.Result.From != nil),
		"A command cannot repeat what was made by hand or opened. "+
			"Save a lab file or export a PNG, and give that to shoplab show.")
	if !l.hasRuns() {
		return
	}
	if l.Before != nil && l.View.Needs().Any(viz.NeedsBefore) {
		c.add("--before", wayBack(settings, l.Before.Settings))
	}
	if phase, run := l.Result.Best(); phase != l.Phase || run != l.Run {
		c.add("--show-run", fmt.Sprintf("%d:%d", l.Phase+1, l.Result.Phases[l.Phase].Runs[l.Run].Number+1))
	}
	if l.Replay != nil {
		c.add("--replay-step", strconv.Itoa(*l.Replay))
	}
	if l.Node != nil {
		c.add("--node", strconv.Itoa(*l.Node+1))
	}
	if p := l.Proved; p != nil && p.Attained {
		c.add("--prove")
	} else {
		c.noteIf(p != nil && p.Bound > l.Result.LowerBound,
			"The command does not repeat the unfinished proof, so its lower bound is weaker.")
	}
}

// changesBesideBudget overlooks the budget that a timed run records.
func changesBesideBudget(asked, got solver.Settings) []solver.Setting {
	asked.Budget = got.Budget
	return asked.Differences(got)
}

// repeating returns the settings that end where the result did, if any can.
func (c *command) repeating(result *solver.Result) solver.Settings {
	settings := result.Settings
	betweenPhases := result.Phases[len(result.Phases)-1].Complete()
	if betweenPhases && !result.Complete() {
		settings.Phases = len(result.Phases)
	}
	c.noteStopped(betweenPhases || (settings.Method.Timed() && settings.Budget > 0))
	return settings
}
