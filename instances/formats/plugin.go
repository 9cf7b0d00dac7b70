package formats

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/lekin"
	"shoplab/instances/formats/internal/timetable"
	"shoplab/internal/parts"
)

// PlugInFiles are a shop as LEKIN hands it to a plug-in.
type PlugInFiles struct {
	// Machines is _user.mch, and Jobs is _user.job.
	Machines, Jobs []byte

	shop, numbered *instances.Instance
	// own has the shop's machine for each of the numbered one's.
	own []int
}

// ForPlugIn writes a valid shop for one of LEKIN's plug-ins, or says why their files cannot hold it.
func ForPlugIn(in *instances.Instance, objective instances.Objective) (*PlugInFiles, error) {
	undated := func(job instances.Job) bool { return job.Due == nil }
	switch unknown := (beyondRoutes | parts.Choices).Unknown(in.Parts()); {
	case unknown&anyKind != 0:
		return nil, fmt.Errorf("LEKIN's files cannot hold a shop of the kind %s", in.Kind)
	case unknown != 0:
		return nil, fmt.Errorf("LEKIN's files cannot hold %s", strings.Join(unknown.Names(), " or "))
	case in.Decimals > 0, objective.Weighted() && in.WeightDecimals > 0:
		return nil, errors.New("LEKIN's files cannot hold decimals")
	case objective.NeedsDueDates() && slices.ContainsFunc(in.Jobs, undated):
		return nil, errors.New("LEKIN's files cannot hold a job without a due date")
	}
	fit, err := lekin.Fit(in)
	if err != nil {
		return nil, err
	}
	files, names := &PlugInFiles{shop: in, numbered: fit}, lekin.Spell(len(in.Machines), in.MachineName)
	for _, name := range fit.Machines {
		files.own = append(files.own, slices.Index(names, name))
	}
	lekin.NumberNames(fit)
	files.Machines, files.Jobs = lekin.PlugInMachines(fit), lekin.PlugInJobs(fit, objective.Weighted())
	return files, nil
}

// ReadAnswer reads the first schedule of a plug-in's _user.seq.
func (f *PlugInFiles) ReadAnswer(data []byte) (*Schedule, error) {
	c := draft.NewContext("")
	read, err := f.readAnswer(c, data)
	if err != nil {
		return nil, explain(c, "_user.seq", err)
	}
	read.Instance = f.shop
	for _, row := range read.Machines {
		for step, machine := range row {
			row[step] = f.own[machine]
		}
	}
	return newSchedule("", read, c.Notes), nil
}

func (f *PlugInFiles) readAnswer(c *draft.Context, data []byte) (*timetable.Timetable, error) {
	text, _, err := open(c, data)
	if err != nil {
		return nil, err
	}
	list, err := lekin.ReadSchedules(text)
	if err != nil {
		return nil, err
	}
	if len(list) == 0 {
		return nil, errors.New(`it has no line that begins with "Schedule:"`)
	}
	if err := lekin.PadNames(f.numbered, list[0]); err != nil {
		return nil, err
	}
	read, err := timetable.FromLEKIN(c, f.numbered, list[0])
	if err == nil && read.Instance != f.numbered {
		return nil, errors.New("its times have decimals, and the shop's have none")
	}
	return read, err
}

// PlayOrders returns the schedule of a valid shop in which each machine takes its
// jobs, counted from 0, in the given order and as early as it can.
func PlayOrders(in *instances.Instance, orders [][]int) (*Schedule, error) {
	read, err := timetable.FromNumbers(in, orders)
	if err != nil {
		return nil, explain(draft.NewContext(""), "orders", err)
	}
	return newSchedule("", read, nil), nil
}
