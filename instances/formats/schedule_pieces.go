package formats

import (
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"slices"

	"shoplab/instances"
	"shoplab/internal/sheet"
)

// WritePieces writes a schedule of a pre-emptive shop as CSV, XLSX or JSON, job by job.
// A time such as 7⅓ gets six decimals, from which [ReadSchedule] has it back exactly.
func WritePieces(w io.Writer, in *instances.Instance, pieces []instances.Piece, format Format) error {
	isStray := func(p instances.Piece) bool {
		return p.Job < 0 || p.Job >= len(in.Jobs) || p.Machine < 0 || p.Machine >= len(in.Machines)
	}
	if slices.ContainsFunc(pieces, isStray) {
		return errors.New("the schedule has a piece whose job or machine the instance does not have")
	}
	pieces = slices.SortedStableFunc(slices.Values(pieces), func(a, b instances.Piece) int {
		return cmp.Or(cmp.Compare(a.Job, b.Job), cmp.Compare(a.Start, b.Start))
	})
	switch format {
	case CSV:
		return sheet.WriteCSV(w, pieceRows(in, pieces))
	case XLSX:
		return sheet.WriteXLSX(w, "Schedule", pieceRows(in, pieces))
	case JSON:
		return writePiecesJSON(w, in, pieces)
	}
	return fmt.Errorf("the %s format cannot hold a schedule in pieces; choose csv, json or xlsx", format)
}

// pieceRows has the columns of any other schedule. A job's last piece has its lateness.
func pieceRows(in *instances.Instance, pieces []instances.Piece) [][]sheet.Value {
	dated := in.Parts().DueDates
	wanted := []bool{true, true, true, true, true, true, dated, dated}
	rows := [][]sheet.Value{only(wanted,
		sheet.Texts("job", "step", "machine", "start", "end", "duration", "due", "lateness")...)}
	for i, p := range pieces {
		var due, lateness sheet.Value
		isLast := i == len(pieces)-1 || pieces[i+1].Job != p.Job
		if job := in.Jobs[p.Job]; job.Due != nil && isLast {
			due, lateness = dueCell(in, p.Job), timeCell(in, p.End-*job.Due)
		}
		rows = append(rows, only(wanted,
			sheet.Text(in.JobName(p.Job)), sheet.Int(1), sheet.Text(in.MachineName(p.Machine)),
			timeCell(in, p.Start), timeCell(in, p.End), timeCell(in, p.End-p.Start), due, lateness))
	}
	return rows
}

func writePiecesJSON(w io.Writer, in *instances.Instance, pieces []instances.Piece) error {
	type jsonPiece struct {
		Job     int         `json:"job"`
		Step    int         `json:"step"`
		Machine string      `json:"machine"`
		Start   json.Number `json:"start"`
		End     json.Number `json:"end"`
	}
	var out struct {
		Instance jsonInstance `json:"instance"`
		Makespan json.Number  `json:"makespan"`
		Pieces   []jsonPiece  `json:"pieces"`
	}
	var makespan int64
	for _, p := range pieces {
		makespan = max(makespan, p.End)
		out.Pieces = append(out.Pieces, jsonPiece{
			Job: p.Job, Machine: in.MachineName(p.Machine), Start: jsonTime(in, p.Start), End: jsonTime(in, p.End),
		})
	}
	out.Instance, out.Makespan = jsonInstance{in.Name, in.Fingerprint()}, jsonTime(in, makespan)
	return json.NewEncoder(w).Encode(out)
}
