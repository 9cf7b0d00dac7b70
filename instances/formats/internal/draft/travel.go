package draft

import (
	"slices"
	"strconv"

	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// TravelBetween takes a square matrix for the times between machines that go by number.
// It fails for any other, whose values may be those of the operations.
func (s *Shop) TravelBetween(machines int, values []Value) bool {
	if len(values) != machines*machines {
		return false
	}
	name := func(m int) sheet.Cell { return sheet.Made("M" + strconv.Itoa(m+1)) }
	var travel []Setup
	for i, time := range values {
		if i/machines == i%machines && !isNoTime(time.Text) {
			return false
		}
		travel = append(travel, Setup{From: name(i / machines), To: name(i % machines), Time: time})
	}
	s.Travel = travel
	return true
}

// journeys returns the time that it takes to get to each operation. It leaves out all
// travel unless that depends on nothing but the fixed machines of one job.
func (r *routeBuilder) journeys() map[end]Value {
	if len(r.Travel) == 0 {
		return nil
	}
	for _, trip := range r.Travel {
		r.Use(trip.From, trip.To, trip.Time.Cell)
	}
	hasChoices := slices.ContainsFunc(r.rest, func(u use) bool { return u.further })
	crossesJobs := slices.ContainsFunc(r.arcs, func(a arc) bool { return !a.followsRoute() })
	if times := r.travelTimes(); times != nil && !hasChoices && !crossesJobs {
		if journeys, ok := r.along(times); ok {
			return journeys
		}
	}
	r.LeaveOutBecause(words.Travel, r.Travel[0].Time.Place, "Shoplab takes only between a job's fixed machines")
	return nil
}

// travelTimes is nil if the table names a place that is no machine, such as a store.
func (r *routeBuilder) travelTimes() map[[2]int]Value {
	numbers := map[string]int{}
	for m := range r.Machines {
		numbers[machineKey(r.MachineName(m))] = m
	}
	for i, u := range r.rest {
		numbers[machineKey(u.Machine.Text)] = r.machines[i]
	}
	times := map[[2]int]Value{}
	for _, trip := range r.Travel {
		from, knowsFrom := numbers[machineKey(trip.From.Text)]
		to, knowsTo := numbers[machineKey(trip.To.Text)]
		other, twice := times[[2]int{from, to}]
		if !knowsFrom || !knowsTo || twice && other.Text != trip.Time.Text {
			return nil
		}
		times[[2]int{from, to}] = trip.Time
	}
	return times
}

// along takes the way back for a way that is not given, and fails if neither is.
func (r *routeBuilder) along(times map[[2]int]Value) (journeys map[end]Value, ok bool) {
	journeys = map[end]Value{}
	i := 0
	for j, job := range r.Jobs {
		for step, op := range job.Ops {
			if op.NoMachine {
				continue
			}
			if i > 0 && r.rest[i-1].job == j {
				from, to := r.machines[i-1], r.machines[i]
				time, given := times[[2]int{from, to}]
				if !given {
					time = times[[2]int{to, from}]
				}
				if time.Text == "" && from != to {
					return nil, false
				}
				journeys[end{j, step}] = time
			}
			i++
		}
	}
	return journeys, true
}
