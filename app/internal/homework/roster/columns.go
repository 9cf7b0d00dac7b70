package roster

import (
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"shoplab/internal/sheet"
)

// The headings of each column, the best first, as [headingKey] spells them. "No." and "#" are
// not among the ids: they count rows, and change when a student is added.
var (
	nameHeadings = strings.Fields(`fullname studentname name names displayname student students studentsname
		participant lastfirst lastnamefirstname nom nombre nome naam nomcomplet vollstandigername 姓名 氏名`)
	firstHeadings = strings.Fields(`firstname firstnames givenname givennames forename forenames first given
		vorname prenom voornaam imie`)
	lastHeadings = strings.Fields(`lastname surname familyname last family nachname familienname nomdefamille
		apellido apellidos cognome achternaam nazwisko`)
	idHeadings = strings.Fields(`studentid studentnumber studentno studentnr studentidnumber idnumber idno
		matriculationnumber matricno matrikelnummer matrikelnr matrikel matricula matricule matricola
		registrationnumber rollno rollnumber sisuserid orgdefinedid id sid userid 学号 学籍番号`)
)

// headingRows is how far down the headings may stand, below a title.
const headingRows = 20

// columns says where a table has what. A column is -1 if there is none.
type columns struct {
	header                int
	name, first, last, id int
}

// headingKey keeps only a heading's letters, without their accents.
func headingKey(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) {
			return r
		}
		return -1
	}, norm.NFD.String(sheet.Key(text)))
}

// findColumns takes the row with the most headings that it knows; of equals, the lower.
func findColumns(rows []sheet.Row) (best columns, known int) {
	for i, row := range rows[:min(len(rows), headingRows)] {
		keys := make([]string, len(row.Cells))
		for column, text := range row.Cells.Texts() {
			if !strings.ContainsAny(text, "0123456789") { // "Student 1" is a student
				keys[column] = headingKey(text)
			}
		}
		count := 0
		find := func(headings []string) int {
			for _, heading := range headings {
				column := slices.Index(keys, heading)
				if column >= 0 && isUsed(rows[i+1:], column) {
					count++
					return column
				}
			}
			return -1
		}
		c := columns{i, find(nameHeadings), find(firstHeadings), find(lastHeadings), find(idHeadings)}
		hasNames := max(c.name, c.first, c.last) >= 0
		isBetter := count > known || count == known && i == best.header+1
		if hasNames && isBetter {
			best, known = c, count
		}
	}
	return best, known
}

// isUsed reports whether a column has something, or the table is empty.
func isUsed(rows []sheet.Row, column int) bool {
	return len(rows) == 0 || slices.ContainsFunc(rows, func(row sheet.Row) bool { return row.Cell(column) != "" })
}

// nameIn joins a first name and a last. Beside just one of them, "Name" may be the other.
func (c columns) nameIn(row sheet.Row) string {
	name, first, last := row.Cell(c.name), row.Cell(c.first), row.Cell(c.last)
	has := func(part string) bool {
		return strings.Contains(" "+strings.ReplaceAll(name, ",", " ")+" ", " "+part+" ")
	}
	switch {
	case name == "":
	case c.first < 0 && last != "" && !has(last):
		first = name
	case c.last < 0 && first != "" && !has(first):
		last = name
	default:
		return name
	}
	return strings.TrimSpace(first + " " + last)
}
