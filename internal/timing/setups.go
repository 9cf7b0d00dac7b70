package timing

import "shoplab/instances"

// denseCells is the size up to which a machine's table is full however few
// set-ups it has.
const denseCells = 1024

// Setups holds a shop's families by number, and each machine's times to change
// between them. Family 0 stands for all those that no set-up names.
type Setups struct {
	// Family goes by Op, and FirstFamily by machine.
	Family, FirstFamily []int32

	families int32
	// A machine has a dense table, a sparse one or none. Both are nil in a shop without set-ups.
	dense  [][]int64 // by machine, then from × families + to
	sparse []map[int32]int64
}

// Setup returns the time that a machine takes to change between two families.
func (s *Setups) Setup(machine, from, to int32) int64 {
	if s.dense == nil {
		return 0
	}
	if table := s.dense[machine]; table != nil {
		return table[from*s.families+to]
	}
	return s.sparse[machine][from*s.families+to]
}

// SetupAfter returns the set-up that op needs on a machine after pred, or as the
// machine's first operation if pred is None.
func (s *Setups) SetupAfter(machine int32, pred, op Op) int64 {
	if pred == None {
		return s.Setup(machine, s.FirstFamily[machine], s.Family[op])
	}
	return s.Setup(machine, s.Family[pred], s.Family[op])
}

// Families returns the number of families; they count from 0.
func (s *Setups) Families() int { return int(s.families) }

// HasSetups reports whether any change of family on a machine may take time.
func (s *Setups) HasSetups(machine int32) bool {
	return s.dense != nil && (s.dense[machine] != nil || s.sparse[machine] != nil)
}

func newSetups(in *instances.Instance) Setups {
	machines := len(in.Machines)
	s := Setups{Family: make([]int32, in.OperationCount()+1), FirstFamily: make([]int32, machines), families: 1}
	if !in.Parts().Setups {
		return s
	}
	numbers := numberFamilies(in)
	s.families += int32(len(numbers))
	s.dense, s.sparse = make([][]int64, machines), make([]map[int32]int64, machines)
	for machine, detail := range in.Details {
		s.FirstFamily[machine] = numbers[detail.Family]
		s.fill(machine, detail.Setups, numbers)
	}
	op := Op(1)
	for _, job := range in.Jobs {
		for _, operation := range job.Operations {
			s.Family[op] = numbers[operation.Family]
			op++
		}
	}
	return s
}

// numberFamilies counts from 1, in the order in which the set-ups name them.
func numberFamilies(in *instances.Instance) map[string]int32 {
	numbers := map[string]int32{}
	for _, detail := range in.Details {
		for _, setup := range detail.Setups {
			for _, family := range [2]string{setup.From, setup.To} {
				if numbers[family] == 0 {
					numbers[family] = int32(len(numbers) + 1)
				}
			}
		}
	}
	return numbers
}

func (s *Setups) fill(machine int, setups []instances.Setup, numbers map[string]int32) {
	if len(setups) == 0 {
		return
	}
	cells := int(s.families * s.families)
	dense := cells <= denseCells+8*len(setups)
	if dense {
		s.dense[machine] = make([]int64, cells)
	} else {
		s.sparse[machine] = map[int32]int64{}
	}
	for _, setup := range setups {
		cell := numbers[setup.From]*s.families + numbers[setup.To]
		if dense {
			s.dense[machine][cell] = setup.Time
		} else {
			s.sparse[machine][cell] = setup.Time
		}
	}
}
