package worksheet

import (
	"strings"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/viz/internal/drawing"
	"shoplab/viz/internal/graph"
	"shoplab/viz/internal/phrase"
	"shoplab/viz/internal/shops"
)

// jobRules complete the sentence on what a schedule must heed.
var jobRules = map[instances.Kind]string{
	instances.Plain:       "a job's steps go in order.",
	instances.Open:        "so does a job, in any order.",
	instances.Permutation: "a job's steps go in order. All machines take the jobs in the same order.",
	instances.NoWait:      "a job's steps go in order, with no wait between them.",
	instances.Preemptive:  "a job may be interrupted and go on later, on one machine at a time.",
}

// describeTask asks for an optimal schedule.
func describeTask(d *drawing.Drawing) string {
	task := "Find the shortest schedule."
	if d.Objective != instances.Makespan {
		task = "Find the schedule with the least " + d.Objective.Noun() + "."
	}
	if d.Objective.Term() == instances.LateTerm {
		task = "Find the schedule with the fewest " + d.Objective.Noun() + "."
	}
	return task + " A machine does one operation at a time, and " + jobRules[d.In.Kind] + timingNotes(d.In)
}

func timingNotes(in *instances.Instance) string {
	return phrase.If(in.Parts().Waits, " A wait needs no machine.") +
		phrase.If(in.Parts().Setups, " A set-up begins once the machine is free and the job has arrived.")
}

// kindNotes are for an exercise, whose question names only the method.
var kindNotes = map[instances.Kind]string{
	instances.Open:        " A job's steps may go in any order, one at a time.",
	instances.Permutation: " All machines take the jobs in the same order.",
	instances.NoWait:      " No job may wait between its steps.",
	instances.Preemptive:  " A job may be interrupted, and go on later.",
}

// mostLinesOfDetails is more than the longest exercise takes.
const mostLinesOfDetails = 10

// describeExercise asks for a method's schedule: a sentence for the heading, and the rest.
func describeExercise(result *solver.Result) (task, details string) {
	task, details, _ = strings.Cut(result.Exercise(), ". ")
	in := result.Instance
	return task + ".", details + revisionNote(result) + kindNotes[in.Kind] + timingNotes(in) + machineKey(in)
}

// machineKey names the machines where the table's cells may be too narrow to.
func machineKey(in *instances.Instance) string {
	const roomySteps = 3
	var names []string
	for machine := range in.Machines {
		if short := phrase.MachineNames(in).Short(machine); short != in.MachineName(machine) {
			names = append(names, short+" is "+in.MachineName(machine))
		}
	}
	if names == nil || shops.MostSteps(in) <= roomySteps {
		return ""
	}
	return " " + phrase.Listed(names, "and") + "."
}

// questionCaptions say what to do in the graph and in the grid.
func questionCaptions(d *drawing.Drawing, net *graph.Chart) [2]string {
	captions := [2]string{"Give each machine edge a direction", "Draw the schedule, and mark its critical path"}
	switch {
	case d.In.Parts().Choices:
		captions[0] = "Choose the machines, and draw arcs for their orders"
	case d.In.Kind == instances.Open:
		captions[0] = "Draw arcs for your order on each machine and in each job"
	case net.EdgeCount() > mostEdgesOnPaper:
		captions[0] = "Draw arcs for your order on each machine"
	}
	if d.Objective != instances.Makespan {
		captions[1] = "Draw the schedule, and work out its " + d.Objective.Noun()
	}
	return captions
}
