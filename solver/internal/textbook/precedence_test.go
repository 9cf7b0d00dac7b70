package textbook

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/solver/internal/general"
)

func builtin(name string, objective instances.Objective) *general.Shop {
	in, _ := instances.Builtin(name)
	return general.NewShop(in, objective)
}

func TestLawlerByHand(t *testing.T) {
	checkExercise(t, Lawler, builtin("studio", instances.Lateness), 3,
		"The work adds up to 19, so the last job ends then. "+
			"Fill in from the back: a job may go once all that wait for it are placed.",
		"Trailer (lateness 0) ends at 19: it is the least late there, against Poster (lateness 11).",
		"Music (lateness 2) ends at 17: it is the least late there, against Edit (lateness 6), Poster (lateness 9).",
		"Edit (lateness 3) ends at 14: it is the least late there, against Poster (lateness 6).",
		"Shoot (lateness −4) ends at 12: it is the least late there, against Poster (lateness 4).",
		"Script (lateness −2) ends at 7: it is the least late there, against Poster (lateness −1).",
		"Only Poster (lateness −4) may end at 4.")
}

func TestLawlersBoardFillsFromTheBack(t *testing.T) {
	var boards []Board
	for step := range Lawler(builtin("studio", instances.Lateness)) {
		if step.Board != nil {
			boards = append(boards, step.Board())
		}
	}
	const edit, poster, music, trailer = 3, 4, 5, 6
	want := Board{Placed: []Bar{{trailer, 0, 17}, {music, 0, 14}}, Rivals: []Bar{{edit, 0, 15}, {poster, 0, 13}}}
	if diff := cmp.Diff(want, boards[1]); diff != "" {
		t.Error(diff)
	}
}

func TestHuByHand(t *testing.T) {
	in, _ := forMakespan([]int64{0, 1}, []int64{0, 1}, []int64{0, 1}, []int64{0, 1}, []int64{0, 1}).Instance.WithCopies(0, 2)
	in.Machines = []string{"A", "B"}
	for before, after := range []int{4, 4, 3, 4} {
		in.AddAfter(instances.Op{Job: after}, instances.Op{Job: before})
	}
	checkExercise(t, Hu, general.NewShop(in, instances.Makespan), 3,
		"Level 1 has what no job waits for: J5.",
		"Level 2 has what comes just before level 1: J1, J2, J4.",
		"Level 3 has what comes just before level 2: J3.",
		"At 0, A takes J3 (level 3), ahead of J1 (level 2), J2 (level 2).",
		"At 0, B takes J1 (level 2), ahead of J2 (level 2).",
		"At 1, A takes J2 (level 2), ahead of J4 (level 2).",
		"At 1, B takes J4 (level 2): no other job is ready.",
		"At 2, A takes J5 (level 1): no other job is ready.")
}

func TestOneMoreMachineMakesAListLonger(t *testing.T) {
	if _, makespan := worked(t, List, builtin("two-cooks", instances.Makespan)); makespan != 15 {
		t.Errorf("two cooks take %d", makespan)
	}
	shop := builtin("three-cooks", instances.Makespan)
	shop.Instance.Machines = []string{"A", "B", "C"}
	checkExercise(t, List, shop, 18,
		"A free machine takes the first job that is ready in the list: Stuff, Table, Peel, Soup, Mash, Salad, Roast.",
		"At 0, A takes Stuff, ahead of Table, Peel.",
		"At 0, B takes Table, ahead of Peel.",
		"At 0, C takes Peel: no other job is ready.",
		"At 2, B takes Soup, ahead of Mash, Salad.",
		"At 2, C takes Mash, ahead of Salad.",
		"At 3, A takes Salad, ahead of Roast.",
		"At 6, A takes Roast: no other job is ready.")
}
