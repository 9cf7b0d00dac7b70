package league

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

// Rules returns an entrant for each built-in dispatch rule that is of use on one of the instances.
func Rules(list []*instances.Instance, settings solver.Settings) (rules []experiment.Entrant) {
	for _, method := range solver.AllMethods() {
		usefulOn := func(in *instances.Instance) bool {
			// Every method for a pre-emptive shop is a rule.
			isRule := method.Group() == solver.SPT.Group() || in.Kind == instances.Preemptive
			return isRule && method.Useful(in, settings.Objective) && settings.Objective.Check(in) == nil
		}
		if !IsOwn(method) && slices.ContainsFunc(list, usefulOn) {
			rules = append(rules, Entrant("", settings.WithMethod(method)))
		}
	}
	return rules
}

// IsOwn reports whether the method is a formula or a program of the user's.
func IsOwn(method solver.Method) bool {
	_, own := method.TextSetting()
	return own
}

// Entrant names the settings after their formula, command or method, unless a name is given.
func Entrant(name string, settings solver.Settings) experiment.Entrant {
	text := strings.Join(strings.Fields(settings.Text()), " ")
	for _, free := range settings.FreeNames() {
		text += ", " + free.Name + " = " + free.Text(settings)
	}
	return experiment.Entrant{Name: cmp.Or(name, text, string(settings.Method)), Settings: settings}
}

// leadingName has no operator and no opening quote, and a space after its colon, so that
// it is no part of "d < t ? p : R" or of "C:\mine.exe".
var leadingName = regexp.MustCompile(`^\s*([\pL\pN](?:[\pL\pM\pN ._,()&’-]|\b')*):\s`)

// SplitName parts a text such as "Ada: d - R". The name may be missing.
func SplitName(text string) (name, rest string) {
	if match := leadingName.FindStringSubmatch(text); match != nil {
		name, text = match[1], text[len(match[0]):]
	}
	return strings.TrimSpace(name), strings.TrimSpace(text)
}
