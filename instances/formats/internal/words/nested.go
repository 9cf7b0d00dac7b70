package words

import "strings"

// What a key of nested data, or a name in a program, may say.
var (
	// IsDenial recognises the machines on which an operation may not run.
	IsDenial = mentions(`forbidden excluded ineligible incompatible banned disallowed blocked broken unavailable not`)

	isOfSolving = set(`solver solution solutions timeout verbose debug log logging threads population pop generations
		iterations iter mutation crossover elite elitism tabu tenure epochs episodes bigm
		style styles linewidth alpha plot figsize fontsize dpi cmap palette filename output`)
	isOfSetting = set(`max n num number of size rate prob probability best initial planning name options settings
		params file path dir level search progress bar text line seconds`)
	isSolvingName = set(`timelimit timelimitseconds maxtimeinseconds numsearchworkers bigm coolingrate
		mipgap inf infinity eps epsilon`)
	isHorizon   = set(`horizon timehorizon planninghorizon maxhorizon`)
	isOnlyOne   = set(`capacity count quantity qty speed units copies efficiency batchsize lotsize`)
	isInService = set(`active enabled available`)
	isUnitKey   = set(`unit units timeunit timeunits durationunit uom einheit zeiteinheit`)
	isKindKey   = set(`type kind problem problemtype shoptype environment model class category`)
	isKnownKind = set(`jobshop jobshopscheduling jobshopproblem jssp jsp flexiblejobshop fjsp fjssp flowshop
		singlemachine parallelmachines classic job operation machine`)
	isMakespan = set(`makespan cmax minmakespan minimizemakespan minimisemakespan`)
)

// IsAboutSolving recognises a solver's settings and results, which are no part of a shop.
func IsAboutSolving(key string) bool {
	return isSolvingName(joined(key)) || isMadeOf(key, isOfSolving, isOfSetting)
}

// IsHorizon recognises the time by which all work must end.
func IsHorizon(key string) bool { return isHorizon(joined(key)) }

// IsMakespan recognises the objective that Shoplab aims at unless it is told otherwise.
func IsMakespan(objective string) bool { return isMakespan(joined(objective)) }

// IsUnitKey recognises a key whose value is a unit.
func IsUnitKey(key string) bool { return isUnitKey(joined(key)) }

// NeutralUnder returns a test for the values that, under the key, say what holds
// anyway: a capacity of 1, or that the shop is a job shop.
func NeutralUnder(key string) func(value string) bool {
	switch word := joined(key); {
	case isOnlyOne(word):
		return func(value string) bool { return value == "1" || value == "1.0" || word == "units" && IsUnit(value) }
	case isInService(word):
		return func(value string) bool { return strings.EqualFold(value, "true") }
	case isUnitKey(word):
		return IsUnit
	case isKindKey(word):
		return func(value string) bool { return isKnownKind(joined(value)) }
	}
	return func(string) bool { return false }
}
