package solver

import (
	"context"
	"math/rand/v2"
	"slices"
	"time"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/genetic"
	"shoplab/solver/internal/graph"
)

// GA is a plain genetic algorithm: selection, crossover and mutation.
const GA Method = "ga"

const (
	geneticGroup = "Genetic algorithm"
	// tracedGenerations and diversityEdges bound the work and the room of the statistics.
	tracedGenerations = 200
	diversityEdges    = 1000
)

var geneticSettings = []Setting{
	geneticSetting(Setting{
		Name: "individuals", Label: "Population", Min: 2, Max: 2000, Paper: 100, Logarithmic: true, Whole: true,
		Help:  "The number of schedules in each generation.",
		field: intField(func(s *Settings) *int { return &s.Individuals }),
	}),
	geneticSetting(Setting{
		Name: "generations", Label: "Generations", Min: 1, Max: 100_000, Paper: 150, Logarithmic: true, Whole: true,
		Help:  "How many times the population is replaced by its children.",
		field: intField(func(s *Settings) *int { return &s.Generations }),
	}),
	geneticSetting(Setting{
		Name: "tournament", Label: "Tournament", Min: 1, Max: 30, Paper: 2, Logarithmic: true, Whole: true,
		Help:  "A parent is the best of this many, drawn at random: 1 is no selection, and many make the population converge early.",
		field: intField(func(s *Settings) *int { return &s.Tournament }),
	}),
	geneticSetting(Setting{
		Name: "crossover", Label: "Crossover", Min: 0, Max: 1, Paper: 0.9,
		Help:  "The chance that a child takes some jobs from each parent, instead of copying one.",
		field: floatField(func(s *Settings) *float64 { return &s.Crossover }),
	}),
	geneticSetting(Setting{
		Name: "mutation", Label: "Mutation", Min: 0, Max: 1, Paper: 0.5,
		Help:  "The chance that one operation of a child then moves to another place, or another machine.",
		field: floatField(func(s *Settings) *float64 { return &s.Mutation }),
	}),
	geneticSetting(Setting{
		Name: "survivors", Label: "Survivors", Min: 0, Max: 50, Paper: 1, Whole: true,
		Help:  "This many of the best pass to the next generation as they are.",
		field: intField(func(s *Settings) *int { return &s.Survivors }),
	}),
}

func geneticSetting(s Setting) Setting {
	s.Group, s.needs, s.added = geneticGroup, breeds, true
	return s
}

func geneticRow() methodRow {
	return methodRow{
		name: GA, title: "Genetic algorithm", group: searchGroup, unit: "generation", traits: breeds | draws | added,
		help:  "A population of schedules, improved by selection, crossover and mutation.",
		knows: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network,
		solve: solveByBreeding, replay: replayBreeding,
		seconds: func(in *instances.Instance, s Settings) float64 {
			return float64(s.Individuals) * float64(s.Generations) * float64(in.OperationCount()+10) * 6e-8
		},
	}
}

// A Generation sums up a population.
type Generation struct {
	Number int `json:"number"`
	// Quartiles has its best value, the three quartiles, and its worst.
	Quartiles [5]int64 `json:"quartiles"`
	// Diversity is the share of the machine edges that two of its schedules, drawn at
	// random, orient differently.
	Diversity float64 `json:"diversity"`
}

// A Birth is two parents and their child.
type Birth struct {
	Generation int `json:"generation"`
	// Parents and Child hold a schedule and its value.
	Parents [2]Run `json:"parents"`
	Child   Run    `json:"child"`
	// FromFirst marks the jobs that keep their places in the first parent. The others
	// fill the rest, in the order of the second.
	FromFirst []bool `json:"from_first"`
	// Mutated is the operation that was then moved, if any.
	Mutated *instances.Op `json:"mutated,omitempty"`
}

func newPopulation(ctx context.Context, shop *general.Shop, s Settings) *genetic.Population {
	return genetic.New(ctx, shop, genetic.Params{
		Individuals: s.Individuals, Tournament: s.Tournament,
		Crossover: s.Crossover, Mutation: s.Mutation, Survivors: s.Survivors,
	}, rand.New(stream(s.Seed, 0, 0)))
}

// traced reports whether a run of so many generations keeps this one's statistics.
func traced(generation, generations int) bool {
	return generation%((generations-1)/tracedGenerations+1) == 0 || generation == generations
}

// solveByBreeding runs all generations even at the lower bound: the population is
// what a class came to see.
func solveByBreeding(ctx context.Context, s *search) {
	s.beginPhase(1)
	p, edges := newPopulation(ctx, s.shop, s.settings), genetic.Edges(s.shop, s.shop.Machine, diversityEdges)
	best, total, shown := p.Individuals[0], s.settings.Generations, time.Now()
	var course Run
	var shownBirth genetic.Birth // the last that set a record with jobs from both parents
	var shownBirthAt int
	note := func() {
		course.Generations = append(course.Generations, generationOf(p, edges))
		point := TracePoint{Iteration: p.Generation, Current: p.Individuals[0].Value, Best: best.Value}
		course.Trace = append(course.Trace, point)
	}
	record := func(ending Ending) {
		run := runOf(s.shop, best.Solution)
		run.Iterations, run.Ending, run.Birth = p.Generation, ending, birthOf(s.shop, shownBirth, shownBirthAt)
		run.Trace, run.Generations = slices.Clip(course.Trace), slices.Clip(course.Generations)
		s.record(run)
	}
	note()
	for p.Generation < total && p.Breed(ctx) {
		isRecord := p.Best.Child.Value < best.Value
		if isRecord {
			best = p.Best.Child
		}
		hasBothParents := slices.Contains(p.Best.FromMother, true) && slices.Contains(p.Best.FromMother, false)
		if shownBirth.Child == nil || isRecord && hasBothParents {
			shownBirth, shownBirthAt = p.Best, p.Generation
		}
		if traced(p.Generation, total) {
			note()
		}
		if s.options.Progress != nil && time.Since(shown) > reportEvery {
			shown = time.Now()
			s.advance(0, float64(p.Generation)/float64(total))
			record(Interrupted)
		}
	}
	if !traced(p.Generation, total) {
		note()
	}
	if p.Generation < total {
		record(Interrupted)
	} else {
		record(Finished)
	}
}

func generationOf(p *genetic.Population, edges []genetic.Arc) Generation {
	g := Generation{Number: p.Generation, Diversity: p.Diversity(edges)}
	for i := range g.Quartiles {
		g.Quartiles[i] = p.Individuals[i*(len(p.Individuals)-1)/4].Value
	}
	return g
}

func birthOf(shop *general.Shop, b genetic.Birth, generation int) *Birth {
	if b.Child == nil {
		return nil
	}
	birth := &Birth{
		Generation: generation, Parents: [2]Run{runOf(shop, b.Mother.Solution), runOf(shop, b.Father.Solution)},
		Child: runOf(shop, b.Child.Solution), FromFirst: b.FromMother,
	}
	if b.Mutated != graph.None {
		birth.Mutated = new(shop.Name(b.Mutated))
	}
	return birth
}
