package editor

import (
	"cmp"
	"errors"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"shoplab/app/internal/widgets"
	"shoplab/app/internal/window/ui"
	"shoplab/instances"
)

const generatorWidth = 44 // ems

// A shopChoice is a line of the menu Kind, with what it puts into the recipe.
type shopChoice struct {
	title             string
	kind              instances.Kind
	flowShop, project bool
}

var shopChoices = []shopChoice{
	{title: "Job shop: each job has its own route"},
	{title: "Flow shop: all jobs have the same route", flowShop: true},
	{title: kindTitles[instances.Permutation], kind: instances.Permutation},
	{title: kindTitles[instances.NoWait], kind: instances.NoWait},
	{title: kindTitles[instances.Open], kind: instances.Open},
	{title: "Pre-emptive, on equal machines", kind: instances.Preemptive},
	{title: "Project: activities without machines", project: true},
}

var (
	structures      = []instances.Structure{"", instances.Chains, instances.InTree, instances.OutTree, instances.Network}
	structureTitles = []string{"None", "Chains", "In-tree: an assembly", "Out-tree", "Network"}
)

// generator is the dialog that makes a random shop. It stays open over a recipe that is refused.
type generator struct {
	jobs, machines, shortest, longest, seed  *widgets.Entry
	kind, precedence                         *widgets.Select
	extras                                   *widgets.Check
	factor, copies, choices, families, setup *widgets.Entry
}

// Generate asks for the recipe of a random shop.
func (env Env) Generate() {
	d := env.Dialogs.New("Generate an instance", "Cancel")
	g := &generator{
		jobs: d.Entry("10"), machines: d.Entry("5"), shortest: d.Entry("1"), longest: d.Entry("99"), seed: d.Entry("1"),
		factor: d.Entry(""), copies: d.Entry("1"), choices: d.Entry("1"), families: d.Entry("1"), setup: d.Entry("20"),
		precedence: widgets.NewSelect(structureTitles, func(int) {}),
	}
	g.kind = widgets.NewSelect(ui.Titles(shopChoices, func(c shopChoice) string { return c.title }), g.onKind)
	g.precedence.SetSelectedIndex(0)
	g.kind.SetSelectedIndex(0)
	g.factor.PlaceHolder = "None; 1.3 is tight, 1.6 loose"
	g.extras = widgets.NewCheck("Due dates, precedence, choices, set-ups", nil)
	fields := widgets.Form(
		widgets.Field("Jobs", g.jobs),
		widgets.Field("Machines", g.machines),
		widgets.Field("Shortest duration", g.shortest),
		widgets.Field("Longest duration", g.longest),
		widgets.Field("Seed", g.seed),
		widgets.Field("Kind", g.kind),
		widgets.Field("More", g.extras))
	more := widgets.Form(
		widgets.Field("Due-date factor", g.factor),
		widgets.Field("Precedence", g.precedence),
		widgets.Field("Equal machines of each kind", g.copies),
		widgets.Field("Most machines to choose from", g.choices),
		widgets.Field("Set-up families", g.families),
		widgets.Field("Longest set-up", g.setup))
	always := slices.Clip(fields.Objects)
	g.extras.OnChanged = func(shown bool) {
		fields.Objects = always
		if shown {
			fields.Objects = append(fields.Objects, more.Objects...)
		}
		d.Refit(generatorWidth)
	}
	problem := widgets.NewLine("", theme.ColorNameError)
	d.Offer("Generate", nil, func() {
		if in, err := g.generate(); err != nil {
			problem.Present(ui.Sentence(err.Error()), theme.ColorNameError)
		} else {
			d.Close()
			env.Library.Adopt(in)
		}
	})
	d.Show(generatorWidth, 0, container.NewVBox(fields, problem))
	env.Host.Canvas().Focus(g.jobs)
	g.jobs.SelectAll()
}

// onKind greys out what a project has no use for.
func (g *generator) onKind(chosen int) {
	project := shopChoices[chosen].project
	widgets.SetEnabled(!project, g.machines, g.copies, g.choices, g.families, g.setup)
	if project && g.precedence.SelectedIndex() == 0 {
		g.precedence.SetSelectedIndex(slices.Index(structures, instances.Network))
	}
}

func (g *generator) generate() (*instances.Instance, error) {
	var first error
	whole := func(what string, field *widgets.Entry) int {
		if field.Disabled() {
			return 0
		}
		number, err := ui.WholeNumber(what, field.Text)
		first = cmp.Or(first, err)
		return number
	}
	choice := shopChoices[g.kind.SelectedIndex()]
	recipe := instances.Recipe{
		Jobs: whole("jobs", g.jobs), Machines: whole("machines", g.machines),
		Kind: choice.kind, FlowShop: choice.flowShop, Project: choice.project,
		MinDuration: int64(whole("shortest duration", g.shortest)),
		MaxDuration: int64(whole("longest duration", g.longest)),
	}
	if g.extras.Checked {
		recipe.Precedence = structures[g.precedence.SelectedIndex()]
		recipe.Copies, recipe.Choices = whole("equal machines", g.copies), whole("machines to choose from", g.choices)
		recipe.Families, recipe.MaxSetup = whole("families", g.families), int64(whole("longest set-up", g.setup))
	}
	if first != nil {
		return nil, first
	}
	var err error
	recipe.Seed, err = strconv.ParseUint(strings.TrimSpace(g.seed.Text), 10, 64)
	if err != nil {
		return nil, errors.New("the seed must be a whole number, 0 or more")
	}
	in, err := instances.Generate(recipe)
	if err != nil || !g.extras.Checked || strings.TrimSpace(g.factor.Text) == "" {
		return in, err
	}
	factor, err := parseFactor(g.factor.Text)
	if err != nil {
		return nil, err
	}
	in.Name += "-due"
	return in.WithDueDates(factor)
}
