package solver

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
