package overlay

import (
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

// VerdictPen is that of a replay's move. Green and red are for commonalities.
func VerdictPen(d *drawing.Drawing, taken bool) kit.Pen {
	if taken {
		return kit.Stroke(takenColour(d), 2.4)
	}
	return kit.Stroke(d.Muted, 2.4)
}

func takenColour(d *drawing.Drawing) kit.Colour { return d.Series(0) }

// FrameKeys explain the marks of a replay's step.
func FrameKeys(d *drawing.Drawing) []kit.Key {
	frame := d.Scene.Frame
	switch {
	case frame == nil:
		return nil
	case d.Scene.Preemptive():
		return []kit.Key{kit.Outlined.Key("Chosen", takenColour(d))}
	case frame.Swap != nil || frame.Transfer != nil || frame.T > 0:
		return []kit.Key{
			VerdictPen(d, true).ArrowKey(phrase.Move(d.In) + " taken"),
			VerdictPen(d, false).ArrowKey(phrase.Move(d.In) + " refused"),
		}
	case frame.Tree != nil && frame.Analysis == nil:
		return []kit.Key{kit.Outlined.Key("The node's decision", takenColour(d))}
	case frame.Chosen != nil || len(frame.Candidates) > 0:
		return choiceKeys(d, frame)
	case len(frame.Sequenced) > 0:
		return []kit.Key{kit.Outlined.Key("Latest bottleneck (pale: no order yet)", takenColour(d))}
	}
	return nil
}

func choiceKeys(d *drawing.Drawing, frame *solver.Frame) []kit.Key {
	if frame.Chosen == nil {
		return []kit.Key{kit.Outlined.Key("In this step", d.Warm)}
	}
	keys := []kit.Key{kit.Outlined.Key("Chosen", takenColour(d))}
	if slices.ContainsFunc(frame.Candidates, func(op instances.Op) bool { return op != *frame.Chosen }) {
		keys = append(keys, kit.Outlined.Key("Other candidates", d.Warm))
	}
	return keys
}

// FrameMarks visits the operations that a replay's step is about, after those of the chosen commonality.
func FrameMarks(d *drawing.Drawing, mark func(instances.Op, kit.Colour)) {
	if chosen, ok := Chosen(d); ok {
		for _, op := range chosen.Ops {
			mark(op, d.Accent)
		}
	}
	frame := d.Scene.Frame
	if frame == nil {
		return
	}
	for _, op := range frame.Candidates {
		mark(op, d.Warm)
	}
	if frame.Chosen != nil {
		mark(*frame.Chosen, takenColour(d))
	}
	if frame.Swap != nil {
		mark(frame.Swap.From, VerdictPen(d, frame.Taken).Colour)
		mark(frame.Swap.To, VerdictPen(d, frame.Taken).Colour)
	}
	if frame.Transfer != nil {
		mark(frame.Transfer.Op, VerdictPen(d, frame.Taken).Colour)
	}
	if len(frame.Sequenced) > 0 {
		for _, op := range shops.OperationsByMachine(d.In)[frame.Sequenced[len(frame.Sequenced)-1]] {
			mark(op, takenColour(d))
		}
	}
}

// Unsequenced reports whether the shifting bottleneck procedure has yet to come to an operation's machine.
func Unsequenced(d *drawing.Drawing, op instances.Op) bool {
	frame := d.Scene.Frame
	if frame == nil || shops.IsWait(d.In, op) || d.Scene.Preemptive() {
		return false
	}
	byMachines := frame.Analysis == nil && frame.Chosen == nil && frame.Tree == nil
	return byMachines && !slices.Contains(frame.Sequenced, d.In.Operation(op).Machine)
}

// TagTransfer names both machines above a point, where they have no rows.
func TagTransfer(d *drawing.Drawing, move solver.Transfer, at kit.Point, colour kit.Colour, within kit.Box) {
	f := d.Font(0.95, kit.InkOn(colour)).Strong().Aligned(kit.Centre)
	text := f.Fit(d.In.MachineName(move.From), 9*d.Em) + " → " + f.Fit(d.In.MachineName(move.To), 9*d.Em)
	if within.Inset(0, -d.Em).Contains(at) {
		d.Tag(text, f, colour, within, kit.Pt(at.X, max(at.Y-0.7*f.Size, within.Top+f.Size/2+1.5)))
	}
}
