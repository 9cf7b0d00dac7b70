package solver

import (
	"context"
	"errors"

	"gonum.org/v1/gonum/floats"

	"shoplab/solver/internal/commonality"
	"shoplab/solver/internal/general"
	"shoplab/solver/internal/genetic"
)

const (
	// blockEdges is how many machine edges are followed; a larger shop is sampled.
	blockEdges = 5000
	// blockBands is the number of bands of starting shares in which arcs are matched.
	blockBands = 20
)

// BuildingBlocks says how the commonalities of the paper's phase 1 spread through a
// population that has never heard of them.
//
// Most commonalities are common in random schedules too, and so start ahead. The fair
// comparison is between commonalities and other arcs that start equally common.
type BuildingBlocks struct {
	// Commonalities counts the APCs that are followed, and Matched those of them that
	// have other arcs to be compared with.
	Commonalities, Matched int
	Generations            []BlockShares
}

// BlockShares holds mean shares of a population that have an arc.
type BlockShares struct {
	Generation int
	// All is for all commonalities, Matched for those that are compared, and Others
	// for the arcs that they are compared with.
	All, Matched, Others float64
}

// FindBuildingBlocks runs phase 1 under the Paper preset, with the objective and the
// seed of a result of [GA], and then makes that result's generations again.
func FindBuildingBlocks(ctx context.Context, result *Result) (*BuildingBlocks, error) {
	if !result.Settings.Method.Breeds() || len(result.Phases) == 0 {
		return nil, errors.New("building blocks need a result of the genetic algorithm")
	}
	paper := Paper.Settings(SAC)
	paper.Objective, paper.Seed = result.Settings.Objective, result.Settings.Seed
	first, err := Solve(ctx, result.Instance, paper, Options{Phases: 1, SkipCounts: true})
	if err != nil {
		return nil, err
	}
	elite := newElite(ctx, general.NewShop(first.Instance, paper.Objective), first.Phases[0], paper.EliteShare)
	if elite == nil {
		return &BuildingBlocks{}, ctx.Err()
	}
	commonalities, others := elite.sortArcs(paper.APC.Threshold)
	p, total := newPopulation(ctx, elite.shop, result.Settings.filled()), result.BestRun().Iterations
	matched, weights := matchByShare(p.Shares(commonalities), p.Shares(others))
	blocks := &BuildingBlocks{Commonalities: len(commonalities), Matched: int(floats.Sum(matched))}
	for more := true; more; more = p.Generation < total && p.Breed(ctx) {
		if traced(p.Generation, max(total, 1)) {
			shares := p.Shares(commonalities)
			blocks.Generations = append(blocks.Generations, BlockShares{
				p.Generation, floats.Sum(shares) / float64(max(len(shares), 1)),
				blocks.mean(shares, matched), blocks.mean(p.Shares(others), weights),
			})
		}
	}
	return blocks, ctx.Err()
}

// mean weighs shares so that each matched commonality counts once.
func (b *BuildingBlocks) mean(shares, weights []float64) (sum float64) {
	for i, share := range shares {
		sum += float64(share * weights[i])
	}
	return sum / float64(max(b.Matched, 1))
}

// sortArcs returns the APCs, and both directions of the edges that have none.
func (e *Elite) sortArcs(threshold float64) (commonalities, others []genetic.Arc) {
	has := func(arc genetic.Arc) bool {
		return e.mined.Count(commonality.Element{Kind: commonality.APC, A: arc.From, B: arc.To}) >= e.mined.Quorum(threshold)
	}
	for _, arc := range genetic.Edges(e.shop, e.mined.Homes(), blockEdges) {
		switch reverse := (genetic.Arc{From: arc.To, To: arc.From}); {
		case has(arc):
			commonalities = append(commonalities, arc)
		case has(reverse):
			commonalities = append(commonalities, reverse)
		default:
			others = append(others, arc, reverse)
		}
	}
	return commonalities, others
}

// matchByShare gives 1 to each commonality whose band has other arcs, and weighs those
// so that they add up to as much in each band.
func matchByShare(commonalities, others []float64) (matched, weights []float64) {
	band := func(share float64) int { return int(share * blockBands) }
	var ours, theirs [blockBands + 1]float64
	for _, share := range others {
		theirs[band(share)]++
	}
	for _, share := range commonalities {
		ours[band(share)]++
		matched = append(matched, min(theirs[band(share)], 1))
	}
	for _, share := range others {
		weights = append(weights, ours[band(share)]/theirs[band(share)])
	}
	return matched, weights
}
