package labfile

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

func (c *command) pins(pins []experiment.Pin) {
	in := pins[0].Result.Instance
	c.add("compare")
	c.instance(in)
	for _, pin := range pins {
		if pin.Result.Instance.Fingerprint() != in.Fingerprint() || pin.Result.From != nil {
			c.noteIf(true, "Pins of another instance, or from a hand-made start, are left out.")
			continue
		}
		c.add("--pin=" + pin.Name + ": " + inOneWord(c.repeating(pin.Result)))
	}
}

func (c *command) repeats(in *instances.Instance, repeats *experiment.Repeats) {
	c.add("repeat")
	c.instance(in)
	c.settings(repeats.Plan.A)
	if b := repeats.Plan.B; b != nil {
		c.add("--against", inOneWord(*b))
	}
	c.add("--seeds", strconv.Itoa(repeats.Plan.Seeds))
	c.noteStopped(repeats.Complete())
}

func (c *command) sweep(in *instances.Instance, sweep *experiment.Sweep) {
	c.add("sweep")
	c.instance(in)
	for _, axis := range sweep.Plan.Axes() {
		format := axis.Setting().Format
		c.add("--over", fmt.Sprintf("%s=%s:%s:%d", axis.Name, format(axis.From), format(axis.To), axis.Points))
	}
	c.add("--seeds", strconv.Itoa(sweep.Plan.Seeds))
	c.settings(sweep.Plan.Settings)
	c.noteStopped(sweep.Complete())
}

func (c *command) table(table *experiment.Table) {
	c.add("table")
	for _, in := range table.Plan.Instances {
		c.instanceAsItIs(in)
	}
	c.add("--seeds", strconv.Itoa(table.Plan.Seeds))
	c.settings(table.Plan.Columns[len(table.Plan.Columns)-1])
	c.noteStopped(table.Complete())
}

// methods gives the settings of the first method, and adds what only others use.
func (c *command) methods(in *instances.Instance, table *experiment.MethodTable) {
	c.add("compare")
	c.instance(in)
	first := table.Plan[0]
	c.settings(first)
	var names []string
	for _, settings := range table.Plan {
		names = append(names, string(settings.Method))
		if settings.Method.Timed() && settings.Budget > 0 {
			names[len(names)-1] += "=" + strconv.Itoa(settings.Budget)
		}
	}
	c.add("--methods", strings.Join(names, ","))
	for _, settings := range table.Plan[1:] {
		if own, ok := settings.Method.TextSetting(); ok {
			c.flag(own.Name, own.Get(settings))
		}
		for _, free := range settings.FreeNames() {
			c.flag(free.Name, free.Text(settings))
		}
	}
	base, _ := first.NearestPreset()
	for _, setting := range solver.AllSettings() {
		at := slices.IndexFunc(table.Plan, func(s solver.Settings) bool { return setting.AppliesTo(s.Method) })
		if at <= 0 || setting.Name == "budget" {
			continue
		}
		if setting.Name == "time" || setting.Get(table.Plan[at]) != setting.Get(base.Settings(first.Method)) {
			c.add("--"+setting.Name, setting.Text(table.Plan[at]))
		}
	}
	c.noteStopped(table.Complete())
}
