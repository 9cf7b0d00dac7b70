package phrase

import (
	"strconv"
	"unicode/utf8"

	"shoplab/instances"
)

// Names words the jobs, or the machines, of a shop. A number such as J3 stands where a name does not fit,
// unless all names are as short as the numbers: then the reader sees only names.
type Names struct {
	letter string
	own    func(index int) string // empty without a name
	alone  bool
}

// JobNames returns those of a shop's jobs.
func JobNames(in *instances.Instance) Names {
	return newNames("J", len(in.Jobs), func(job int) string { return in.Jobs[job].Name })
}

// MachineNames returns those of a shop's machines.
func MachineNames(in *instances.Instance) Names {
	return newNames("M", len(in.Machines), func(machine int) string { return in.Machines[machine] })
}

func newNames(letter string, count int, own func(int) string) Names {
	n, longest := Names{letter: letter, own: own}, len(letter)+len(strconv.Itoa(count))
	for i := range count {
		if own(i) == "" || utf8.RuneCountInString(own(i)) > longest {
			return Names{letter: letter, own: own}
		}
		n.alone = n.alone || own(i) != n.number(i)
	}
	return n
}

func (n Names) number(index int) string { return n.letter + strconv.Itoa(index+1) }

// Alone reports whether the names do without numbers.
func (n Names) Alone() bool { return n.alone }

// WithNumbers returns names that have numbers, however short they are.
func (n Names) WithNumbers() Names { return Names{letter: n.letter, own: n.own} }

// Full returns words such as "J3", "J3 Rolls" or "C", which explain the shorter ones.
func (n Names) Full(index int) string {
	if name := n.own(index); name != "" && name != n.Short(index) {
		return n.Short(index) + " " + name
	}
	return n.Short(index)
}

// Short returns words such as "J3" or "C".
func (n Names) Short(index int) string {
	if n.alone {
		return n.own(index)
	}
	return n.number(index)
}

// Shortest returns words such as "3" or "C".
func (n Names) Shortest(index int) string {
	if n.alone {
		return n.own(index)
	}
	return strconv.Itoa(index + 1)
}
