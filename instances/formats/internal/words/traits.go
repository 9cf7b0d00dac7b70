package words

import (
	"slices"
	"strings"
)

// mentions returns a test for a heading that has one of the words.
func mentions(list string) func(heading string) bool {
	is := set(list)
	return func(heading string) bool { return slices.ContainsFunc(Split(heading), is) }
}

// What else a heading may say.
var (
	// IsMass tells "Weight (kg)" from a job's weight.
	IsMass = mentions(`kg g lb lbs t ton tons tonnes kilo kilos gram grams gross net`)
	// IsRemark recognises a column of prose.
	IsRemark = mentions(`remark remarks note notes comment comments description bemerkung bemerkungen kommentar notiz
		anmerkung remarque remarques commentaire observaciones comentario nota notas opmerking uwagi 备注 備考`)
	// IsAlternative recognises a second machine or its duration.
	IsAlternative = mentions(`alt alternative alternate backup fallback ausweich alternativa`)
	// IsPlural recognises a column whose cells may list several machines.
	IsPlural = mentions(`machines maschinen maquinas macchine resources eligible alternatives options choices allowed`)
	// IsCount recognises, in a list of machines, how many there are of each.
	IsCount = mentions(`count quantity qty number units copies parallel machines anzahl nombre cantidad quantita
		aantal`)
	// IsCapacity recognises a machine's hours.
	IsCapacity = mentions(`capacity available availability per kapazitat`)
	// IsStage recognises a step that stands for its machine.
	IsStage = mentions(`stage stufe etage etapa estagio stadio`)

	// IsWorkcentre recognises a group of machines.
	IsWorkcentre = mentions(`workcentre workcenter wc centre center group pool stage department gruppe
		maschinengruppe arbeitsplatz`)
	isAmount   = mentions(`count quantity qty number no nb num parallel identical available anzahl nombre`)
	isMachines = mentions(`machines maschinen maquinas macchine stations resources`)
	isFrom     = mentions(`from previous prev before von de desde da`)
	isTo       = mentions(`to next after nach vers hasta`)
	isInitial  = set(`start initial idle none empty setup anfang 0`)
)

// IsMachineCount recognises "Number of machines" and "Machine count" in any table.
func IsMachineCount(heading string) bool {
	return isAmount(heading) && isMachines(heading) || strings.Join(Split(heading), " ") == "machine count"
}

// Direction reports whether a heading names where a change comes from, or leads to.
func Direction(heading string) (from, to bool) { return isFrom(heading), isTo(heading) }

// IsInitial recognises the row of a set-up table for a machine that has done nothing yet.
func IsInitial(label string) bool {
	return label == "" || label == "-" || isInitial(strings.ToLower(label))
}

// IsAboutSetups reports whether a title of any length speaks of set-ups.
//
//nolint:misspell // several languages
func IsAboutSetups(title string) bool {
	word := joined(title[:min(len(title), maxHeading)])
	stems := []string{"setup", "changeover", "rustzeit", "rustmatrix", "umrust", "reglage", "preparacion", "换模"}
	return slices.ContainsFunc(stems, func(stem string) bool { return strings.Contains(word, stem) })
}
