package cli

import (
	"encoding/json"

	"shoplab/app/internal/labfile"
	"shoplab/instances"
	"shoplab/internal/decimal"
	"shoplab/solver"
	"shoplab/solver/experiment"
	"shoplab/solver/verify"
)

func valueJSON(in *instances.Instance, objective instances.Objective, value int64) json.Number {
	return json.Number(decimal.Plain(objective.Format(in, value)))
}

func valuesToJSON(in *instances.Instance, report verify.Report) valuesJSON {
	values := valuesJSON{}
	for objective, value := range report.Values {
		values[objective] = valueJSON(in, objective, value)
	}
	return values
}

// referenceOf includes what has been proved. The lab has a result.
func referenceOf(lab *labfile.Lab) solver.Reference { return lab.Result.Reference().With(lab.Proved) }

func resultToJSON(lab *labfile.Lab) *resultJSON {
	result := lab.Result
	in, objective, best := result.Instance, result.Settings.Objective, result.BestRun()
	j := &resultJSON{
		Seconds: result.Seconds(), Stopped: result.Stopped,
		Bound: valueJSON(in, objective, result.LowerBound), Proof: result.Proof,
		// A true or false has no room for the qualification of a shop that is not all of its file.
		Optimal:      best.Value() == referenceOf(lab).LowerBound && len(in.LeftOut) == 0,
		scheduleJSON: scheduleToJSON(in, objective, best),
	}
	if p := lab.Proved; p != nil && p.Objective == objective {
		j.Bound = valueJSON(in, objective, max(p.Bound, result.LowerBound))
		if p.Attained && len(in.LeftOut) == 0 {
			j.Optimum = j.Bound
		}
	}
	for _, phase := range result.Phases {
		p := phaseJSON{Commonalities: phase.Commonalities}
		for _, run := range phase.Runs {
			p.Values = append(p.Values, valueJSON(in, objective, run.Value()))
			p.Makespans = append(p.Makespans, timeJSON(in, run.Makespan))
			p.Iterations = append(p.Iterations, run.Iterations)
		}
		j.Phases = append(j.Phases, p)
	}
	return j
}

// scheduleToJSON takes its figures from the verifier.
func scheduleToJSON(in *instances.Instance, objective instances.Objective, run solver.Run) scheduleJSON {
	schedule, report, assigned := run.Schedule, run.Check(in), in.Assigned(run.Machines)
	j := scheduleJSON{
		Value: valueJSON(in, objective, report.Values[objective]), Values: valuesToJSON(in, report),
		Makespan: timeJSON(in, report.Makespan),
		Starts:   make([][]json.Number, len(schedule)), Machines: make([][]string, len(schedule)),
	}
	for job, starts := range schedule {
		j.Starts[job], j.Machines[job] = make([]json.Number, len(starts)), make([]string, len(starts))
		for step, start := range starts {
			j.Starts[job][step] = timeJSON(in, start)
			j.Machines[job][step] = in.MachineName(assigned.Jobs[job].Operations[step].Machine)
		}
	}
	for _, p := range run.Pieces {
		j.Pieces = append(j.Pieces, pieceJSON{
			Job: p.Job, Machine: in.MachineName(p.Machine), Start: timeJSON(in, p.Start), End: timeJSON(in, p.End),
		})
	}
	return j
}

func logBookToJSON(book *experiment.LogBook) (lines []logLineJSON) {
	for _, line := range book.Lines {
		j := logLineJSON{line.Name, valuesJSON{}, []instances.Objective{}}
		for column, objective := range book.Objectives {
			j.Values[objective] = valueJSON(book.Instance, objective, line.Values[column])
			if line.Best[column] {
				j.BestFor = append(j.BestFor, objective)
			}
		}
		lines = append(lines, j)
	}
	return lines
}
