package searchmap

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat/mds"

	"shoplab/internal/pause"
	"shoplab/viz/internal/kit"
)

// A point has settled after so many steps, or one so short that the eye cannot tell.
const settlingSteps, shortestStep = 50, 1e-4

// A plane has a place for each of some schedules, its landmarks, and finds one for any other.
//
// Classical scaling gives the landmarks their first places. But it is a projection, which
// keeps the spread of the landmarks and loses that of any other schedule, so it would show
// phase 2 drawn inwards even without penalties. Hence every point then settles where its
// distances to the landmarks are truest, by one rule for all: stress majorisation.
type plane struct {
	landmarks []arcs
	places    []kit.Point
}

func newPlane(landmarks []arcs) *plane {
	p := &plane{landmarks: landmarks}
	distances := make([][]float64, len(landmarks))
	for i, landmark := range landmarks {
		distances[i] = p.distancesOf(landmark)
	}
	p.places = classicalScaling(distances)
	for range settlingSteps {
		pause.IfDue()
		for i, place := range p.places {
			p.places[i] = p.improve(place, distances[i])
		}
	}
	return p
}

// classicalScaling puts the first point at the top left, since the signs of its axes are arbitrary.
func classicalScaling(distances [][]float64) []kit.Point {
	places := make([]kit.Point, len(distances))
	var coordinates mat.Dense
	dimensions, _ := mds.TorgersonScaling(&coordinates, nil, mat.NewSymDense(len(places), slices.Concat(distances...)))
	along := func(axis, point int) float64 {
		if axis >= dimensions {
			return 0
		}
		return -coordinates.At(point, axis) * math.Copysign(1, coordinates.At(0, axis))
	}
	for i := range places {
		places[i] = kit.Pt(along(0, i), along(1, i))
	}
	return places
}

// distancesOf returns those from a schedule to the landmarks.
func (p *plane) distancesOf(schedule arcs) []float64 {
	pause.IfDue()
	distances := make([]float64, len(p.landmarks))
	for i, landmark := range p.landmarks {
		distances[i] = schedule.distance(landmark)
	}
	return distances
}

// place returns where a schedule lies. It starts from the most similar landmark.
func (p *plane) place(distances []float64) kit.Point {
	return p.settle(p.places[slices.Index(distances, slices.Min(distances))], distances)
}

func (p *plane) settle(at kit.Point, distances []float64) kit.Point {
	for range settlingSteps {
		before := at
		at = p.improve(at, distances)
		if at.Distance(before) < shortestStep {
			break
		}
	}
	return at
}

// improve is Guttman's transform: each landmark would have the point at its true
// distance, in the direction in which it lies now, and it goes to the mean of those.
func (p *plane) improve(at kit.Point, distances []float64) kit.Point {
	var sum kit.Point
	for i, landmark := range p.places {
		wanted := landmark.Add(0, distances[i]) // any direction will do for a point on top of it
		if at != landmark {
			wanted = landmark.Towards(at, distances[i])
		}
		sum = sum.Add(wanted.X, wanted.Y)
	}
	count := float64(len(p.places))
	return kit.Pt(sum.X/count, sum.Y/count)
}
