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

// A spot is where one run lies.
type spot struct {
	at kit.Point
	// fromElite is its true mean distance from the elite's members, other than itself.
	fromElite float64
	value     int64
	elite     bool
	distances []float64 // to the landmarks
}

// A survey is all that the map shows. Its plane depends on phase 1 alone, and so
// holds still while the settings of phase 2 move.
type survey struct {
	edges   edges
	plane   *plane
	members []member
	phases  [][]spot
	// ghost is the last phase from before a change that left phase 1 alone, or nil.
	ghost []spot
}

// A member is one of the elite.
type member struct {
	run  *solver.Run
	arcs arcs
}

func newSurvey(s *scene.Scene) *survey {
	first := s.Result.Phases[0].Runs
	v := &survey{edges: edgesOf(s.Result.Instance)}
	var landmarks []arcs
	for _, run := range first[:min(len(first), mostLandmarks)] {
		landmarks = append(landmarks, v.edges.arcsOf(run.Schedule, run.Machines))
	}
	v.plane = newPlane(landmarks)

	elite := ranked(first)[:s.Settings.EliteSize(len(first))]
	count := min(len(elite), mostLandmarks)
	for i := range count {
		run := &first[elite[i*len(elite)/count]]
		v.members = append(v.members, member{run, v.edges.arcsOf(run.Schedule, run.Machines)})
	}
	for _, phase := range s.Result.Phases {
		v.phases = append(v.phases, v.spots(phase.Runs))
	}
	for _, run := range elite {
		v.phases[0][run].elite = true
	}
	if hasGhost(s) {
		v.ghost = v.spots(s.Before.Phases[len(s.Before.Phases)-1].Runs)
	}
	return v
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

func (v *survey) spots(runs []solver.Run) []spot {
	spots := make([]spot, len(runs))
	for i := range runs {
		run := &runs[i]
		own := v.edges.arcsOf(run.Schedule, run.Machines)
		distances := v.plane.distancesOf(own)
		spots[i] = spot{
			at: v.plane.place(distances), fromElite: v.fromElite(run, own), value: run.Value(), distances: distances,
		}
	}
	return spots
}

func (v *survey) fromElite(run *solver.Run, own arcs) float64 {
	sum, count := 0.0, 0
	for _, m := range v.members {
		if m.run != run {
			sum, count = sum+own.distance(m.arcs), count+1
		}
	}
	return sum / float64(max(count, 1))
}

// path places the steps that lead to a point. Each starts from the one after it,
// so that the path does not jump between places that fit equally well.
func (v *survey) path(frames []*solver.Frame, end kit.Point) []kit.Point {
	points := append(make([]kit.Point, len(frames)), end)
	for i, frame := range slices.Backward(frames) {
		points[i] = v.plane.settle(points[i+1], v.distancesOf(frame))
	}
	return points
}

func (v *survey) distancesOf(frame *solver.Frame) []float64 {
	return v.plane.distancesOf(v.edges.arcsOf(frame.Schedule, frame.Machines))
}

// kept returns how much of the variance in the distances between runs and landmarks the
// plane explains: r². It is NaN if those are all equal.
func (v *survey) kept() float64 {
	var inPlane, inTruth []float64
	for phase, spots := range v.phases {
		for run, s := range spots {
			for landmark, distance := range s.distances {
				if phase > 0 || run != landmark {
					inPlane = append(inPlane, s.at.Distance(v.plane.places[landmark]))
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

// differ reports whether some of the spots are not of the first run's schedule.
func differ(spots []spot) bool {
	return slices.ContainsFunc(spots, func(s spot) bool { return s.distances[0] > 0 })
}

// sampled reports whether some edges, or some runs of phase 1, stand for all.
func (v *survey) sampled() bool { return v.edges.sampled || len(v.phases[0]) > mostLandmarks }

func meanFromElite(spots []spot) float64 {
	sum := 0.0
	for _, s := range spots {
		sum += s.fromElite
	}
	return sum / float64(len(spots))
}
