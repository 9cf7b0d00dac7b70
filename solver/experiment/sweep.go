package experiment

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
)

// A SweepPlan varies one setting for a curve, or two for a heat map. Every point
// is solved with the same seeds: that of Settings, plus 0, 1000, 2000 and so on.
type SweepPlan struct {
	Settings solver.Settings `json:"settings"`
	X        Axis            `json:"x"`
	Y        *Axis           `json:"y,omitempty"`
	Seeds    int             `json:"seeds"`
}

// Axes returns X, and Y if there is one.
func (p SweepPlan) Axes() []Axis {
	if p.Y == nil {
		return []Axis{p.X}
	}
	return []Axis{p.X, *p.Y}
}

// Validate says what keeps the plan from being run.
func (p SweepPlan) Validate() error {
	if err := errors.Join(p.Settings.Validate(), checkSeeds(p.Seeds, 1)); err != nil {
		return err
	}
	for _, axis := range p.Axes() {
		if err := axis.validate(); err != nil {
			return err
		}
		if !axis.Setting().AppliesTo(p.Settings.Method) {
			return fmt.Errorf("%s has no effect on the method %s", axis.Name, p.Settings.Method)
		}
		if !axis.Setting().UsedBy(p.Settings) {
			return fmt.Errorf("the formula %s has no %s", p.Settings.Text(), axis.Name)
		}
	}
	if p.Y != nil && p.Y.Name == p.X.Name {
		return fmt.Errorf("both axes are %s; choose two different settings", p.X.Name)
	}
	return nil
}

// A Point is one place in a sweep. Y is 0 on a curve.
type Point struct {
	X float64 `json:"x"`
	Y float64 `json:"y,omitempty"`
	// Outcomes is empty until the point has been solved.
	Outcomes Outcomes `json:"outcomes,omitempty"`
}

// A Sweep holds the outcomes of a [SweepPlan].
type Sweep struct {
	Plan SweepPlan `json:"plan"`
	// Points has all of the plan's from the start: a row along X for each value of Y.
	Points []Point `json:"points"`
	Status
}

// RunSweep carries out the plan seed by seed, each from coarse to fine. Points
// that differ only in what phase 2 uses share their phase 1.
func RunSweep(ctx context.Context, in *instances.Instance, plan SweepPlan, options Options[Sweep]) (*Sweep, error) {
	if err := plan.Validate(); err != nil {
		return nil, err
	}
	if err := checkSuits(in, plan.Settings); err != nil {
		return nil, err
	}
	ys := []float64{0}
	if plan.Y != nil {
		ys = plan.Y.Values()
	}
	points, order := gridOf(plan.X.Values(), ys)
	s := &Sweep{Plan: plan, Points: points}
	w := newWorker(options, s, &s.Status, plan.Seeds*len(points))
	for repeat := range plan.Seeds {
		var known firstPhases
		for _, i := range order {
			settings := reseeded(s.Settings(i), repeat)
			more, err := w.solve(ctx, in, settings, known.find(in, settings), func(result *solver.Result) {
				known.add(result)
				s.Points = slices.Clone(s.Points)
				s.Points[i].Outcomes = s.Points[i].Outcomes.with(result)
			})
			if !more {
				return s, err
			}
		}
	}
	return s, nil
}

// gridOf returns the points, and their indices from coarse to fine.
func gridOf(xs, ys []float64) (points []Point, order []int) {
	for _, y := range ys {
		for _, x := range xs {
			order, points = append(order, len(points)), append(points, Point{X: x, Y: y})
		}
	}
	across, up := depths(len(xs)), depths(len(ys))
	depth := func(i int) int { return max(across[i%len(xs)], up[i/len(xs)]) }
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(depth(a), depth(b)) })
	return points, order
}

// Objective returns what the outcomes measure.
func (s *Sweep) Objective() instances.Objective { return s.Plan.Settings.Objective }

// Values returns the values along each axis; ys is just 0 for a curve. In a stored
// sweep they may differ in their last digit from [Axis.Values].
func (s *Sweep) Values() (xs, ys []float64) {
	for _, point := range s.Points {
		if point.Y == s.Points[0].Y && len(xs) < maxPoints {
			xs = append(xs, point.X)
		}
		if point.X == s.Points[0].X && len(ys) < maxPoints {
			ys = append(ys, point.Y)
		}
	}
	return xs, ys
}

// Settings returns those of Points[point], with the first seed.
func (s *Sweep) Settings(point int) solver.Settings {
	settings := s.Plan.Settings
	for i, axis := range s.Plan.Axes() {
		_ = axis.Setting().Set(&settings, s.Points[point].along(i)) // a valid plan's values are in range
	}
	return settings
}

func (p Point) along(axis int) float64 { return [...]float64{p.X, p.Y}[axis] }

// Rows lists the points that have been solved.
func (s *Sweep) Rows() Rows {
	var header []Cell
	for _, axis := range s.Plan.Axes() {
		header = append(header, text(axis.Setting().Label))
	}
	rows := Rows{append(header, texts("Seeds", "Mean", "95 % low", "95 % high", "Best", "Phase 1 mean", "Seconds")...)}
	for _, point := range s.Points {
		if len(point.Outcomes) == 0 {
			continue
		}
		var row []Cell
		for i := range header {
			row = append(row, exact(point.along(i)))
		}
		o := point.Outcomes.Pooled()
		rows = append(rows, append(row, count(len(point.Outcomes)),
			mean(o.Mean), beside(o.Mean-o.Margin, o.Mean), beside(o.Mean+o.Margin, o.Mean),
			valueCell(o.Best), mean(o.First), seconds(o.Seconds)))
	}
	return rows
}

// Validate checks a sweep that comes from a file.
func (s *Sweep) Validate() error {
	if err := errors.Join(s.Plan.Validate(), s.validate()); err != nil {
		return err
	}
	if !s.hasPlannedPoints() {
		return errors.New("the points are not those of the plan")
	}
	for _, point := range s.Points {
		if err := point.Outcomes.validate(s.Plan.Seeds); err != nil {
			return err
		}
	}
	return nil
}

func (s *Sweep) hasPlannedPoints() bool {
	xs, ys := s.Values()
	grid, _ := gridOf(xs, ys)
	isGrid := slices.EqualFunc(grid, s.Points, func(a, b Point) bool { return a.X == b.X && a.Y == b.Y })
	if !isGrid || !s.Plan.X.admits(xs) {
		return false
	}
	if s.Plan.Y == nil {
		return slices.Equal(ys, []float64{0})
	}
	return s.Plan.Y.admits(ys)
}

// firstPhases remembers a phase 1 for each value of an axis, at most.
type firstPhases []*solver.Result

func (f firstPhases) find(in *instances.Instance, settings solver.Settings) *solver.Result {
	for _, result := range f {
		if result.ReusablePhases(in, settings, nil) > 0 {
			return result
		}
	}
	return nil
}

func (f *firstPhases) add(result *solver.Result) {
	if len(*f) < maxPoints && len(result.Phases) > 1 && f.find(result.Instance, result.Settings) == nil {
		first := *result
		first.Phases = []solver.Phase{result.Phases[0]}
		*f = append(*f, &first)
	}
}
