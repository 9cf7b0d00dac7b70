package table

import (
	"slices"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
)

// isLinkList recognises "From, To" or "Task, Predecessors", with nothing about the work itself.
func (b block) isLinkList() bool {
	headings := b.header.Cells[:min(len(b.header.Cells), previewColumns)].Texts()
	at, complete := words.LinkFields(headings)
	if !complete || words.IsAboutSetups(b.label()) {
		return false
	}
	if outside := words.Outside(b.label()); outside != "" && outside != words.Precedence {
		return false
	}
	for column, heading := range headings {
		isTerm := slices.ContainsFunc(draft.TermRoles, words.Of(heading).Has) && b.isJobList()
		if !slices.Contains(at[:], column) && !isTerm && !words.IsHarmless(heading) {
			return false
		}
	}
	return true
}

func (b block) readLinkList(s *sideTables) error {
	at, _ := words.LinkFields(b.header.Cells.Texts())
	s.used = append(s.used, cellsAt(b.header, at[:]...)...)
	for _, row := range b.rows {
		s.links = append(s.links, draft.Link{
			Place: row.Place, First: row.At(at[words.FirstEnd]), Second: row.At(at[words.SecondEnd]),
			Kind: row.At(at[words.LinkKind]), Lag: row.At(at[words.LinkLag]),
		})
	}
	s.useTitle(b)
	// A bare "From, To" may be about anything.
	s.doubtful = !b.header.Cells.Any(words.NamesLinks) && !words.IsLinkList(b.label())
	if b.isJobList() {
		return b.readJobList(s)
	}
	return nil
}
