package draft

import (
	"slices"

	"shoplab/internal/sheet"
)

// A Shop is an instance as its file spells it.
type Shop struct {
	Jobs []Job
	// MachineCount is the number of machines that the file declares, or 0. With
	// it, machines must be numbers.
	MachineCount int
	// MachineNames, if given, names the declared machines.
	MachineNames sheet.Cells
	// Base is the number of the first machine by the format's convention.
	Base int
	// Uniform says that among machines that are numbers, a name is a slip.
	Uniform bool
	// Details describe machines by name or, with a MachineCount, in their order.
	Details []Machine
	// Listed says that Details has every machine, in its order.
	Listed bool
	Setups []Setup
	Network
}

// A Job has its operations in order, unless their steps say otherwise.
type Job struct {
	Name      sheet.Cell
	Place     sheet.Place
	Ops       []Op
	Terms     []Term
	Relations *Relations
}

// An Op is an operation as text. Step may be empty; operations of a job with the
// same Step are a choice of machines, and so is a Machine such as "Saw | Laser".
type Op struct {
	Place                   sheet.Place
	Step, Machine, Duration sheet.Cell
	Family                  sheet.Cell
	// Implied says that the file names no machine, as in a flow shop.
	Implied bool
	// Others are the further machines on which it may run.
	Others []Op
	// Several says that commas in Machine part machines; Exact that nothing does.
	Several, Exact bool
	// Lot, if set, says what the operation takes besides its Duration.
	Lot       *Lot
	Relations *Relations
	// NoMachine says that it needs no machine, whatever the shop's machines are called.
	NoMachine bool
}

// Either returns the operation that may be carried out in any of these ways.
func Either(choices []Op) Op {
	op := choices[0]
	op.Others = choices[1:]
	return op
}

// EachOp changes every operation and choice. It works on copies, since a reader may build its shop more than once.
func (s *Shop) EachOp(change func(job int, op *Op)) {
	for j := range s.Jobs {
		ops := slices.Clone(s.Jobs[j].Ops)
		for i := range ops {
			change(j, &ops[i])
			ops[i].Others = slices.Clone(ops[i].Others)
			for k := range ops[i].Others {
				change(j, &ops[i].Others[k])
			}
		}
		s.Jobs[j].Ops = ops
	}
}
