package formats

import (
	"slices"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/notation"
	"shoplab/internal/sheet"
)

// readTitles gives the shops the objective that a title states, takes its word on
// their kind, and leaves out whatever else it says that they lack.
func readTitles(c *draft.Context, titles []notation.Title, results []draft.Result) {
	if len(titles) == 0 {
		return
	}
	// Of several objectives, the first is set last.
	for _, title := range slices.Backward(titles) {
		for _, result := range concerned(title, results) {
			if objective, ok := title.Objective(result.Instance); ok {
				result.StatedObjective = objective
			}
		}
	}
	var wholeLines []sheet.Place
	for _, title := range titles {
		if title.Alone {
			wholeLines = append(wholeLines, title.Place)
		}
		shops := concerned(title, results)
		for _, result := range shops {
			takeTerms(c, title, result, len(shops) == 1 || standsAbove(title, results[0]))
		}
	}
	c.Ledger.StrikeRows(wholeLines)
	c.Ledger.StrikeValues(notation.IsTitle)
}

// concerned returns the shop that is named after the title's sheet, or else all.
func concerned(title notation.Title, results []draft.Result) (shops []*draft.Result) {
	for i := range results {
		if title.Place.Sheet != "" && results[i].Name == title.Place.Sheet {
			return []*draft.Result{&results[i]}
		}
		shops = append(shops, &results[i])
	}
	return shops
}

func standsAbove(title notation.Title, first draft.Result) bool {
	return len(first.Shop.Jobs) > 0 && title.Place.Line < first.Shop.Jobs[0].Place.Line
}

// takeTerms is told whether the title surely speaks of this shop, among several.
func takeTerms(c *draft.Context, title notation.Title, result *draft.Result, isOwn bool) {
	if title.Declared != nil {
		claim := draft.Claim{Kind: *title.Declared, Place: title.Place, Final: isOwn, Doubtful: !isOwn}
		result.Claims = append(result.Claims, claim)
	}
	for _, omission := range title.Omissions(result.Instance) {
		if omission.Kind == instances.Plain {
			leaveOutTerm(c, result, omission.Name, title.Place, omission.Reason)
			continue
		}
		// Words above a published job shop are more likely about its source.
		doubtful := omission.Doubtful || !isOwn || !title.Alone && draft.IsPublished(result.Instance)
		result.Claims = append(result.Claims, draft.Claim{Kind: omission.Kind, Place: title.Place, Doubtful: doubtful})
	}
}

func leaveOutTerm(c *draft.Context, result *draft.Result, name string, place sheet.Place, reason string) {
	switch {
	case slices.Contains(result.Ignored, name):
	case c.OnlyClassic():
		c.Note("Passed over: the %s (%s).", name, place)
	default:
		result.LeaveOutBecause(name, place, reason)
	}
}
