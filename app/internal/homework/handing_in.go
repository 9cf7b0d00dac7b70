package homework

import (
	"bytes"
	"fmt"

	"shoplab/instances"
	"shoplab/instances/formats"
)

// Caveat is for whoever sets homework.
const Caveat = "Shoplab solves any shop that a student opens in it, and nothing can prevent that, " +
	"so ask for the working on paper if it matters."

// TableFor describes the table in which a schedule of the shop is handed in.
func TableFor(in *instances.Instance) string {
	switch {
	case in.Kind == instances.Preemptive:
		return "a row for each piece, under the headings job, machine, start and end"
	case in.IsProject():
		return "a row for each activity and its earliest start, under the headings job and start"
	}
	return "a row for each operation, under the headings job, step, machine and start"
}

// canFillIn reports whether a shop's file is one table, with the rows that its schedule has.
func canFillIn(in *instances.Instance) bool {
	return in.Kind != instances.Preemptive && in.Details == nil && !in.Parts().Choices
}

// studentsFile returns the shop as CSV, with an empty column for the starts if it can be filled in.
func studentsFile(in *instances.Instance) ([]byte, error) {
	var shop bytes.Buffer
	if err := formats.Write(&shop, in, formats.CSV); err != nil || !canFillIn(in) {
		return shop.Bytes(), err
	}
	lines := bytes.Split(bytes.TrimSpace(shop.Bytes()), []byte("\n"))
	header := len(lines) - 1 - in.OperationCount() // the shop's kind may stand above it
	var file []byte
	for i, line := range lines {
		file = append(file, line...)
		if i == header {
			file = append(file, ",start"...)
		} else if i > header {
			file = append(file, ',')
		}
		file = append(file, '\n')
	}
	return file, nil
}

// howToHandIn returns the paragraphs at the foot of a question.
func (h handout) howToHandIn() []string {
	file := fmt.Sprintf("Hand in a file named “%s.csv” (or .xlsx), with %s.", h.File, TableFor(h.in))
	if canFillIn(h.in) {
		file = fmt.Sprintf("Fill in the column “start” of your file “%s.csv” and hand that in, or a table of that name with %s.",
			h.File, TableFor(h.in))
	}
	return []string{file, "Time begins at 0. Only that file is marked: this sheet is for your working. " +
		"If you hand in several schedules the worst counts, so take back any that you correct."}
}
