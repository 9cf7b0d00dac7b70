package formats

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Columns is the user's say on a table. Rows and columns count from 1, and 0
// means that there is none. The zero value lets the reader find the columns.
//
// A table has a row for each operation (Job, Machine, Duration and perhaps
// Step) or a row for each job (Route and perhaps Job).
type Columns struct {
	// Header is the row of headings; the data starts below it.
	Header                              int
	Job, Step, Machine, Duration, Route int
	// After, unless 0, lists what must end before a row's operation or job. Machine is then optional.
	After int
}

type columnField struct {
	name  string
	value *int
}

func (c *Columns) fields() []columnField {
	return []columnField{
		{"header", &c.Header}, {"job", &c.Job}, {"step", &c.Step},
		{"machine", &c.Machine}, {"duration", &c.Duration}, {"route", &c.Route}, {"after", &c.After},
	}
}

// ParseColumns reads text such as "header=1,job=A,machine=3,duration=4". A
// column is given by its number or its letter. Empty text gives the zero value.
func ParseColumns(text string) (Columns, error) {
	var c Columns
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == ',' }) {
		if err := c.set(part); err != nil {
			return Columns{}, err
		}
	}
	if c == (Columns{}) {
		return c, nil
	}
	return c, c.Validate()
}

func (c *Columns) set(part string) error {
	name, value, _ := strings.Cut(part, "=")
	for _, field := range c.fields() {
		if !strings.EqualFold(field.name, strings.TrimSpace(name)) {
			continue
		}
		value = strings.TrimSpace(value)
		number, err := strconv.Atoi(value)
		if err != nil && len(value) <= 2 && field.value != &c.Header {
			number, err = excelize.ColumnNameToNumber(value)
		}
		if err != nil {
			return fmt.Errorf("%q needs a number from 1 or a column's letter, as in %s=2", part, field.name)
		}
		*field.value = number
		return nil
	}
	return fmt.Errorf(
		"%q is none of header, job, step, machine, duration, route and after; write, say, header=1,job=1,machine=2,duration=3",
		name)
}

// String returns the text that [ParseColumns] reads.
func (c Columns) String() string {
	var parts []string
	for _, field := range c.fields() {
		if *field.value != 0 {
			parts = append(parts, field.name+"="+strconv.Itoa(*field.value))
		}
	}
	return strings.Join(parts, ",")
}

// Validate says what, if anything, is missing or contradictory.
func (c Columns) Validate() error {
	taken := map[int]string{}
	for _, field := range c.fields() {
		switch column := *field.value; {
		case column < 0:
			return fmt.Errorf("%s is %d, but rows and columns count from 1", field.name, column)
		case column == 0 || field.name == "header":
		case taken[column] != "":
			return fmt.Errorf("column %d cannot be both the %s and the %s", column, taken[column], field.name)
		default:
			taken[column] = field.name
		}
	}
	lacksMachine := c.Machine == 0 && c.After == 0
	if c.Route == 0 && (c.Job == 0 || lacksMachine || c.Duration == 0) {
		return errors.New("the columns must include job, machine and duration, or a route")
	}
	return nil
}
