package solver

import (
	"context"
	"fmt"
	"math"
	"strconv"

	"shoplab/internal/pause"
	"shoplab/solver/internal/anneal"
	"shoplab/solver/internal/bounds"
	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/graph"
	"shoplab/solver/internal/phrase"
)

// checkpoints is how many places a replay remembers to go back to.
const checkpoints = 64

// annealingReplay drives the real annealer from the run's own random stream.
type annealingReplay struct {
	annealing
	elite   *Elite // nil in phase 1
	guide   guidance
	run     anneal.Run
	steps   int
	spacing int
	saved   []func() // saved[i] goes back to iteration i × spacing
}

func replayAnnealing(ctx context.Context, result *Result, phase, index int) (Replay, error) {
	settings, run := result.Settings.filled(), result.Phases[phase].Runs[index]
	shop := general.NewShop(result.Instance, settings.Objective)
	// A proof may have raised the result's bound since; the run knew only this one.
	r := &annealingReplay{
		annealing: newAnnealing(shop, settings, bounds.Best(shop)),
		steps:     run.Iterations, spacing: run.Iterations/checkpoints + 1,
	}
	if phase > 0 {
		r.elite = newElite(ctx, shop, result.Phases[phase-1], settings.EliteShare)
		r.guide = settings.guidance(ctx, r.elite)
	}
	from := givenStart(shop, result.From, result.FromMachines)
	start, source := startOf(ctx, shop, settings, from, r.guide, phase, run.Number)
	r.run = r.begin(start, source, r.guide)
	r.saved = append(r.saved, r.run.Checkpoint())
	return r, ctx.Err()
}

func (r *annealingReplay) Steps() int { return r.steps }

func (r *annealingReplay) iteration() int { return r.run.Standing().Iteration }

func (r *annealingReplay) seek(ctx context.Context, iteration int) error {
	nearest := min(iteration/r.spacing, len(r.saved)-1)
	if r.iteration() > iteration || r.iteration() < nearest*r.spacing {
		r.saved[nearest]()
	}
	for r.iteration() < iteration && !r.run.Ended() && pause.Err(ctx) == nil {
		next := len(r.saved) * r.spacing
		r.runTo(ctx, r.run, min(next, iteration))
		if r.iteration() == next {
			r.saved = append(r.saved, r.run.Checkpoint())
		}
	}
	return ctx.Err()
}

func (r *annealingReplay) Frame(ctx context.Context, step int) (*Frame, error) {
	step = min(max(step, 0), r.steps)
	if err := r.seek(ctx, max(step-1, 0)); err != nil {
		return nil, err
	}
	before, trial := r.run.Standing(), general.New(r.shop, r.run.Current())
	if err := r.seek(ctx, step); err != nil {
		return nil, err
	}
	now, analysis := r.run.Standing(), analyze(r.shop, r.run.Current(), r.run.Path())
	cooled := r.params.Cooling.StepOf(now.Iteration)
	f := &Frame{
		Step: step, Schedule: analysis.Schedule, Machines: analysis.Assignment, Analysis: analysis,
		T: cooled.T, Best: now.Best, Taken: now.Taken > before.Taken,
	}
	in, objective := r.shop.Instance, r.shop.Objective
	if now.Iteration == before.Iteration {
		f.Text = fmt.Sprintf("The run starts from a schedule of %s %s.", objective.Noun(), objective.Format(in, analysis.Value))
		return f, nil
	}
	newBest := now.Best < before.Best
	if in.Kind.OneOrder() {
		r.tellShift(f, trial, now.Shift, cooled.PenaltyScale, newBest)
	} else {
		r.tellMove(f, trial, now, cooled.PenaltyScale, newBest)
	}
	return f, nil
}

