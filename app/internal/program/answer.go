package program

import (
	"bytes"
	"cmp"
	"encoding/json"
	"errors"
	"fmt"
	"math"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/solver"
)

// jsonAnswer counts as jsonShop does. Nothing is guessed, as it would be in a file made by hand.
type jsonAnswer struct {
	// Orders has each machine's jobs.
	Orders [][]*int `json:"orders"`
	// Starts and Machines have a row for each job.
	Starts   [][]*float64 `json:"starts"`
	Machines [][]*int     `json:"machines"`
	Pieces   []jsonPiece  `json:"pieces"`
}

type jsonPiece struct {
	Job     *int     `json:"job"`
	Machine int      `json:"machine"`
	Start   *float64 `json:"start"`
	End     *float64 `json:"end"`
}

var errNoAnswer = errors.New(`it wrote no ` + answerFile + `, and printed no JSON with "orders", "starts" or "pieces"`)

// readJSON takes the last object that begins a line, so that a program may print other things too.
func readJSON(in *instances.Instance, printed []byte) (solver.ProgramAnswer, error) {
	printed = bytes.TrimSpace(bytes.TrimPrefix(printed, []byte("\ufeff")))
	printed = printed[bytes.LastIndex(printed, []byte("\n{"))+1:]
	if !bytes.HasPrefix(printed, []byte("{")) {
		return solver.ProgramAnswer{}, errNoAnswer
	}
	var a jsonAnswer
	err := json.NewDecoder(bytes.NewReader(printed)).Decode(&a)
	if misfit, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return solver.ProgramAnswer{}, fmt.Errorf("in its answer, %q has a JSON %.40s where none belongs; "+
			`the form is {"orders": [[1, 0], [0, 1]]} or {"starts": [[0, 3], [0, 4]]}`, misfit.Field, misfit.Value)
	}
	switch {
	case err != nil:
		return solver.ProgramAnswer{}, fmt.Errorf("its answer is not JSON: %w", err)
	case a.Pieces != nil:
		return a.pieces(in)
	case a.Starts != nil:
		return a.starts(in)
	case a.Orders != nil:
		return a.orders(in)
	}
	return solver.ProgramAnswer{}, errNoAnswer
}

func (a jsonAnswer) orders(in *instances.Instance) (solver.ProgramAnswer, error) {
	orders := make([][]int, len(a.Orders))
	for m, jobs := range a.Orders {
		for _, job := range jobs {
			if job == nil {
				return solver.ProgramAnswer{}, fmt.Errorf("orders[%d] has a null", m)
			}
			orders[m] = append(orders[m], *job)
		}
	}
	return answerOf(formats.PlayOrders(in, orders))
}

// starts leaves it to the verifier whether the rows fit the shop.
func (a jsonAnswer) starts(in *instances.Instance) (answer solver.ProgramAnswer, err error) {
	answer.Schedule = make(solver.Schedule, len(a.Starts))
	for j, row := range a.Starts {
		answer.Schedule[j] = make([]int64, len(row))
		for step, start := range row {
			answer.Schedule[j][step], err = ticks(in, start)
			if err != nil {
				return answer, fmt.Errorf("starts[%d][%d] %w", j, step, err)
			}
		}
	}
	for j, row := range a.Machines {
		answer.Machines = append(answer.Machines, make([]int, len(row)))
		for step, machine := range row {
			answer.Machines[j][step] = *cmp.Or(machine, new(instances.NoMachine))
		}
	}
	if answer.Machines == nil && in.Parts().Choices {
		answer.Machines = ownMachines(in)
	}
	if in.Kind == instances.Preemptive {
		return unbroken(in, answer)
	}
	return answer, nil
}

func ownMachines(in *instances.Instance) instances.Assignment {
	machines := make(instances.Assignment, len(in.Jobs))
	for j, job := range in.Jobs {
		for _, op := range job.Operations {
			machines[j] = append(machines[j], op.Machine)
		}
	}
	return machines
}

// unbroken makes one piece of each job.
func unbroken(in *instances.Instance, whole solver.ProgramAnswer) (cut solver.ProgramAnswer, err error) {
	if whole.Machines == nil {
		whole.Machines = ownMachines(in)
	}
	hasRows := len(whole.Schedule) == len(in.Jobs) && len(whole.Machines) == len(in.Jobs)
	for j, job := range in.Jobs {
		if !hasRows || len(whole.Schedule[j]) != 1 || len(whole.Machines[j]) != 1 {
			return cut, errors.New(`its answer needs one start and one machine for each job, or else "pieces"`)
		}
		start := whole.Schedule[j][0]
		cut.Pieces = append(cut.Pieces, instances.Piece{
			Job: j, Machine: whole.Machines[j][0], Start: start, End: start + job.Operations[0].Duration,
		})
	}
	return cut, nil
}

func (a jsonAnswer) pieces(in *instances.Instance) (answer solver.ProgramAnswer, err error) {
	answer.Pieces = make([]instances.Piece, len(a.Pieces))
	for i, given := range a.Pieces {
		if given.Job == nil {
			return answer, fmt.Errorf("the job of pieces[%d] is missing", i)
		}
		piece := &answer.Pieces[i]
		piece.Job, piece.Machine = *given.Job, given.Machine
		piece.Start, err = ticks(in, given.Start)
		if err != nil {
			return answer, fmt.Errorf("the start of pieces[%d] %w", i, err)
		}
		piece.End, err = ticks(in, given.End)
		if err != nil {
			return answer, fmt.Errorf("the end of pieces[%d] %w", i, err)
		}
	}
	return answer, nil
}

// ticks forgives the slips of floating point, as in 0.1 + 0.2.
func ticks(in *instances.Instance, time *float64) (int64, error) {
	const slip = 0.01
	if time == nil {
		return 0, errors.New("is missing")
	}
	exact := *time * float64(in.TicksPerUnit())
	switch {
	case math.Abs(exact) > float64(instances.MaxTotalTime):
		return 0, fmt.Errorf("is %g, which is too large", *time)
	case math.Abs(exact-math.Round(exact)) > slip:
		return 0, fmt.Errorf("is %g, but this shop's times are multiples of %s", *time, in.FormatTime(1))
	}
	return int64(math.Round(exact)), nil
}

func answerOf(schedule *formats.Schedule, err error) (solver.ProgramAnswer, error) {
	if err != nil {
		return solver.ProgramAnswer{}, err
	}
	if len(schedule.Misstated) > 0 {
		return solver.ProgramAnswer{}, errors.New(schedule.Misstated[0].Message)
	}
	return solver.ProgramAnswer{Schedule: schedule.Starts, Machines: schedule.Machines, Pieces: schedule.Pieces}, nil
}
