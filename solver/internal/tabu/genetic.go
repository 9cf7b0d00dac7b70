package tabu

import (
	"context"
	"math/rand/v2"

	"shoplab/solver/internal/general"
)

// stagnantGenerations in a row, in which no child beats a parent, end a population.
const stagnantGenerations = 3

// Breed is Solve by genetic tabu search. Options.Elite is the population's size.
func Breed(ctx context.Context, shop *general.Shop, options Options) Result {
	starts := newStarts(ctx, shop, options.Workers)
	return follow(ctx, newBreeding(starts, options), starts, options)
}

// A breeding is the plan of genetic tabu search. Each member in turn has a child
// with a random other, and the child competes with the parent that it takes
// after. So good schedules spread slowly, and the population stays varied.
type breeding struct {
	starts   *starts
	options  Options
	rng      *rand.Rand
	patience int64

	population []*member // nil where a founder has yet to come
	births     []birth   // under way, oldest first
	turn       int       // tasks planned since the population was founded
	stagnant   int       // children in a row that beat no parent
}

// A birth names the places of a child's parents. A founder has its own place twice.
type birth struct{ mother, father int }

func newBreeding(starts *starts, options Options) *breeding {
	b := &breeding{starts: starts, options: options, rng: rand.New(rand.NewPCG(options.Seed, 0))}
	b.patience = patienceOf(starts.shop, options.Patience)
	size := options.Elite
	if size == 0 {
		size = eliteFor(firstRound/iterationWork(starts.shop), b.patience)
	}
	b.population = make([]*member, size)
	return b
}

func (b *breeding) ahead() int { return len(b.population) }

func (b *breeding) next() *task {
	t := newTask(b.rng.Uint64(), b.starts, b.options.Tenure, b.patience)
	size := len(b.population)
	parents := birth{b.turn % size, (b.turn + 1 + b.rng.IntN(size-1)) % size}
	b.turn++
	mother, father := b.population[parents.mother], b.population[parents.father]
	if mother == nil || father == nil {
		parents.father = parents.mother
	} else {
		t.cross(b.starts, mother, father)
	}
	b.births = append(b.births, parents)
	return t
}

func (b *breeding) accept(child *member, _ int64) {
	parents := b.births[0]
	b.births = b.births[1:]
	place, mother, father := parents.mother, b.population[parents.mother], b.population[parents.father]
	if mother != nil && father != nil && child.distance(father) < child.distance(mother) {
		place = parents.father
	}
	rival := b.population[place]
	b.stagnant++
	if rival == nil || child.value < rival.value {
		b.stagnant = 0
	}
	if rival == nil || child.value <= rival.value {
		b.population[place] = child
	}
	if b.stagnant > stagnantGenerations*len(b.population) {
		b.restart()
	}
}

// restart starts a new population, larger unless its size is fixed, beside the
// best of the old.
func (b *breeding) restart() {
	best, size := b.population[0], len(b.population)
	for _, m := range b.population {
		if m.value < best.value {
			best = m
		}
	}
	if b.options.Elite == 0 {
		size = min(2*size, MaxElite)
	}
	b.population, b.turn, b.stagnant = make([]*member, size), 0, 0
	b.population[size-1] = best
	// Children of the old population that are under way compete with its best.
	for i := range b.births {
		b.births[i] = birth{size - 1, size - 1}
	}
}
