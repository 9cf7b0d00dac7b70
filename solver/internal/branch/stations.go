package branch

import (
	"encoding/binary"
	"slices"

	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/general"
)

// A station is one machine, or several that are the choices of some operations,
// with the work that is left for it.
type station struct {
	machines []int32
	tasks    []task // job by job
}

type task struct {
	bounds.Task
	job    int
	jobEnd int64 // if the job were alone
	last   bool  // of its job at this station, so that the job's cost counts once
	op     general.Op
}

func (s *station) add(op general.Op, job int, head, length, tail, jobEnd int64) {
	if n := len(s.tasks); n > 0 && s.tasks[n-1].job == job {
		s.tasks[n-1].last = false
	}
	s.tasks = append(s.tasks, task{bounds.Task{Head: head, Duration: length, Tail: tail}, job, jobEnd, true, op})
}

func stationsOf(shop *general.Shop) (stations []station, stationOf []int32) {
	stationOf = slices.Repeat([]int32{-1}, len(shop.Duration))
	known := map[string]int32{}
	for op, choices := range shop.Choices {
		if !shop.NeedsMachine(general.Op(op)) {
			continue
		}
		var key []byte
		var machines []int32
		for _, choice := range choices {
			key, machines = binary.AppendVarint(key, int64(choice.Machine)), append(machines, choice.Machine)
		}
		if _, ok := known[string(key)]; !ok {
			known[string(key)] = int32(len(stations))
			stations = append(stations, station{machines: machines})
		}
		stationOf[op] = known[string(key)]
	}
	return stations, stationOf
}

// leastLengths adds to each choice's duration the shortest change into its family.
func leastLengths(shop *general.Shop) [][]int64 {
	leastSetup, lengths := bounds.LeastSetups(shop), make([][]int64, len(shop.Choices))
	for op, choices := range shop.Choices {
		for _, choice := range choices {
			length := choice.Duration
			if choice.NeedsMachine() {
				length += leastSetup(choice.Machine, shop.Family[op])
			}
			lengths[op] = append(lengths[op], length)
		}
	}
	return lengths
}
