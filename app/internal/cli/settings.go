package cli

import (
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/alecthomas/kong"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/mip"
	"shoplab/solver"
	"shoplab/viz"
)

// settingFlags has a flag for each entry of the solver's table of settings.
type settingFlags struct {
	Method    string   `group:"Method" default:"sa+c" help:"One of ${methods}. Unless it is given, solve takes cpm for a project, and a rule that suits a pre-emptive shop."`
	Objective string   `group:"Method" default:"makespan" help:"What to minimise: ${objectives}."`
	Preset    string   `group:"Method" default:"paper" help:"paper or tuned; the flags below change single settings of it."`
	Seed      string   `group:"Method" default:"1" help:"The same seed gives the same result."`
	Workers   int      `group:"Method" placeholder:"N" help:"The number of runs at a time, which changes no result; one for each core unless given."`
	Own       ownFlags `embed:""`
	kong.Plugins
}

// declare makes the flags known to kong, which wants a struct with a field for each.
func (f *settingFlags) declare() {
	var fields []reflect.StructField
	for i, setting := range solver.AllSettings() {
		help := fmt.Sprintf("%s Give %s.", setting.Help, setting.Range())
		fields = append(fields, reflect.StructField{
			Name: fmt.Sprint("Setting", i), Type: reflect.TypeFor[*string](),
			Tag: reflect.StructTag(fmt.Sprintf("name:%q group:%q placeholder:%q help:%q",
				setting.Name, setting.Group, setting.Format(setting.Paper), help)),
		})
	}
	f.Plugins = kong.Plugins{reflect.New(reflect.StructOf(fields)).Interface()}
	f.Own.declare()
}

func helpVariables(version string) kong.Vars {
	var switches []string
	for _, option := range labfile.Switches(&viz.View{}) {
		switches = append(switches, option.Name)
	}
	return kong.Vars{
		"version": "shoplab " + version,
		"methods": listOf(append(solver.AllMethods(), solver.Program)), "objectives": listOf(instances.Objectives()),
		"formats": listOf(append(formats.Writable(), mip.Format)), "switches": listOf(switches),
		"structures": listOf(instances.Structures()),
	}
}

// listOf joins names that have no spaces.
func listOf[T any](names []T) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(names), "[]"), " ", ", ")
}

// given lists the settings' flags that are on the command line.
func (f *settingFlags) given() []change {
	var changes []change
	values := reflect.ValueOf(f.Plugins[0]).Elem()
	for i, setting := range solver.AllSettings() {
		if value := values.Field(i); !value.IsNil() {
			changes = append(changes, change{setting.Name, value.Elem().String()})
		}
	}
	return append(changes, f.Own.texts()...)
}

func (f *settingFlags) has(name string) bool {
	return slices.ContainsFunc(f.given(), func(c change) bool { return c.name == name })
}

// settings returns what the flags ask for, after further changes such as
// "method=sa runs=100".
func (f *settingFlags) settings(further string) (solver.Settings, error) {
	if f.Workers < 0 {
		return solver.Settings{}, usagef("--workers: %d is negative", f.Workers)
	}
	methodName, presetName := f.Method, f.Preset
	changes := append(f.given(), change{"seed", f.Seed}, change{"objective", f.Objective})
	values, err := parseChanges(strings.Join(f.Own.Set, " "))
	if err != nil {
		return solver.Settings{}, fmt.Errorf("--set: %w", err)
	}
	more, err := parseChanges(further)
	if err != nil {
		return solver.Settings{}, err
	}
	methodName = methodOfText(more, methodName)
	for _, c := range append(values, more...) {
		switch c.name {
		case "method":
			methodName = c.text
		case "preset":
			presetName = c.text
		default:
			changes = append(changes, c)
		}
	}
	method, err := solver.ParseMethod(methodName)
	if err != nil {
		return solver.Settings{}, usage(err)
	}
	preset, err := solver.ParsePreset(presetName)
	settings := preset.Settings(method)
	for i := 0; err == nil && i < len(changes); i++ {
		err = settings.SetText(changes[i].name, plain(changes[i]))
	}
	if err == nil && further == "" {
		err = checkFreeNames(values, settings)
	} else if err == nil {
		err = checkFreeNames(more, settings)
	}
	return settings, usage(err)
}

// withMethod keeps a --time that happens to be a method's usual one.
func (f *settingFlags) withMethod(settings solver.Settings, method solver.Method) solver.Settings {
	changed := settings.WithMethod(method)
	if f.has("time") {
		changed.Time = settings.Time
	}
	return changed
}

// plain turns a time such as 2m into seconds.
func plain(c change) string {
	if duration, err := time.ParseDuration(c.text); c.name == "time" && err == nil {
		return strconv.FormatFloat(duration.Seconds(), 'f', -1, 64)
	}
	return c.text
}

// noteIdle tells of flags that the method does not use on the shop, but for those excused.
func (f *settingFlags) noteIdle(
	s *session, in *instances.Instance, settings solver.Settings, excused func(solver.Setting) bool,
) {
	f.Own.noteIdle(s, settings)
	for _, setting := range solver.AllSettings() {
		switch {
		case !f.has(setting.Name) || excused != nil && excused(setting):
		case !setting.AppliesTo(settings.Method):
			s.remark(fmt.Sprintf("--%s has no effect on the method %s.", setting.Name, settings.Method))
		case !setting.Matters(in, settings):
			s.remark(fmt.Sprintf("--%s has no effect on %s.", setting.Name, in.Name))
		}
	}
}
