package words

import (
	"slices"
	"strings"
)

// What a heading may say of how long the work takes.
//
//nolint:misspell // several languages
var (
	// IsEarly tells the start of a window from a due date.
	IsEarly = mentions(`early earliest fruhester fruheste`)
	// IsNoMachine recognises a step for which a job needs none.
	IsNoMachine = set(`none null wait waiting delay warten wartezeit attente espera attesa`)
	// IsEligible recognises the machines that can take a job.
	IsEligible = mentions(`eligible eligibility capable compatible qualified can geeignet geeignete zulassige eligibles`)

	isQuantity = set(`quantity quantities qty pieces pcs parts units lotsize batchsize demand amount menge stuckzahl
		losgrosse anzahl quantite cantidad quantita quantidade aantal ilosc antal количество 数量`)
	isOfQuantity = set(`order ordered job of number no n total`)
	isPiece      = mentions(`piece pc pcs unit part item each ea cycle stuck stk stuckzeit
		unitaire pieza unidad unitario pezzo peca stuk sztuke 单件`)
	isDemanded = mentions(`required needed simultaneous benotigte benotigt
		requises necessaires necesarias requeridas richieste`)
	isResources = set(`resource resources ressource ressources ressourcen recurso recursos risorse`)
	isSpeed     = set(`speed speeds velocity geschwindigkeit vitesse
		velocidad velocita velocidade snelheid predkosc скорость 速度`)
	isOfSpeed = set(`machine machines relative factor processing rel`)
	isCounted = set(`pieces pcs units parts items stuck stk`)
	isOfLot   = set(`lot batch`)
	isAny     = set(`any all * alle beliebig toutes todas tutte cualquiera`)
)

// IsPerPiece recognises a duration such as "Time per piece" or "Run (min/pc)".
func IsPerPiece(heading string) bool {
	inTimeUnits := strings.Contains(strings.ToLower(heading), "time unit")
	mayBeDuration := Of(heading).Has(Duration) || UnitIn(heading) != "" || slices.Contains(Split(heading), "stuckzeit")
	// "Pieces per hour" is a rate.
	parts := Split(heading)
	isRate := len(parts) > 1 && isCounted(parts[0]) && (parts[1] == "per" || isUnit(parts[1]))
	return isPiece(heading) && mayBeDuration && !inTimeUnits && !isRate && !IsTotal(heading) && !Of(heading).Has(Setup)
}

// IsQuantity recognises how many pieces a job has.
func IsQuantity(heading string) bool {
	heading, _, _ = strings.Cut(heading, "(")
	rest := slices.DeleteFunc(Split(heading), isOfQuantity)
	return isQuantity(strings.Join(rest, "")) || len(rest) == 2 && isOfLot(rest[0]) && isQuantity(rest[1])
}

// IsSpeed recognises how fast a machine is beside the others, but no "Speed (rpm)".
func IsSpeed(heading string) bool {
	rest := slices.DeleteFunc(Split(heading), isOfSpeed)
	return len(rest) == 1 && isSpeed(rest[0]) && !strings.Contains(heading, "%")
}

// IsMachineDemand recognises "Machines required": those that an operation needs at once.
func IsMachineDemand(heading string) bool { return isMachines(heading) && isDemanded(heading) }

// MayBeMachineDemand also recognises a bare "Resources", which does not say whether an
// operation needs one of them or all.
func MayBeMachineDemand(heading string) bool {
	return IsMachineDemand(heading) || isResources(strings.Join(core(heading, isUnit), ""))
}

// IsAny recognises a cell that stands for every machine.
func IsAny(cell string) bool { return isAny(strings.ToLower(cell)) }
