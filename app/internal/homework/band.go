package homework

import (
	"cmp"
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
)

const (
	// sampleSize is how many exercises a band is taken from, and mostSampled how many shops are drawn to get them.
	sampleSize, mostSampled = 64, 400
	// leastSample keeps a plan whose shops are nearly all trivial from taking thousands of draws a student.
	leastSample = 8
	// mostUnfit is how many shops of a sample may be too hard before their plan is refused.
	mostUnfit = 4
	mostDraws = 100_000
)

var errTrivial = errors.New("nearly all such shops are trivial: there is nothing to decide, no job is late, or " +
	"first come, first served is right as well; take more jobs, a wider range of durations, or another objective")

// A band is the range of difficulty of a plan's exercises. It depends on no student.
type band struct {
	plan        Plan
	least, most difficulty
	// longest bounds the makespan, so that one grid serves every sheet and tells nothing about its answer.
	longest int64
}

// streamOf returns the random numbers that belong to a seed and a name.
func streamOf(seed uint64, name string) *rand.Rand {
	return rand.New(rand.NewChaCha8(sha256.Sum256(fmt.Appendf(nil, "%d %s", seed, name))))
}

// bandOf takes the middle half of a sample by work, the middle half of that by decisions,
// and of that by gap. So some of the sample always lie in the band.
func bandOf(ctx context.Context, plan Plan) (*band, error) {
	sample, err := sampleOf(ctx, plan)
	if err != nil {
		return nil, err
	}
	b := &band{plan: plan}
	for measure := range b.least {
		var values []int64
		for _, e := range sample {
			values = append(values, e.difficulty()[measure])
		}
		slices.Sort(values)
		quarter := len(values) / 4
		b.least[measure], b.most[measure] = values[quarter], values[len(values)-1-quarter]
		sample = slices.DeleteFunc(sample, func(e exercise) bool { return !b.holds(measure, e.difficulty()[measure]) })
	}
	for _, e := range sample {
		b.longest = max(b.longest, e.answer.Makespan)
	}
	return b, nil
}

// sampleOf returns exercises that are not trivial. It refuses a plan whose shops are too hard or too easy.
func sampleOf(ctx context.Context, plan Plan) (sample []exercise, err error) {
	stream := streamOf(0, "sample")
	var unfit, proofWork int
	for drawn := 0; drawn < mostSampled && len(sample) < sampleSize; drawn++ {
		in, err := plan.draw(stream)
		if err == nil && drawn == 0 {
			err = plan.check(in)
		}
		if err != nil {
			return nil, err
		}
		e, err := plan.solve(ctx, in)
		if e.result != nil && !e.followsMethod {
			proofWork += e.result.BestRun().Iterations
		}
		switch {
		case proofWork > 2*proofBudget+drawn*usualProof:
			return nil, errUnproved
		case isUnfit(err) && unfit < mostUnfit+len(sample)/4:
			unfit++
		case err != nil:
			return nil, err
		case !e.trivial(ctx):
			sample = append(sample, e)
		}
	}
	if len(sample) < leastSample {
		return nil, errTrivial
	}
	return sample, nil
}

// isUnfit reports whether an error rules out just one shop.
func isUnfit(err error) bool { return errors.Is(err, errUnproved) || errors.Is(err, errNotByHand) }

// grid is as long as a worksheet would make that of the longest answer.
func (b *band) grid() int64 { return b.longest * 6 / 5 }

func (b *band) holds(measure int, value int64) bool {
	return b.least[measure] <= value && value <= b.most[measure]
}

// exerciseFor takes the first shop of a student's own stream that lies in the band.
func (b *band) exerciseFor(ctx context.Context, identity string) (exercise, error) {
	stream := streamOf(b.plan.Seed, identity)
	for range mostDraws {
		in, err := b.plan.draw(stream)
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return exercise{}, err
		}
		if !b.holds(work, in.TotalTime()) {
			continue
		}
		e, err := b.plan.solve(ctx, in)
		if err != nil && !isUnfit(err) {
			return exercise{}, err
		}
		if err == nil && b.admits(e) && !e.trivial(ctx) {
			return e, ctx.Err()
		}
	}
	return exercise{}, errors.New("no shop was found that is as hard as the others'")
}

func (b *band) admits(e exercise) bool {
	d := e.difficulty()
	return b.holds(decisions, d[decisions]) && b.holds(gap, d[gap]) && e.answer.Makespan <= b.longest
}
