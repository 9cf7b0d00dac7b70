package instances

import (
	"cmp"
	"errors"
	"fmt"

	"shoplab/internal/decimal"
)

// The limits of an instance.
const (
	MaxOperations = 200_000
	MaxMachines   = 100_000
	MaxDecimals   = decimal.MaxPlaces
	// MaxChoices counts the alternative machines of all operations.
	MaxChoices = 2_000_000
	// MaxFamilies counts the families that set-ups name.
	MaxFamilies = 1000
	// MaxTotalTime, in ticks, keeps every time exact as a float64 too.
	MaxTotalTime int64 = decimal.MaxTicks
)

// Validate says what, if anything, keeps the instance from being scheduled.
func (in *Instance) Validate() error {
	switch count := in.OperationCount(); {
	case len(in.Jobs) == 0:
		return errors.New("the instance has no jobs")
	case count > MaxOperations:
		return fmt.Errorf("the instance has %d operations; the limit is %d", count, MaxOperations)
	case len(in.Machines) > MaxMachines:
		return fmt.Errorf("the instance has %d machines; the limit is %d", len(in.Machines), MaxMachines)
	case in.Decimals < 0 || in.Decimals > MaxDecimals:
		return fmt.Errorf("durations have %d decimals; the limit is %d", in.Decimals, MaxDecimals)
	case in.WeightDecimals < 0 || in.WeightDecimals > MaxDecimals:
		return fmt.Errorf("weights have %d decimals; the limit is %d", in.WeightDecimals, MaxDecimals)
	}
	var total int64
	choices := 0
	for j, job := range in.Jobs {
		if err := in.validateJob(job); err != nil {
			return fmt.Errorf("job %s %w", in.JobName(j), err)
		}
		for step := range job.Operations {
			longest, err := in.validateOperation(Op{j, step}, total)
			if err != nil {
				return fmt.Errorf("job %s, step %d: %w", in.JobName(j), step+1, err)
			}
			total, choices = total+longest, choices+len(job.alternatives(step))
		}
	}
	if choices > MaxChoices {
		return fmt.Errorf("the operations have %d alternative machines; the limit is %d", choices, MaxChoices)
	}
	if err := in.validateDetails(); err != nil {
		return err
	}
	if err := in.validatePrecedence(); err != nil {
		return err
	}
	if err := cmp.Or(in.validateKind(), in.validateSubdivision()); err != nil {
		return err
	}
	if in.Horizon() > MaxTotalTime {
		return fmt.Errorf("the durations, set-ups and release times add up to more than %s; use a larger unit of time", in.FormatTime(MaxTotalTime))
	}
	return nil
}

// validateJob's error completes a sentence about the job.
func (in *Instance) validateJob(job Job) error {
	switch {
	case len(job.Operations) == 0:
		return errors.New("has no operations")
	case job.Alternatives != nil && len(job.Alternatives) != len(job.Operations):
		return fmt.Errorf("has %d operations, but alternative machines for %d", len(job.Operations), len(job.Alternatives))
	case job.After != nil && len(job.After) != len(job.Operations):
		return fmt.Errorf("has %d operations, but predecessors for %d", len(job.Operations), len(job.After))
	case job.Release < 0:
		return fmt.Errorf("has the negative release time %s", in.FormatTime(job.Release))
	case job.Release > MaxTotalTime || job.Due != nil && (*job.Due > MaxTotalTime || *job.Due < -MaxTotalTime):
		return fmt.Errorf("has a release time or due date beyond %s; use a larger unit of time", in.FormatTime(MaxTotalTime))
	case job.Weight != nil && *job.Weight < 0:
		return fmt.Errorf("has the negative weight %s", formatDecimal(*job.Weight, in.WeightDecimals))
	case job.Weight != nil && *job.Weight > MaxTotalTime:
		return fmt.Errorf("has a weight above %s", formatDecimal(MaxTotalTime, in.WeightDecimals))
	}
	return nil
}

// validateOperation returns the operation's longest duration.
func (in *Instance) validateOperation(op Op, totalSoFar int64) (longest int64, err error) {
	var buffer [8]Choice
	choices := in.appendChoices(buffer[:0], op)
	for i, choice := range choices {
		switch {
		case choice.Machine == NoMachine && len(choices) > 1:
			return 0, errors.New(`"none" cannot be one of several machines`)
		case choice.Machine < NoMachine || choice.Machine >= len(in.Machines):
			return 0, fmt.Errorf("machine index %d is outside 0 to %d", choice.Machine, len(in.Machines)-1)
		case i > 0 && choice.Machine == choices[i-1].Machine:
			return 0, fmt.Errorf("the machine %s is given twice", in.MachineName(choice.Machine))
		case choice.Duration < 0:
			return 0, fmt.Errorf("the duration %s is negative", in.FormatTime(choice.Duration))
		case choice.Duration > MaxTotalTime-totalSoFar:
			return 0, fmt.Errorf("the durations add up to more than %s; use a larger unit of time", in.FormatTime(MaxTotalTime))
		}
		longest = max(longest, choice.Duration)
	}
	return longest, nil
}

func (in *Instance) validateDetails() error {
	if in.Details != nil && len(in.Details) != len(in.Machines) {
		return fmt.Errorf("the instance has %d machines, but details of %d", len(in.Machines), len(in.Details))
	}
	families := map[string]bool{}
	for machine, detail := range in.Details {
		if err := in.validateDetail(detail, families); err != nil {
			return fmt.Errorf("machine %s: %w", in.MachineName(machine), err)
		}
	}
	if len(families) > MaxFamilies {
		return fmt.Errorf("the set-ups name %d families; the limit is %d", len(families), MaxFamilies)
	}
	return nil
}

func (in *Instance) validateDetail(detail MachineDetail, families map[string]bool) error {
	if detail.Release < 0 || detail.Release > MaxTotalTime {
		return fmt.Errorf("the release time %s is outside 0 to %s", in.FormatTime(detail.Release), in.FormatTime(MaxTotalTime))
	}
	seen := map[[2]string]bool{}
	for _, setup := range detail.Setups {
		change := [2]string{setup.From, setup.To}
		switch {
		case setup.Time < 0 || setup.Time > MaxTotalTime:
			return fmt.Errorf("the set-up from %q to %q takes %s, which is outside 0 to %s",
				setup.From, setup.To, in.FormatTime(setup.Time), in.FormatTime(MaxTotalTime))
		case seen[change]:
			return fmt.Errorf("the set-up from %q to %q is given twice", setup.From, setup.To)
		}
		seen[change], families[setup.From], families[setup.To] = true, true, true
	}
	return nil
}
