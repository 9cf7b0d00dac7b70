package words

import (
	"slices"
	"strings"
)

// What a heading or key may say of precedence and waiting.
//
//nolint:misspell // several languages
var (
	// IsActivity recognises what a project consists of.
	IsActivity = mentions(`activity activities act task tasks vorgang vorgange aktivitat tatigkeit activite activites
		tache taches actividad actividades tarea tareas attivita atividade atividades tarefa activiteit czynnosc`)
	// IsLinkList recognises pairs of which the first comes before the second.
	IsLinkList = mentions(`prec precs precedence precedences edges arcs links dependencies`)
	// IsChildren recognises the jobs that are made before their parent.
	IsChildren = mentions(`children components subassemblies assemblies subjobs suborders`)

	isAfter = set(`after predecessor predecessors pred preds preceding preceded precededby depends dependson dependency
		dependencies deps prerequisite prerequisites blockedby waitsfor waitfor vorganger predecesseur predecesseurs
		antecedents anteriorite anteriorites anterieures predecesor predecesores predecesora predecesoras precedentes
		predecessore predecessori precedenze predecessoras predecessores voorganger voorgangers poprzednik poprzedniki
		предшественники 紧前工作 前置任务`)
	mayBeAfter = set(`previous prev prec precedence precedences follows requires needs`)
	isBefore   = set(`successor successors succ succs precedes followedby nachfolger successeur successeurs sucesor
		sucesores sucesoras successore successori sucessoras opvolger nastepnik 紧后工作`)
	mayBeBefore = set(`next before`)
	isOfLink    = set(`immediate immediately direct directe directes immediats direkte direkter unmittelbare inmediata
		inmediatas inmediatos job jobs task tasks activity activities operation operations op ops step steps taches
		s must come comes start starts`)

	isWait     = set(`wait waiting wartezeit attente espera attesa`)
	isResting  = set(`dry drying cool cooling cooldown cure curing rest resting liegezeit trocknungszeit sechage secado`)
	isPause    = set(`delay lag transport travel transfer move`)
	isLater    = set(`after afterwards next post danach nach apres despues`)
	isEarlier  = set(`before pre davor vor avant antes`)
	isOfWait   = set(`time times minimum step operation op to`)
	isDelivery = set(`q qj qi tail tails tailtime deliverytime deliverytimes deliverytimeq nachlaufzeit`)

	isFirst  = set(`from source src before first von de`)
	isSecond = set(`to target dst dest after then second nach vers`)
	isLag    = set(`lag delay timelag minlag`)
	isKind   = set(`type kind relation relationship linktype`)
)

// core returns a heading's words without a remark in brackets, and those that add nothing.
func core(heading string, isIdle func(string) bool) []string {
	if i := strings.IndexAny(heading, "(["); i > 0 {
		heading = heading[:i]
	}
	return slices.DeleteFunc(Split(heading), func(word string) bool { return isFiller(word) || isIdle(word) })
}

func linkWord(heading string) string { return strings.Join(core(heading, isOfLink), "") }

func strength(word string, isSure, isPossible func(string) bool) Strength {
	switch {
	case isSure(word):
		return Sure
	case isPossible(word):
		return Possible
	}
	return None
}

// Predecessors says how surely a heading stands above what must be done first.
func Predecessors(heading string) Strength { return strength(linkWord(heading), isAfter, mayBeAfter) }

// Successors says how surely a heading stands above what comes next.
func Successors(heading string) Strength { return strength(linkWord(heading), isBefore, mayBeBefore) }

// NamesLinks reports whether a heading may stand above predecessors or successors.
func NamesLinks(heading string) bool { return max(Predecessors(heading), Successors(heading)) > None }

// A LinkPart is a field in a list of links.
type LinkPart int

// The parts of a link. The first end comes before the second.
const (
	NoPart LinkPart = iota
	FirstEnd
	SecondEnd
	LinkLag
	LinkKind
	LinkParts
)

// LinkFields returns where each part of a link stands among headings, or -1. They
// may be "From, To", "Before, After", "Predecessor, Successor" or "Task, Depends on".
func LinkFields(headings []string) (at [LinkParts]int, complete bool) {
	find := func(is func(string) bool) int {
		return slices.IndexFunc(headings, func(heading string) bool { return is(linkWord(heading)) })
	}
	at = [LinkParts]int{-1, find(isFirst), find(isSecond), find(isLag), find(isKind)}
	if min(at[FirstEnd], at[SecondEnd]) >= 0 {
		return at, true
	}
	at[FirstEnd] = slices.IndexFunc(headings, func(heading string) bool { return Predecessors(heading) > None })
	at[SecondEnd] = slices.IndexFunc(headings, func(heading string) bool { return Successors(heading) > None })
	var subjects []int
	for i, heading := range headings {
		if meaning := Of(heading); meaning.Has(Job) || meaning.Has(Step) || strings.EqualFold(heading, "id") {
			subjects = append(subjects, i)
		}
	}
	subjects = slices.DeleteFunc(subjects, func(i int) bool { return NamesLinks(headings[i]) })
	switch {
	case len(subjects) == 0:
	case len(subjects) > 1 || min(at[FirstEnd], at[SecondEnd]) >= 0:
		return at, false
	case at[FirstEnd] < 0:
		at[FirstEnd] = subjects[0]
	default:
		at[SecondEnd] = subjects[0]
	}
	return at, min(at[FirstEnd], at[SecondEnd]) >= 0
}

// A Wait says when a job has to rest.
type Wait int

// The waits. SomeWait is a bare "Waiting time", which may as well be a schedule's result.
const (
	NotAWait Wait = iota
	SomeWait
	WaitAfter
	WaitBefore
)

// WaitOf recognises "Wait after" and "Drying time", but no "Max wait".
func WaitOf(heading string) Wait {
	parts := core(heading, func(word string) bool { return isOfWait(word) || isUnit(word) })
	later, earlier := slices.ContainsFunc(parts, isLater), slices.ContainsFunc(parts, isEarlier)
	parts = slices.DeleteFunc(parts, func(word string) bool { return isLater(word) || isEarlier(word) })
	switch word := strings.Join(parts, ""); {
	case !isWait(word) && !isResting(word) && !isPause(word):
	case earlier:
		return WaitBefore
	case later || isResting(word):
		return WaitAfter
	case isWait(word):
		return SomeWait
	}
	return NotAWait
}

// IsDelivery recognises the time that a job takes after its last machine.
func IsDelivery(heading string) bool { return isDelivery(strings.Join(core(heading, isUnit), "")) }

// IsTravel recognises the times that a job takes between machines.
func IsTravel(label string) bool { return Outside(label) == Travel }
