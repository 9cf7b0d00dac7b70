package instances

import (
	"fmt"
	"slices"
)

// A MachineDetail holds what a machine has besides its name.
type MachineDetail struct {
	// Workcentre names the group of machines that it belongs to, if any.
	Workcentre string `json:"workcentre,omitempty"`
	// Release is the time, in ticks, before which it does nothing.
	Release int64 `json:"release,omitempty"`
	// Family is the one that it is set up for at the start.
	Family string `json:"family,omitempty"`
	// Setups lists the changes of family that take time.
	Setups []Setup `json:"setups,omitempty"`
}

// A Setup is a machine's change from one family to another. It begins once the
// machine is free and the job has arrived.
type Setup struct {
	From string `json:"from"`
	To   string `json:"to"`
	Time int64  `json:"time"`
}

// Detail returns a machine's details, which may be empty.
func (in *Instance) Detail(machine int) MachineDetail {
	if in.Details == nil || machine == NoMachine {
		return MachineDetail{}
	}
	return in.Details[machine]
}

// WithCopies returns the shop in which a machine is a workcentre of count equal
// machines, such as Press.1 and Press.2. The new ones come last.
func (in *Instance) WithCopies(machine, count int) (*Instance, error) {
	if machine < 0 || machine >= len(in.Machines) {
		return nil, fmt.Errorf("machine index %d is outside 0 to %d", machine, len(in.Machines)-1)
	}
	if count < 1 || count > maxCopies {
		return nil, fmt.Errorf("there can be from 1 to %d of a machine, not %d", maxCopies, count)
	}
	if in.Kind == Preemptive {
		return in.changedAsPlain(func(plain *Instance) (*Instance, error) { return plain.WithCopies(machine, count) })
	}
	copied := in.Clone()
	copied.addCopies(machine, count)
	return copied, copied.Validate()
}

const maxCopies = 100

func (in *Instance) addCopies(machine, count int) {
	if count < 2 {
		return
	}
	if in.Details == nil {
		in.Details = make([]MachineDetail, len(in.Machines))
	}
	detail, first := &in.Details[machine], len(in.Machines)
	if detail.Workcentre == "" {
		detail.Workcentre = in.MachineName(machine)
		in.Machines[machine] = in.freeName(detail.Workcentre)
	}
	for model := *detail; len(in.Machines) < first+count-1; {
		model.Setups = slices.Clone(model.Setups)
		in.Machines = append(in.Machines, in.freeName(model.Workcentre))
		in.Details = append(in.Details, model)
	}
	for j := range in.Jobs {
		for step := range in.Jobs[j].Operations {
			duration, ok := in.DurationOn(Op{j, step}, machine)
			if !ok {
				continue
			}
			for added := first; added < len(in.Machines); added++ {
				in.Jobs[j].addChoice(step, Choice{added, duration})
			}
		}
	}
}

func (in *Instance) freeName(workcentre string) string {
	for number := 1; ; number++ {
		if name := fmt.Sprintf("%s.%d", workcentre, number); !slices.Contains(in.Machines, name) {
			return name
		}
	}
}

func (job *Job) addChoice(step int, choice Choice) {
	if job.Alternatives == nil {
		job.Alternatives = make([][]Choice, len(job.Operations))
	}
	job.Alternatives[step] = append(job.Alternatives[step], choice)
}
