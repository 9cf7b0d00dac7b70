package solver

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/phrase"
)

// CPM is the critical path method, for a shop with no machines. [NewNetwork] has its table.
const CPM Method = "cpm"

func cpmRow() methodRow {
	return methodRow{
		name: CPM, title: "Critical path method", group: textbookGroup, traits: added | forPrecedence, unit: "step",
		help:   "For a project: a forward pass gives the earliest times, and a backward pass the latest and the slack.",
		remark: "Every activity starts as early as it can. Those without slack are critical.",
		knows:  parts.JobTerms | parts.Network, suits: needsProject,
		solve: solveByCPM, replay: replayCPM,
	}
}

func needsProject(in *instances.Instance, _ instances.Objective) string {
	if !in.IsProject() {
		return "needs a project, where no operation has a machine"
	}
	return ""
}

// solveByCPM is optimal under every objective, since none gains from a later end.
func solveByCPM(_ context.Context, s *search) {
	s.beginPhase(1)
	run := s.runOf(earliest(s.shop), 2*s.shop.Ops(), AtBound)
	s.prove(run.Value())
	s.record(run)
}

// cpmReplay has a step for each activity of Network.Order, and then one for each on the way back.
type cpmReplay struct {
	construction
	analysis *Analysis
	network  *Network
}

func replayCPM(ctx context.Context, result *Result, _, _ int) (Replay, error) {
	r := cpmReplay{construction: newConstruction(result)}
	r.steps, r.analysis = 2*r.shop.Ops(), analyze(r.shop, earliest(r.shop), nil)
	r.network = networkOf(r.shop, r.analysis)
	return r, ctx.Err()
}

func (r cpmReplay) Frame(ctx context.Context, step int) (*Frame, error) {
	f, _ := r.emptyFrame(step)
	n, count := r.network, len(r.network.Order)
	for _, i := range n.Order[:min(f.Step, count)] {
		activity := &n.Activities[i]
		f.Schedule[activity.Op.Job][activity.Op.Step] = activity.EarliestStart
	}
	if f.Step >= count {
		f.Analysis, f.Best = r.analysis, r.analysis.Value
	}
	switch {
	case f.Step == 0:
		f.Text = "Only the durations are known. The forward pass finds each earliest start (ES) and finish (EF)."
	case f.Step <= count:
		activity := n.Activities[n.Order[f.Step-1]]
		f.Chosen, f.Text = &activity.Op, n.forwardText(activity)
	default:
		activity := n.Activities[n.Order[r.steps-f.Step]]
		f.Chosen, f.Text = &activity.Op, n.backwardText(activity)
	}
	if f.Step == count {
		f.Text += " The project ends at " + n.Instance.FormatTime(n.Makespan) + "."
	}
	return f, ctx.Err()
}

func (n *Network) forwardText(a Activity) string {
	in, format := n.Instance, n.Instance.FormatTime
	var finishes []int64
	for _, pred := range a.Predecessors {
		finishes = append(finishes, n.Activities[pred].EarliestFinish)
	}
	reason := "waits for nothing"
	if len(finishes) > 0 {
		reason = "comes after " + n.names(a.Predecessors)
	}
	if release := in.Jobs[a.Op.Job].Release; release > 0 && a.Op.Step == 0 {
		reason, finishes = reason+" and is released at "+format(release), append(finishes, release)
	}
	return fmt.Sprintf("Forward: %s %s, so ES = %s, and EF = %s + %s = %s.",
		in.OpName(a.Op), reason, n.choice("max", finishes, a.EarliestStart),
		format(a.EarliestStart), format(a.Duration()), format(a.EarliestFinish))
}

func (n *Network) backwardText(a Activity) string {
	format := n.Instance.FormatTime
	var starts []int64
	var reasons []string
	for _, succ := range a.Successors {
		starts = append(starts, n.Activities[succ].LatestStart)
	}
	if len(starts) > 0 {
		reasons = append(reasons, "comes before "+n.names(a.Successors))
	}
	if !slices.Contains(starts, a.LatestFinish) {
		reasons, starts = append(reasons, n.ownLimit(a)), append(starts, a.LatestFinish)
	}
	verdict := "."
	if a.Critical() {
		verdict = ": critical."
	}
	return fmt.Sprintf("Backward: %s %s, so LF = %s, and LS = %s − %s = %s. Slack = %s − %s = %s%s",
		n.Instance.OpName(a.Op), strings.Join(reasons, " and "), n.choice("min", starts, a.LatestFinish),
		format(a.LatestFinish), format(a.Duration()), format(a.LatestStart),
		format(a.LatestStart), format(a.EarliestStart), format(a.Slack()), verdict)
}

// ownLimit explains a latest finish that no successor does.
func (n *Network) ownLimit(a Activity) string {
	if n.Objective == instances.Makespan || a.LatestFinish == n.Makespan {
		return "must finish by the project's end"
	}
	return "would add to the " + n.Objective.Noun() + " after " + n.Instance.FormatTime(a.LatestFinish)
}

func (n *Network) names(activities []int) string {
	return phrase.FirstFew(len(activities), func(i int) string { return n.Name(activities[i]) })
}

// choice writes a calculation such as "max(3, 5) = 5", or just its result if there is no choice.
func (n *Network) choice(function string, times []int64, result int64) string {
	const mostWritten = 6
	if len(times) < 2 {
		return n.Instance.FormatTime(result)
	}
	var written []string
	for _, time := range times[:min(len(times), mostWritten)] {
		written = append(written, n.Instance.FormatTime(time))
	}
	if len(times) > mostWritten {
		written = append(written, "…")
	}
	return function + "(" + strings.Join(written, ", ") + ") = " + n.Instance.FormatTime(result)
}
