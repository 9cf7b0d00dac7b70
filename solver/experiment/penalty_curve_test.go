package experiment

import (
	"flag"
	"fmt"
	"math"
	"testing"

	"shoplab/instances"
	"shoplab/solver"
)

var curvePicture = flag.String("picture", "", "a PNG file for the curve of BenchmarkPenaltyCurve")

const curveSeeds = 3

var penaltyScales = []float64{0.1, 0.3, 1, 3, 10, 30, 100, 300, 1000}

// A standing says how a set of runs stands to phase 1 and its elite.
type standing struct {
	gain     float64 // phase 1's mean less theirs, in per cent of the optimum
	distance float64 // from the elite's members, in per cent of the machine edges
	broken   float64 // in per cent of the commonalities that have a penalty
}

func (s standing) Gain() float64     { return s.gain }
func (s standing) Distance() float64 { return s.distance }
func (s standing) Broken() float64   { return s.broken }

// standings has one for each instance and seed.
type standings [][curveSeeds]standing

// mean is that over the instances. They are given, so only the seeds count towards its margin.
func (all standings) mean(figure func(standing) float64) (s Summary) {
	var variances []variance
	for _, seeds := range all {
		var values []float64
		for _, one := range seeds {
			values = append(values, figure(one)/float64(len(all)))
		}
		part := withoutMargin(values)
		s.Mean += part.Mean
		variances = append(variances, part.variance())
	}
	s.Margin = margin(sum(variances...))
	return s
}

func (all standings) row(name string) []Cell {
	cell := func(figure func(standing) float64, format string) Cell {
		s := all.mean(figure)
		return Cell{fmt.Sprintf(format, s.Mean, s.Margin), true}
	}
	return []Cell{
		text(name), cell(standing.Gain, "%.2f ± %.2f"),
		cell(standing.Distance, "%.1f ± %.1f"), cell(standing.Broken, "%.1f ± %.1f"),
	}
}

// A penaltyCurve has phase 2 at each of penaltyScales, and what to hold it against.
type penaltyCurve struct {
	scaled     []standings
	off, elite standings
}

func newPenaltyCurve(shops int) penaltyCurve {
	curve := penaltyCurve{off: make(standings, shops), elite: make(standings, shops)}
	for range penaltyScales {
		curve.scaled = append(curve.scaled, make(standings, shops))
	}
	return curve
}

// BenchmarkPenaltyCurve measures phase 2 as all the paper's penalties grow together, after one and the same phase 1.
func BenchmarkPenaltyCurve(b *testing.B) {
	for b.Loop() {
		shops := benchmarks(b, PaperInstances()...)
		curve := newPenaltyCurve(len(shops))
		for shop, in := range shops {
			for seed := range curveSeeds {
				settings := reseeded(solver.Paper.Settings(solver.SAC), seed)
				off := solve(b, in, with(b, settings, "apc-penalty=off sec-penalty=off dpc-penalty=off"))
				y := newYardstick(b, off)
				curve.off[shop][seed], curve.elite[shop][seed] = y.measure(analyses(b, off, 1)), y.measure(y.elite)
				for i, scale := range penaltyScales {
					settings.PenaltyScale = scale
					curve.scaled[i][shop][seed] = y.measure(analyses(b, resolve(b, in, settings, off), 1))
				}
			}
		}
		curve.report(b)
	}
}

func (c penaltyCurve) report(b *testing.B) {
	rows := Rows{texts("Penalties", "Gain, points", "Distance from the elite, %", "Commonalities broken, %")}
	rows = append(rows, c.off.row("Off"))
	for i, scale := range penaltyScales {
		rows = append(rows, c.scaled[i].row(fmt.Sprintf("× %g", scale)))
	}
	fmt.Print(append(rows, c.elite.row("The elite itself")).Markdown())
	if *curvePicture != "" {
		if err := c.save(*curvePicture); err != nil {
			b.Fatal(err)
		}
	}
}

// A yardstick is a first phase, with its elite and their commonalities.
type yardstick struct {
	elite         []*solver.Analysis
	commonalities []solver.Commonality
	mean, optimum float64
}

func newYardstick(b *testing.B, result *solver.Result) yardstick {
	elite := result.Elite(0, result.Settings.EliteShare)
	record, _ := instances.Known(result.Instance)
	y := yardstick{mean: meanOf(result.Phases[0].Values()), optimum: float64(record.BestKnown)}
	first := analyses(b, result, 0)
	for _, run := range elite.Runs {
		y.elite = append(y.elite, first[run])
	}
	for _, kind := range []solver.Kind{solver.APC, solver.SEC, solver.DPC} {
		y.commonalities = append(y.commonalities, elite.Commonalities(kind, result.Settings, math.MaxInt32)...)
	}
	return y
}

func (y yardstick) measure(runs []*solver.Analysis) standing {
	var gains, distances, broken []float64
	for _, run := range runs {
		gains = append(gains, 100*(y.mean-float64(run.Value))/y.optimum)
		for _, member := range y.elite {
			// A member's distance of 0 from itself would flatter the elite.
			if member != run {
				different, edges := run.Distance(member)
				distances = append(distances, 100*float64(different)/float64(edges))
			}
		}
		count := 0
		for _, c := range y.commonalities {
			if !c.KeptBy(run) {
				count++
			}
		}
		broken = append(broken, 100*float64(count)/float64(len(y.commonalities)))
	}
	return standing{meanOf(gains), meanOf(distances), meanOf(broken)}
}

func analyses(b *testing.B, result *solver.Result, phase int) []*solver.Analysis {
	var list []*solver.Analysis
	for _, run := range result.Phases[phase].Runs {
		analysis, err := result.Analyze(run)
		if err != nil {
			b.Fatal(err)
		}
		list = append(list, analysis)
	}
	return list
}
