package formats

import (
	"regexp"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

const asTable = `put its numbers in a table under headings such as "job", "machine", "duration" and "due"`

// foreign lists the languages in which people keep shops and that no reader knows,
// by a line that gives each away.
var foreign = []struct {
	mark  *regexp.Regexp
	cause string
}{
	{
		regexp.MustCompile(`(?im)^[ \t]*(?:\$(?:title|ontext)\b|alias ?\(\w+, ?\w+|` +
			`(?:sets?|parameters?)\s+\w+(?:\(\w+\))?[ \t][^/;=\n]*/[^/;=]*\w\*\w)`),
		"is GAMS, which Shoplab does not read; " + asTable,
	},
	{
		regexp.MustCompile(`(?m)^(?:job|task|operation|machine)\(.*\)\.[ \t]*$`),
		"is a fact in Prolog, which Shoplab does not read; " + asTable,
	},
	{
		regexp.MustCompile(`(?m)^\{\| *class=`),
		"starts a wiki's table, which Shoplab does not read; copy the table from the page as it is shown",
	},
}

var (
	lpSections = regexp.MustCompile(`(?ims)^(?:min|max)\w*\s.*^(?:subject to|st|s\.t\.)[ \r]*$`)

	errLP = draft.Faultf(sheet.Place{}, "this is a mixed-integer model in the LP format, which is for a solver "+
		"such as HiGHS; Shoplab writes those, but opens only the shop that one was made from")
)

// isLP goes by the content, since a shop may have been saved under a model's name.
func isLP(text string) bool {
	text = strings.TrimSpace(text)
	return strings.EqualFold(text[strings.LastIndexByte(text, '\n')+1:], "end") && lpSections.MatchString(text)
}

// orForeign replaces the error of a reader that mistook such a text for its own.
func orForeign(text string, err error) error {
	top := draft.Top(text, 16<<10)
	for _, language := range foreign {
		if at := language.mark.FindStringIndex(top); at != nil {
			line, _, _ := strings.Cut(top[at[0]:], "\n")
			before, _, _ := strings.Cut(text, line)
			return draft.Faultf(sheet.Place{Line: 1 + strings.Count(before, "\n")}, "%s %s",
				sheet.Quote(strings.TrimSpace(line)), language.cause)
		}
	}
	return err
}
