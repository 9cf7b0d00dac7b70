package export

import (
	"path/filepath"
	"strings"

	"fyne.io/fyne/v2/container"

	"shoplab/app/internal/labfile"
	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances/formats"
	"shoplab/internal/mip"
)

// SaveLab asks where to keep the whole work.
func (env Env) SaveLab() { env.AskForLabFile(env.Files.SaveLab) }

// AskForLabFile asks where a lab file is to go.
func (env Env) AskForLabFile(save func(path string)) {
	env.Asker.Save("Save lab", env.Exports.FileName(labfile.Extension), save)
}

var formatTitles = map[formats.Format]string{
	formats.Standard: "Standard (OR-Library)",
	formats.Taillard: "Taillard",
	formats.CSV:      "CSV",
	formats.JSON:     "JSON",
	formats.XLSX:     "Excel workbook",
	formats.FJS:      "Flexible job shop (.fjs)",
	formats.LEKIN:    "LEKIN",
	mip.Format:       "Mixed-integer model (.lp)",
}

// A formatQuestion lets the user choose the format of a file.
type formatQuestion struct {
	title   string
	choices []formats.Format
	// ending follows the instance's name in that of the file.
	ending func(formats.Format) string
	// remark says what a choice means, and whether it can be made.
	remark func(formats.Format) (words string, possible bool)
	save   func(path string, format formats.Format)
}

func (env Env) ask(q formatQuestion) {
	d, text := env.Dialogs.New(q.title, "Cancel"), widgets.Paragraph("")
	titles := ui.Titles(q.choices, func(f formats.Format) string { return formatTitles[f] })
	list := widgets.NewSelect(titles, func(index int) {
		words, possible := q.remark(q.choices[index])
		text.SetText(words)
		widgets.SetEnabled(possible, d.Main)
	})
	d.Accept("Save…", func() {
		format := q.choices[list.SelectedIndex()]
		env.Asker.Save(q.title, env.Exports.FileName(q.ending(format)), func(path string) { q.save(path, format) })
	})
	list.SetSelectedIndex(0)
	field := widgets.Form(widgets.Field("Format", list))
	d.Show(40, 16, container.NewBorder(field, nil, nil, nil, container.NewVScroll(text)))
}

// SaveInstance asks for a format, and says what that would lose.
func (env Env) SaveInstance() {
	env.ask(formatQuestion{
		title: "Save instance",
		choices: []formats.Format{
			formats.CSV, formats.XLSX, formats.JSON, formats.Standard, formats.Taillard, formats.FJS, formats.LEKIN,
			mip.Format,
		},
		ending: instanceEnding, remark: env.remarkOnInstance, save: env.writeInstance,
	})
}

func (env Env) remarkOnInstance(format formats.Format) (remark string, possible bool) {
	if format == mip.Format {
		return env.remarkOnModel()
	}
	losses, err := formats.Losses(env.Instance(), format)
	if err != nil {
		return ui.Sentence(err.Error()), false
	}
	if len(losses) == 0 {
		losses = []string{"This format holds the whole instance."}
	}
	if format == formats.LEKIN {
		losses = append(losses, "The machines go into a .mch file of the same name.")
	}
	return strings.Join(ui.Titles(losses, ui.Sentence), " "), true
}

func (env Env) writeInstance(path string, format formats.Format) {
	switch format {
	case mip.Format:
		env.Exports.Model(path, env.Settings().Objective)
	case formats.LEKIN:
		machinesPath := strings.TrimSuffix(path, filepath.Ext(path)) + ".mch"
		env.Asker.UnlessTaken("Save instance", machinesPath, func() { env.Exports.Instance(path, format) })
	default:
		env.Exports.Instance(path, format)
	}
}

func instanceEnding(format formats.Format) string {
	if format == mip.Format {
		return mip.Extension
	}
	return format.Extension()
}

func (env Env) remarkOnModel() (remark string, possible bool) {
	objective := env.Settings().Objective
	if err := mip.Check(env.Instance(), objective); err != nil {
		return ui.Sentence(err.Error()), false
	}
	return "The disjunctive model for a solver such as HiGHS, with the objective in force: " + objective.Noun() +
		". Shoplab cannot open it again.", true
}

// SaveSchedule asks for a format for the schedule on screen.
func (env Env) SaveSchedule() {
	if !env.Exports.HasSchedule() {
		env.Dialogs.Tell("Save schedule", "There is no whole schedule on screen.")
		return
	}
	env.ask(formatQuestion{
		title:   "Save schedule",
		choices: []formats.Format{formats.CSV, formats.XLSX, formats.JSON, formats.LEKIN},
		ending:  env.scheduleEnding, remark: env.remarkOnSchedule, save: env.Exports.Schedule,
	})
}

func (env Env) scheduleEnding(format formats.Format) string {
	if format == formats.LEKIN {
		return ".seq"
	}
	return "-" + env.Exports.ScheduleName() + format.Extension()
}

func (env Env) remarkOnSchedule(format formats.Format) (remark string, possible bool) {
	if format != formats.LEKIN {
		return "The schedule on screen, in the units of the instance's file.", true
	}
	if _, err := formats.Losses(env.Instance(), format); err != nil {
		return ui.Sentence(err.Error()), false
	}
	return "The order of the jobs on each machine, with any waits, for the shop as Save instance writes it for LEKIN.", true
}
