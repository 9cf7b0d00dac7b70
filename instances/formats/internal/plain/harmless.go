package plain

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

// usePreamble marks the prose before the first instance of a collection.
func (r *reader) usePreamble(rows []sheet.Row) {
	for _, row := range rows {
		if isProse(row) {
			r.Use(row.Cells...)
		}
	}
}

// isProse recognises a sentence, or a line of a citation such as "225-251.".
func isProse(row sheet.Row) bool {
	text := row.Text()
	numbers, others := count(row.Cells)
	endsClause := strings.HasSuffix(text, ".") || strings.HasSuffix(text, ",")
	return endsClause || others > numbers && !draft.IsNumber(text[strings.LastIndexAny(text, " :=")+1:])
}

// statesSizes recognises a title such as "2 jobs, 3 machines", if it is right.
func statesSizes(title sheet.Row, result draft.Result) bool {
	numbers := slices.DeleteFunc(tokens(title.Cells).Texts(), func(text string) bool { return !draft.IsNumber(text) })
	return slices.Equal(numbers, []string{strconv.Itoa(len(result.Jobs)), strconv.Itoa(len(result.Machines))})
}

var seedOrBound = regexp.MustCompile(`seed|bound|\b[ul]b\b`)

// seedsAndBounds returns the numbers to which Taillard's heading gives such a title.
func (p part) seedsAndBounds() sheet.Cells {
	if p.heading == "" {
		return nil
	}
	at := slices.IndexFunc(p.rows, IsNumbers)
	if at < 0 {
		return nil
	}
	numbers := filled(tokens(p.rows[at].Cells))
	titled := len(seedOrBound.FindAllString(p.heading, -1))
	return numbers[min(2, len(numbers)):min(2+titled, len(numbers))]
}

// publishedBounds returns the numbers beside a benchmark's sizes, or on a line of
// their own, that are its published makespan or lower bound.
func (p part) publishedBounds(result draft.Result) (bounds sheet.Cells) {
	var spare sheet.Cells
	for _, row := range p.rows {
		if _, _, sized := sizeOf(row); sized && len(row.Cells) <= 4 {
			spare = append(spare, row.Cells[2:]...)
		} else if isLoneNumber(row) {
			spare = append(spare, row.Cells...)
		}
	}
	if len(spare) == 0 {
		return nil
	}
	record, published := instances.Known(result.Instance)
	return slices.DeleteFunc(spare, func(cell sheet.Cell) bool {
		value := valueOf(cell.Text)
		return !published || value != float64(record.BestKnown) && value != float64(record.LowerBound)
	})
}
