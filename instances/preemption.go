package instances

import (
	"errors"
	"fmt"
)

// A Piece is a stretch of time for which a job of a [Preemptive] shop runs on a machine.
type Piece struct {
	Job     int   `json:"job"`
	Machine int   `json:"machine"`
	Start   int64 `json:"start"`
	End     int64 `json:"end"`
}

func lacksForPreemption(in *Instance) string {
	const needs = "needs one machine or equal machines, but "
	switch has := in.Parts(); {
	case has.Setups:
		return "takes no set-ups"
	case has.Waits:
		return needs + "this one has operations without a machine"
	}
	for j, job := range in.Jobs {
		if count := len(job.Operations); count > 1 {
			return fmt.Sprintf("needs one operation to a job, but %s has %d", in.JobName(j), count)
		}
		if 1+len(job.alternatives(0)) < len(in.Machines) {
			return needs + in.JobName(j) + " cannot run on every machine"
		}
		for _, choice := range job.alternatives(0) {
			if choice.Duration != job.Operations[0].Duration {
				return needs + in.JobName(j) + " is quicker on some than on others"
			}
		}
	}
	return ""
}

// subdivisionNeeded is what keeps the shop's times exact: m machines share their work in m-ths.
func (in *Instance) subdivisionNeeded() int64 {
	if in.Kind == Preemptive && len(in.Machines) > 1 {
		return int64(len(in.Machines))
	}
	return 0
}

func (in *Instance) validateSubdivision() error {
	whole := true
	if in.Subdivision > 0 {
		in.eachTime(func(time *int64) { whole = whole && *time%in.Subdivision == 0 })
	}
	if in.Subdivision != in.subdivisionNeeded() || !whole {
		return errors.New("the instance's subdivision of time does not fit it; give a shop its kind with As")
	}
	return nil
}

// resubdivided returns the shop with the subdivision that it needs, and the same times.
func (in *Instance) resubdivided() (*Instance, error) {
	if in.Subdivision == in.subdivisionNeeded() {
		return in, nil
	}
	other, fits := in.Clone(), true
	other.Subdivision = in.subdivisionNeeded()
	from, to := max(in.Subdivision, 1), max(other.Subdivision, 1)
	other.eachTime(func(time *int64) {
		fits = fits && max(*time, -*time)/from <= MaxTotalTime/to
		*time = *time / from * to
	})
	if !fits || other.Horizon() > MaxTotalTime {
		return nil, fmt.Errorf("the times are too long to share exactly among %d machines; use a larger unit of time", to)
	}
	return other, nil
}

func (in *Instance) eachTime(visit func(*int64)) {
	for j := range in.Jobs {
		job := &in.Jobs[j]
		visit(&job.Release)
		if job.Due != nil {
			visit(job.Due)
		}
		for step := range job.Operations {
			visit(&job.Operations[step].Duration)
			for i := range job.alternatives(step) {
				visit(&job.Alternatives[step][i].Duration)
			}
		}
	}
	for machine := range in.Details {
		visit(&in.Details[machine].Release)
	}
}

// changedAsPlain makes a change to a pre-emptive shop in the ticks of its file.
func (in *Instance) changedAsPlain(change func(*Instance) (*Instance, error)) (*Instance, error) {
	plain, err := in.As(Plain)
	if err == nil {
		plain, err = change(plain)
	}
	if err != nil {
		return nil, err
	}
	return plain.As(in.Kind)
}
