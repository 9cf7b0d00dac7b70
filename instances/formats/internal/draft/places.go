package draft

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"shoplab/internal/sheet"
)

// Places names the lines of rows, as in "lines 2, 5 to 9".
func Places(rows []sheet.Row) string {
	const mostRuns = 6
	var lines []int
	elsewhere := ""
	for _, row := range rows {
		if row.Sheet == rows[0].Sheet {
			lines = append(lines, row.Line)
		} else {
			elsewhere = ", and on other sheets"
		}
	}
	lines = slices.Compact(slices.Sorted(slices.Values(lines)))
	if len(lines) == 1 {
		return rows[0].String() + elsewhere
	}
	var runs []string
	for len(lines) > 0 {
		end := 1
		for end < len(lines) && (lines[end] == lines[end-1]+1 || len(runs) == mostRuns-1) {
			end++
		}
		run := strconv.Itoa(lines[0])
		if end > 1 {
			run += " to " + strconv.Itoa(lines[end-1])
		}
		runs = append(runs, run)
		lines = lines[end:]
	}
	noun := "lines "
	if rows[0].Sheet != "" {
		noun = "sheet " + sheet.Quote(rows[0].Sheet) + ", rows "
	}
	if rows[0].File != "" {
		elsewhere = " of " + rows[0].File
	}
	return noun + strings.Join(runs, ", ") + elsewhere
}

// Skipped notes rows that were taken for remarks, if there are any.
func Skipped(rows []sheet.Row) []string {
	if len(rows) == 0 {
		return nil
	}
	more := ""
	if len(rows) > 1 {
		more = ", and " + Places(rows[1:])
	}
	return []string{fmt.Sprintf("Skipped as a remark: %s, %s%s.", rows[0].Place, sheet.Quote(rows[0].Text()), more)}
}

// Plural returns words such as "1 job" or "3 jobs".
func Plural(count int, noun string) string {
	if count == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", count, noun)
}
