package solver

import "context"

// A Working is a table that a student would write beside a step of an algorithm.
// A long one is cut down to the part around that step, and Note says so.
type Working struct {
	Title string
	// Rows all have the same length. The first row and the first column are headings.
	Rows [][]Cell
	// Note stands below the table, such as "Maximum lateness 5, in the order J1, J2, J3".
	Note string
	// Chosen marks the table that decides the step, where a frame has several.
	Chosen bool
}

// A Cell is one entry of a [Working]. It has no text until it is worked out.
type Cell struct {
	Text string
	Role Role
}

// A Role says what a cell has to do with a step.
type Role int

// The roles of a cell. The zero value is none.
const (
	Written Role = iota + 1 // the step works it out
	Read                    // the step works from it
	Taken                   // it lies on the way to the answer
)

// Tabulates reports whether the frames of the method's replay have [Frame.Workings].
func (m Method) Tabulates() bool { return m.has(tabulates) }

// WorkedFrames returns the frames that hold a result's finished working: the last one or,
// where each round has tables of its own, those of the first rounds, up to most of them.
// There are none unless the method tabulates. It may take as long as the run did.
func WorkedFrames(ctx context.Context, result *Result, most int) ([]*Frame, error) {
	row := result.Settings.Method.row()
	if !row.name.Tabulates() || most < 1 || len(result.Phases) == 0 || len(result.Phases[0].Runs) == 0 {
		return nil, nil
	}
	if row.rounds != nil {
		return row.rounds(ctx, result, most)
	}
	replay, err := NewReplay(ctx, result, 0, 0)
	if err != nil {
		return nil, err
	}
	last, err := replay.Frame(ctx, replay.Steps())
	if err != nil {
		return nil, err
	}
	return []*Frame{last}, nil
}
