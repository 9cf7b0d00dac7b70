package roster

import (
	"cmp"
	"fmt"
	"regexp"
	"strings"

	"shoplab/internal/sheet"
)

var (
	title       = regexp.MustCompile(`(?i)\b(roster|class list|students|course|semester)\b|:$|^#|^sep=`)
	looksLikeID = regexp.MustCompile(`^[^ @]*\d[^ @]*$`)
	address     = regexp.MustCompile(`^\S+@\S+\.\S+$`)
)

// readList takes a file without headings: a line has a name, in one part or two, and perhaps an id.
func (c *class) readList(t table) error {
	joint := " "
	if t.commaText != "" {
		joint = ", "
	}
	for _, row := range t.rows {
		if len(c.students) == 0 && title.MatchString(row.Text()) {
			continue
		}
		var parts []string
		id := ""
		for _, text := range row.Filled() {
			if looksLikeID.MatchString(text) {
				id = longer(id, text) // the shorter counts rows
			} else if !address.MatchString(text) {
				parts = append(parts, text)
			}
		}
		if len(parts) > 2 && len(c.students) == 0 {
			return fmt.Errorf(`%s has no column "name", nor "first name" and "last name"`, row.Place)
		}
		if err := c.add(cmp.Or(strings.Join(parts, joint), id, row.Text()), id, row.Place); err != nil {
			return err
		}
	}
	if len(c.students) > 0 {
		c.notef(`The roster has no heading "name", so each line is a student, from %s on.`,
			sheet.Quote(c.students[0].Name))
	}
	return nil
}

func longer(a, b string) string {
	if len(b) > len(a) {
		return b
	}
	return a
}
