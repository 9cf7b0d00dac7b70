package experiment

import (
	"math"

	"shoplab/solver"
)

// lowest returns the index of the solved point with the lowest mean.
func (s *Sweep) lowest() (index int) {
	least := math.Inf(1)
	for i, point := range s.Points {
		if mean := point.Outcomes.between().Mean; len(point.Outcomes) > 0 && mean < least {
			index, least = i, mean
		}
	}
	return index
}

// ClearlyWorse reports for each point whether its mean is clearly above the lowest.
// The lowest is picked after the fact, so every pair of points counts as a
// comparison and gets its share of the risk (Bonferroni's rule). Where the settings
// have no effect, at most one sweep in twenty has any such point.
func (s *Sweep) ClearlyWorse() []bool {
	worse := make([]bool, len(s.Points))
	lowest := s.lowest()
	own, pooled, solved := s.variances()
	if solved < 2 || pooled.freedom == 0 && s.Plan.Settings.Method.UsesSeed() {
		return worse
	}
	// A point that varies more than the rest is held to its own variance.
	ofMean := func(i int) float64 { return max(own[i].value, pooled.value) / float64(len(s.Points[i].Outcomes)) }
	critical, least := 0.0, s.Points[lowest].Outcomes.between().Mean
	if pooled.freedom > 0 {
		critical = criticalT(level/float64(solved*(solved-1)/2), pooled.freedom)
	}
	for i, point := range s.Points {
		if len(point.Outcomes) > 0 {
			worse[i] = point.Outcomes.between().Mean-least > critical*math.Sqrt(ofMean(i)+ofMean(lowest))
		}
	}
	return worse
}

// variances returns that of one seed's mean at each point, and pooled over all.
// They come from the spread between seeds or, until a point has two, from the runs.
func (s *Sweep) variances() (own []variance, pooled variance, solved int) {
	var repeated bool
	for _, point := range s.Points {
		repeated = repeated || len(point.Outcomes) > 1
	}
	runs, _ := solver.FindSetting("runs")
	own = make([]variance, len(s.Points))
	for i, point := range s.Points {
		if len(point.Outcomes) == 0 {
			continue
		}
		if between, settings := point.Outcomes.between(), s.Settings(i); repeated {
			own[i] = variance{between.Spread * between.Spread, float64(between.Count - 1)}
		} else if freedom := float64(settings.Runs - 1); freedom > 0 && runs.AppliesTo(settings.Method) {
			standardError := point.Outcomes[0].Margin / criticalT(level, freedom)
			own[i] = variance{standardError * standardError, freedom}
		}
		pooled.value += own[i].value * own[i].freedom
		pooled.freedom += own[i].freedom
		solved++
	}
	pooled.value /= max(pooled.freedom, 1)
	return own, pooled, solved
}

func (o Outcomes) between() Summary { return withoutMargin(o.means()) }
