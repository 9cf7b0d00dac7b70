package words

import (
	"slices"
	"strings"
)

// These lists say what is allowed: a word that they lack is left out by name.
//
//nolint:misspell // several languages
var (
	isHarmlessWord = set(`id ids uid uuid guid key index idx no nr number code ref reference references name names
		label labels title caption legend readme about description descriptions desc comment comments remark remarks
		note notes text colour colours color colors rgb hex author authors creator url created modified updated
		customer client unnamed meaning nummer bezeichnung beschreibung bemerkung bemerkungen kommentar notiz
		notizen anmerkung farbe kunde quelle legende hinweis hinweise autor titel nom libelle remarque remarques
		commentaire commentaires couleur auteur titre nombre descripcion observaciones comentario comentarios nota
		notas cliente titulo nome descrizione commento colore descricao cor naam omschrijving opmerking kleur klant
		nazwa opis uwagi kolor название описание примечание цвет 名称 备注 颜色 備考 色`)
	// isAboutFile has what is harmless of a whole file. In a column, "class" may be a family, and "source" a predecessor.
	isAboutFile = set(`lecturer teacher student course class exercise source sources citation paper book link licence
		license copyright version schema format generated generator timestamp year seed seeds bound bounds lb ub optimum
		optimal opt bks best known`)
	// isNumberedTitle has what a title counts, as in "Week 3".
	isNumberedTitle = set(`week exercise example problem instance case test homework assignment question sheet table
		figure chapter section lesson lecture lab set data dataset shop part no aufgabe ubung blatt beispiel woche
		exercice exemple semaine ejercicio ejemplo semana esercizio oefening zadanie`)
	// isOwner has what an id or a name may belong to.
	isOwner = set(`job jobs machine machines operation operations op task tasks step activity product part item article
		order instance problem shop file dataset benchmark row line time upper lower makespan value solution random
		of the by at on date rng auftrag maschine vorgang arbeitsgang produkt teil artikel`)
	// isLabelWord has the headings of a job's or a step's further name.
	isLabelWord = set(`product part item article operation op task step activity process work instance problem
		produkt teil artikel vorgang arbeitsgang tatigkeit produit piece tache producto pieza tarea operacion`)
	isOffAtZero = set(`nowait blocking lag minlag`)
	isCountWord = set(`n nb no nr num number count of total param int anzahl nombre numero de`)

	isContainerWord = set(`metadata meta info data extra extras parameters params properties attributes options settings
		config constraints instance problem shop details`)
)

// IsHarmless reports whether the values under a heading are known not to change a
// shop, as those under "Job id" and "Colour" are, and those under "Tool id" are not.
func IsHarmless(heading string) bool {
	parts := Split(heading)
	isListed := func(word string) bool { return isHarmlessWord(word) || isAboutFile(word) }
	if heading == "#" || slices.Equal(parts, []string{"makespan"}) {
		return true
	}
	return isMadeOf(heading, isListed, isOwner) && !countsSomething(parts)
}

// IsHarmlessColumn is IsHarmless for values that belong to single jobs or operations.
func IsHarmlessColumn(heading string) bool {
	return IsHarmless(heading) && !slices.ContainsFunc(Split(heading), isAboutFile)
}

// IsTitle reports whether words with one number among them are a title, as "Week 3"
// is, and no label with its value, as "Workers 3" is.
func IsTitle(text string) bool {
	parts := Split(text)
	return len(parts) > 1 || slices.ContainsFunc(parts, isNumberedTitle)
}

// countsSomething tells "number of machines" from "machine number".
func countsSomething(parts []string) bool {
	return len(parts) > 1 && isCountWord(parts[0]) && isOwner(parts[len(parts)-1])
}

// IsContainer recognises a key that says nothing of what it holds.
func IsContainer(key string) bool { return isContainerWord(joined(key)) }

// IsLabel reports whether words under the heading only name a job or a step again.
func IsLabel(heading string) bool { return isLabelWord(joined(heading)) }

// ZeroIsNone reports whether 0 or false under the heading is known to change
// nothing. A longest wait or a buffer of 0 changes much.
func ZeroIsNone(heading string) bool {
	switch word := joined(heading); Outside(heading) {
	case "":
		meaning := Of(heading)
		return meaning[Release] == Sure || meaning[Setup] == Sure || meaning[Due] == Sure
	case "time lags", "blocking":
		return isOffAtZero(word)
	default:
		return true
	}
}

// Counted returns what a label such as "n_jobs" or "Number of machines" may count.
func Counted(label string) Meaning {
	parts := Split(label)
	if len(parts) == 0 {
		return Meaning{}
	}
	if parts[len(parts)-1] == "n" {
		return Meaning{Job: Sure}
	}
	word := strings.Join(slices.DeleteFunc(parts, isCountWord), "")
	for _, prefix := range []string{"", "n", "nb", "num"} {
		if stem, found := strings.CutPrefix(word, prefix); found && meanings()[stem] != (Meaning{}) {
			meaning := meanings()[stem]
			return Meaning{Job: meaning[Job], Machine: meaning[Machine], Step: meaning[Step]}
		}
	}
	return Meaning{}
}
