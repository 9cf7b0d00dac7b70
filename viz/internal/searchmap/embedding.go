package searchmap

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"shoplab/solver"
	"shoplab/viz/internal/kit"
	"shoplab/viz/internal/scene"
)

// mostLandmarks bounds both the runs that make the plane and the members that stand for the elite.
const mostLandmarks = 64

// A placedRun is where one run lies.
type placedRun struct {
	at kit.Point
	// fromElite is its true mean distance from the elite's members, other than itself.
	fromElite float64
	value     int64
	elite     bool
	distances []float64 // to the landmarks
}

// An embedding is all that the map shows. Its plane depends on phase 1 alone, and so
// holds still while the settings of phase 2 move.
type embedding struct {
	edges   edges
	plane   *plane
	members []member
	phases  [][]placedRun
	// ghost is the last phase from before a change that left phase 1 alone, or nil.
	ghost []placedRun
}

// A member is one of the elite.
type member struct {
	run  *solver.Run
	arcs arcs
}

func newEmbedding(s *scene.Scene) *embedding {
	first := s.Result.Phases[0].Runs
	e := &embedding{edges: edgesOf(s.Result.Instance)}
	var landmarks []arcs
	for _, run := range first[:min(len(first), mostLandmarks)] {
		landmarks = append(landmarks, e.edges.arcsOf(run.Schedule, run.Machines))
	}
	e.plane = newPlane(landmarks)

	elite := ranked(first)[:s.Settings.EliteSize(len(first))]
	count := min(len(elite), mostLandmarks)
	for i := range count {
		run := &first[elite[i*len(elite)/count]]
		e.members = append(e.members, member{run, e.edges.arcsOf(run.Schedule, run.Machines)})
	}
	for _, phase := range s.Result.Phases {
		e.phases = append(e.phases, e.place(phase.Runs))
	}
	for _, run := range elite {
		e.phases[0][run].elite = true
	}
	if hasGhost(s) {
		e.ghost = e.place(s.Before.Phases[len(s.Before.Phases)-1].Runs)
	}
	return e
}

// ranked returns the indices of runs, the best first, as [solver.Result.Elite] takes them.
func ranked(runs []solver.Run) []int {
	return kit.SortedIndices(len(runs), func(a, b int) int { return cmp.Compare(runs[a].Value(), runs[b].Value()) })
}

// hasGhost is false after a change of phase 1, since the runs from before then had another elite and another plane.
func hasGhost(s *scene.Scene) bool {
	if s.Before == nil || len(s.Before.Phases) < 2 || s.Result.Settings.PhaseCount() < 2 {
		return false
	}
	return slices.EqualFunc(s.Before.Phases[0].Runs, s.Result.Phases[0].Runs, func(a, b solver.Run) bool {
		return a.Schedule.Equal(b.Schedule) && a.Machines.Equal(b.Machines)
	})
}

func (e *embedding) place(runs []solver.Run) []placedRun {
	placed := make([]placedRun, len(runs))
	for i := range runs {
		run := &runs[i]
		own := e.edges.arcsOf(run.Schedule, run.Machines)
		distances := e.plane.distancesOf(own)
		placed[i] = placedRun{
			at: e.plane.place(distances), fromElite: e.fromElite(run, own), value: run.Value(), distances: distances,
		}
	}
	return placed
}

func (e *embedding) fromElite(run *solver.Run, own arcs) float64 {
	sum, count := 0.0, 0
	for _, m := range e.members {
		if m.run != run {
			sum += own.distance(m.arcs)
			count++
		}
	}
	return sum / float64(max(count, 1))
}

// path places the steps that lead to a point. Each starts from the one after it,
// so that the path does not jump between places that fit equally well.
func (e *embedding) path(frames []*solver.Frame, end kit.Point) []kit.Point {
	points := append(make([]kit.Point, len(frames)), end)
	for i, frame := range slices.Backward(frames) {
		points[i] = e.plane.settle(points[i+1], e.distancesOf(frame))
	}
	return points
}

func (e *embedding) distancesOf(frame *solver.Frame) []float64 {
	return e.plane.distancesOf(e.edges.arcsOf(frame.Schedule, frame.Machines))
}

// explainedVariance returns how much of the variance in the distances between runs and landmarks the
// plane explains: r². It is NaN if those are all equal.
func (e *embedding) explainedVariance() float64 {
	var inPlane, inTruth []float64
	for phase, runs := range e.phases {
		for run, r := range runs {
			for landmark, distance := range r.distances {
				if phase > 0 || run != landmark {
					inPlane = append(inPlane, r.at.Distance(e.plane.places[landmark]))
					inTruth = append(inTruth, distance)
				}
			}
		}
	}
	if slices.Min(inTruth) == slices.Max(inTruth) {
		return math.NaN()
	}
	return math.Pow(stat.Correlation(inPlane, inTruth, nil), 2)
}

// differ reports whether some of the runs are not of the first run's schedule.
func differ(runs []placedRun) bool {
	return slices.ContainsFunc(runs, func(r placedRun) bool { return r.distances[0] > 0 })
}

// sampled reports whether some edges, or some runs of phase 1, stand for all.
func (e *embedding) sampled() bool { return e.edges.sampled || len(e.phases[0]) > mostLandmarks }

func meanFromElite(runs []placedRun) float64 {
	sum := 0.0
	for _, r := range runs {
		sum += r.fromElite
	}
	return sum / float64(len(runs))
}
