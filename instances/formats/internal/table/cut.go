package table

import (
	"regexp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const (
	// headerDepth is how many rows may stand above the headings.
	headerDepth = 60
	sampleSize  = 256 << 10
	maxHeadings = 4096
)

var (
	separators   = []sheet.Separator{'\t', ';', ',', '|', sheet.Gaps}
	separatorTag = regexp.MustCompile(`(?i)^"?sep=([;,|\t:])"?[;,\t]*\n`)
)

// Cut splits a text into cells, at whatever separates them.
func Cut(text string) ([]sheet.Row, sheet.Separator, error) {
	var separator sheet.Separator
	if tag := separatorTag.FindStringSubmatch(text); tag != nil {
		text, separator = text[len(tag[0])-1:], sheet.Separator(tag[1][0])
	} else {
		separator = findSeparator(draft.Top(text, sampleSize))
	}
	rows, err := sheet.Split(text, separator)
	return rows, separator, err
}

func findSeparator(sample string) sheet.Separator {
	var lines []string
	for line := range strings.Lines(sample) {
		line = strings.TrimSpace(line)
		if line != "" {
			lines = append(lines, line)
			if len(lines) == 3*headerDepth {
				break
			}
		}
	}
	best := commonest(lines)
	top := strings.Join(lines[:min(len(lines), headerDepth)], "\n")
	bestScore := headingScore(top, best)
	for _, separator := range separators {
		// Words in a title are no headings, so gaps must also suit the data.
		if separator == sheet.Gaps && best != sheet.Spaces {
			continue
		}
		score := headingScore(top, separator)
		if score > bestScore || score > 2 && score == bestScore && separator == sheet.Gaps {
			best, bestScore = separator, score
		}
	}
	return best
}

// headingScore counts the roles that one row names, if the next row is about as wide.
func headingScore(text string, separator sheet.Separator) (best int) {
	rows, _ := sheet.Split(text, separator)
	for i, row := range rows {
		spaced := separator == sheet.Spaces || separator == sheet.Gaps
		fitsBelow := func(next sheet.Row) bool {
			return len(next.Cells) > 1 && (!spaced || len(next.Cells) == len(row.Cells))
		}
		below := rows[i+1 : min(i+3, len(rows))]
		if len(row.Cells) < 2 || len(row.Cells) > maxHeadings || !slices.ContainsFunc(below, fitsBelow) {
			continue
		}
		score := 0
		meanings := words.OfAll(row.Cells.Texts())
		for role := range words.Instance {
			if len(words.Best(meanings, role)) > 0 {
				score++
			}
		}
		known := len(slices.DeleteFunc(meanings, func(m words.Meaning) bool { return m == words.Meaning{} }))
		score = min(score, known)
		if score > 1 {
			best = max(best, score)
		}
	}
	return best
}

// commonest returns the separator that most lines with numbers have.
func commonest(lines []string) sheet.Separator {
	lines = slices.DeleteFunc(slices.Clone(lines), func(line string) bool {
		return line[0] == '#' || !sheet.HasDigit(line)
	})
	// In Markdown, commas belong to the cells.
	unframed := slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return line[0] == '|' })
	if 2*len(unframed) < len(lines) {
		return '|'
	}
	for _, separator := range separators[:4] {
		count := 0
		for _, line := range lines {
			if strings.ContainsRune(line, rune(separator)) && (separator != ',' || !onlyDecimalCommas(line)) {
				count++
			}
		}
		if count > 0 && 2*count >= len(lines) {
			return separator
		}
	}
	return sheet.Spaces
}

func onlyDecimalCommas(line string) bool {
	fields := strings.Fields(line)
	return len(fields) > 1 && !slices.ContainsFunc(fields, func(field string) bool {
		return strings.Contains(field, ",") && (!decimal.Is(field) || strings.Trim(field, ",") != field)
	})
}
