package table

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

var (
	inWords    = []string{"two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"}
	oneMachine = regexp.MustCompile(`(?i)\b(?:one|single|1)[ -](?:machine|processor)\b`)
	// machineCount finds "m = 2", "two identical machines" and "P2||Cmax", whose bars may have parted cells.
	machineCount = regexp.MustCompile(`(?i)(?:\bmachines\s*[:=]?|\bm\s*=)\s*(\d{1,5})\b|` +
		`\b(\d{1,5}|` + strings.Join(inWords, "|") + `) (?:identical |parallel |equal )+(?:machines|processors)|` +
		`(?-i:\bP)(\d{1,5})(?:\s*\||\s.*\b[CLT]_?max\b)`)
)

// countEqualMachines gives a textbook's jobs the machines of a remark above or below them.
func (g *shopRows) countEqualMachines() {
	for _, row := range slices.Concat(g.above, g.skipped) {
		count := statedMachines(row, len(g.Jobs))
		g.OneMachine = g.OneMachine || count == "1" || oneMachine.MatchString(row.Text())
		if count == "" || count == "1" {
			continue
		}
		isOther := func(word string) bool {
			return decimal.Is(word) && word != count && word != strconv.Itoa(len(g.Jobs))
		}
		if !slices.ContainsFunc(strings.Fields(row.Text()), isOther) {
			g.used = append(g.used, row.Cells...)
		}
		g.OnEqualMachines(draft.Value{Cell: sheet.Made(count), Place: row.Place})
		return
	}
}

// statedMachines returns the number of machines in a remark, or in a line of sizes.
func statedMachines(row sheet.Row, jobs int) string {
	text := sheet.Brief(row.Text(), 200)
	if sizes := strings.Fields(text); len(sizes) == 2 && sizes[0] == strconv.Itoa(jobs) {
		if count, whole := decimal.Whole(sizes[1]); whole && count > 0 && count <= jobs {
			return sizes[1]
		}
	}
	match := machineCount.FindStringSubmatch(text)
	if match == nil {
		return ""
	}
	if at := slices.Index(inWords, strings.ToLower(match[2])); at >= 0 {
		return strconv.Itoa(at + 2)
	}
	return strings.Join(match[1:], "")
}
