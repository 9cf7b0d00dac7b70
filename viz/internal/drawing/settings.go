package drawing

import (
	"fmt"
	"slices"
	"strings"

	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
)

// A Source is a set of settings that a chart's data came from. The heading names
// each of them that differs from the nearest preset.
type Source struct {
	Name     string // tells it from the chart's other sources, if there are any
	Settings solver.Settings
	// Shown names the settings that the chart shows anyway, such as the axis of a sweep.
	Shown []string
}

// resultSource returns the settings of the scene's result, if it has one.
func (d *Drawing) resultSource() []Source {
	if d.Scene.Result == nil {
		return nil
	}
	return []Source{{Settings: d.Scene.Result.Settings}}
}

func hasPresets(method solver.Method) bool {
	return len(solver.Paper.Settings(method).Differences(solver.Tuned.Settings(method))) > 0
}

// phrases returns the pieces of a text such as "Paper preset with Cooling 0.72, Runs 10",
// one for each setting. A setting whose change the subtitle tells is left out. The text
// is usual if it says no more than that the defaults were used.
func (d *Drawing) phrases(source Source, subtitle string) (pieces []string, usual bool) {
	settings := source.Settings
	preset, differences := settings.NearestPreset()
	told := false
	for _, setting := range differences {
		if setting.Free() && strings.Contains(subtitle, settings.Title()) {
			continue
		}
		if d.tellsChange(subtitle, setting, settings) {
			told = true
		} else if !slices.Contains(source.Shown, setting.Name) {
			pieces = append(pieces, setting.Title()+" "+setting.Text(settings))
		}
	}
	usual = len(pieces) == 0 && preset == solver.Paper

	var opening []string
	if source.Name != "" {
		opening = append(opening, source.Name+":")
	}
	if told {
		opening = append(opening, "otherwise")
	}
	switch {
	case hasPresets(settings.Method) && len(pieces) == 0:
		opening, pieces = append(opening, phrase.Capitalised(string(preset))), []string{"preset"}
	case hasPresets(settings.Method):
		opening = append(opening, phrase.Capitalised(string(preset)), "preset with")
	case len(pieces) == 0:
		return nil, true
	case source.Name == "":
		opening = append(opening, "changed:")
	}
	pieces[0] = strings.Join(append(opening, pieces[0]), " ")
	if source.Name == "" {
		pieces[0] = phrase.Capitalised(pieces[0])
	}
	for i := range len(pieces) - 1 {
		pieces[i] += ","
	}
	return pieces, usual
}

// tellsChange reports whether the subtitle is an effect that names a setting, as in "Cooling 0.95 → 0.72: …".
func (d *Drawing) tellsChange(subtitle string, setting solver.Setting, now solver.Settings) bool {
	before := d.Scene.Before
	return before != nil &&
		strings.Contains(subtitle, setting.Title()+" "+setting.Text(before.Settings)+" → "+setting.Text(now))
}

// writeSources names the settings in what the subtitle leaves of its last line, or else on
// lines of their own. The defaults are not worth a line.
func (d *Drawing) writeSources(subtitle string, rest kit.Box) {
	var pieces []string
	allUsual := true
	for _, source := range d.Sources {
		more, usual := d.phrases(source, subtitle)
		if len(pieces) > 0 && len(more) > 0 {
			pieces[len(pieces)-1] += ";"
		}
		pieces = append(pieces, more...)
		allUsual = allUsual && usual
	}
	f, text := d.Font(1, d.Ink), strings.Join(pieces, " ")
	if allUsual {
		f.Colour = d.Muted
	}
	appended := "· " + text
	if strings.HasSuffix(subtitle, ".") {
		appended = text + "."
	}
	if text != "" && f.Width(appended) <= rest.W() {
		d.Write(appended, rest, f)
		return
	}
	if allUsual {
		return
	}
	mostLines := max(int(d.Bounds.H()/6/(kit.Leading*f.Size)), 1)
	lines, named := flow(pieces, f, d.Room.W()), len(pieces)
	for len(lines) > mostLines && named > 0 {
		named--
		lines = flow(append(pieces[:named:named], fmt.Sprintf("and %d more", len(pieces)-named)), f, d.Room.W())
	}
	if named < len(pieces) {
		d.Note("The subtitle has no room for all settings: " + text + ".")
	}
	for _, line := range lines {
		d.Write(line, d.Room.CutTop(kit.Leading*f.Size), f)
	}
}

// flow joins pieces of text into lines of a width, and breaks only a piece that is longer than a line.
func flow(pieces []string, f kit.Font, width float64) (lines []string) {
	for _, piece := range pieces {
		last := len(lines) - 1
		if last >= 0 && f.Width(lines[last]+" "+piece) <= width {
			lines[last] += " " + piece
		} else {
			lines = append(lines, f.Wrap(piece, width, len(piece))...)
		}
	}
	return lines
}