// tellMove completes the frame of a step that proposed to move an operation. trial has the schedule before it.
func (r *annealingReplay) tellMove(f *Frame, trial *general.Graph, now anneal.Progress, scale float64, newBest bool) {
	in, move := r.shop.Instance, now.Transfer
	if move.Op == graph.None {
		move = trial.Swap(now.Proposed.First)
	}
	from, value := int(trial.MachineOf(move.Op)), trial.Value()
	unmoved := general.New(r.shop, trial.Solution())
	change, possible := r.guide.penalties.Apply(trial, move)
	f.Change, f.PenaltyChange = trial.Value()-value, r.guide.penalties.Ticks(change)*scale
	op := r.shop.Name(move.Op)
	if int(move.Machine) == from || move.ChangesRoute() { // a leap, too, turns the arc that was drawn
		arc := Arc{r.shop.Name(now.Proposed.First), r.shop.Name(now.Proposed.Second)}
		f.Swap = &Swap{arc, trial.Makespan(), trial.Value()}
	} else {
		f.Transfer = &Transfer{op, from, int(move.Machine), trial.Value()}
	}
	switch {
	case move.ChangesRoute():
		f.Text = swapInJobText(r.shop, move)
	case now.Transfer.Op == graph.None:
		f.Text = fmt.Sprintf("Swap %s and %s on %s: ", in.JobName(op.Job), in.JobName(f.Swap.To.Job), in.MachineName(from))
	default:
		f.Text = fmt.Sprintf("Move %s %s: ", in.JobName(op.Job), r.destination(move, from))
	}
	if possible {
		touches := r.guide.penalties.Touched(unmoved, trial, move.Op)
		f.Text += r.judge(f, r.nameTouches(touches, scale), newBest)
	} else {
		f.Text += "it would close a cycle: refused."
	}
}

// destination words where a move other than a swap takes an operation.
func (r *annealingReplay) destination(move general.Move, from int) string {
	in := r.shop.Instance
	switch to := int(move.Machine); {
	case to != from:
		return "from " + in.MachineName(from) + " to " + in.MachineName(to)
	case move.After == graph.None:
		return "to the front of " + in.MachineName(to)
	default:
		return "to just after " + in.JobName(int(r.shop.Job[move.After])) + " on " + in.MachineName(to)
	}
}

// nameTouches words what a move does to the commonalities, as in ", restores J2 before J3 (−10)".
func (r *annealingReplay) nameTouches(touches []commonality.Touch, scale float64) (text string) {
	const mostNamed = 2
	in := r.shop.Instance
	price := func(change commonality.Weight) string {
		return signedPenalty(r.shop.Objective.Units(in, r.guide.penalties.Ticks(change)*scale))
	}
	var rest commonality.Weight
	for i, touch := range touches {
		if i >= mostNamed {
			rest += touch.Change
			continue
		}
		verb := "breaks"
		if touch.Change < 0 {
			verb = "restores"
		}
		c := r.elite.commonality(commonality.Mined{Element: touch.Element}, commonality.Rules{})
		text += fmt.Sprintf(", %s %s (%s)", verb, c.Brief(in), price(touch.Change))
	}
	if len(touches) > mostNamed {
		text += fmt.Sprintf(", changes %d more (%s)", len(touches)-mostNamed, price(rest))
	}
	return text
}

// signedPenalty has three digits, or all those before the point.
func signedPenalty(penalty float64) string {
	digits := fmt.Sprintf("%.3g", math.Abs(penalty))
	if math.Abs(penalty) >= 100 {
		digits = strconv.FormatFloat(math.Abs(penalty), 'f', 0, 64)
	}
	if penalty < 0 {
		return "−" + digits
	}
	return "+" + digits
}

// judge words a move's effect, and what became of it.
func (r *annealingReplay) judge(f *Frame, touched string, newBest bool) string {
	in, objective := r.shop.Instance, r.shop.Objective
	change := phrase.WithMinus(objective.Format(in, f.Change))
	if f.Change >= 0 {
		change = "+" + change
	}
	change = objective.Noun() + " " + change
	verdict, worse := "refused", float64(f.Change)+f.PenaltyChange > 0
	switch {
	case newBest:
		verdict = "taken, a new best"
	case f.Taken && worse:
		verdict = "taken although worse"
	case f.Taken:
		verdict = "taken"
	case !worse && r.guide.fixed != nil && f.Transfer != nil:
		verdict = "refused, since it breaks a fixed commonality"
	}
	return fmt.Sprintf("%s%s, t = %.3g: %s.", change, touched, f.T, verdict)
}

func (r *annealingReplay) NextImprovement(ctx context.Context, after int) (int, error) {
	err := r.seek(ctx, min(max(after, 0), r.steps))
	best := r.run.Standing().Best
	for err == nil && r.run.Standing().Best == best {
		if r.iteration() >= r.steps || r.run.Ended() {
			return r.steps, nil
		}
		err = r.seek(ctx, r.iteration()+1)
	}
	return r.iteration(), err
}
