package solver_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"shoplab/instances"
	"shoplab/internal/shoptest"
	"shoplab/solver"
)

func TestClassify(t *testing.T) {
	changed := func(name string, change func(*instances.Instance)) *instances.Instance {
		in := builtin(name)
		change(in)
		return in
	}
	released := func(in *instances.Instance) { in.Jobs[0].Release = 2 }
	unavailable := func(in *instances.Instance) { in.Details = []instances.MachineDetail{{Release: 3}, {}} }
	twoDryers, _ := builtin("laundry").WithCopies(1, 2)
	for _, c := range []struct {
		in        *instances.Instance
		objective instances.Objective
		want      string
	}{
		{builtin("garage"), instances.WeightedCompletion, "1||ΣwC: easy, by Smith's rule (WSPT)"},
		{builtin("garage"), instances.Tardiness, "1||ΣT: NP-hard"},
		{builtin("garage"), instances.WeightedLateJobs, "1||ΣwU: NP-hard"},
		{changed("garage", released), instances.Lateness, "1|r|Lmax: NP-hard"},
		{builtin("laundry"), instances.Makespan, "F2||Cmax: easy, by Johnson's rule"},
		{builtin("laundry"), instances.Completion, "F2||ΣC: NP-hard"},
		{changed("laundry", released), instances.Makespan, "F2|r|Cmax: NP-hard"},
		{changed("laundry", unavailable), instances.Makespan, "F2|a|Cmax"},
		{builtin("smithy"), instances.Makespan, "J2|nᵢ≤2|Cmax: easy, by Jackson's rule"},
		{builtin("cannery"), instances.Makespan, "F3||Cmax: NP-hard"},
		{builtin("tills"), instances.Makespan, "P3||Cmax: NP-hard"},
		{twoDryers, instances.Makespan, "FF2||Cmax: NP-hard"},
		{builtin("printshop"), instances.Makespan, "J5|rcrc|Cmax: NP-hard"},
		{builtin("dyeworks"), instances.Tardiness, "J3|s,a|ΣT: NP-hard"},
		{changed("joinery", released), instances.Completion, "FJ|r|ΣC: NP-hard"},
		{shoptest.Shop("apart", []int64{0, 1}, []int64{1, 1}, []int64{2, 1}), instances.Makespan, "J3||Cmax"},
	} {
		if got := solver.Classify(c.in, c.objective).String(); got != c.want {
			t.Errorf("%s: got %q, want %q", c.in.Name, got, c.want)
		}
	}
}

// special bends a random shop into one of those that the textbook has a theorem for.
func special(seed uint64, parts instances.Parts) *instances.Instance {
	in, rng := shoptest.Small(seed, 10, parts), rand.New(rand.NewPCG(seed, 7))
	in.Jobs = in.Jobs[:min(len(in.Jobs), 5)]
	for j := range in.Jobs {
		ops := in.Jobs[j].Operations
		switch kind := seed % 4; {
		case kind < 2 || len(in.Machines) == 1:
			ops = []instances.Operation{{Duration: ops[0].Duration, Family: ops[0].Family}}
		case kind == 2:
			ops = []instances.Operation{{Duration: ops[0].Duration, Family: ops[0].Family}, {Machine: 1, Duration: rng.Int64N(10)}}
		default:
			ops = ops[:min(len(ops), 2)]
			for step := range ops {
				ops[step].Machine %= 2
			}
		}
		in.Jobs[j].Operations = ops
	}
	if seed%4 == 1 {
		in, _ = in.WithCopies(0, 2+rng.IntN(2))
	}
	return in
}

func TestEveryTheoremAgainstEnumeration(t *testing.T) {
	t.Parallel()
	if testing.Short() {
		t.Skip("this enumerates 480 shops")
	}
	proved, beaten := map[string]int{}, map[solver.Method]int{}
	for seed := range uint64(480) {
		parts := instances.Parts{DueDates: true, Weights: true}
		if seed%3 == 0 {
			parts.Releases, parts.Setups, parts.MachineReleases = true, true, true
		}
		in := special(seed, parts)
		for objective, optimum := range shoptest.Optima(in) {
			problem := solver.Classify(in, objective)
			for _, method := range []solver.Method{solver.Johnson, solver.Moore, solver.NEH, solver.SPT, solver.WSPT, solver.EDD, solver.LPT, solver.FIFO} {
				if method.Suits(in, objective) != nil {
					continue
				}
				s := solver.Paper.Settings(method)
				s.Objective, s.Dispatch = objective, []solver.Choice{"non-delay", "active"}[seed/4%2]
				result := mustSolve(t, in, s, solver.Options{})
				value, promised := result.BestRun().Value(), problem.Method == method && (method != solver.FIFO || s.Dispatch != "active")
				if result.Optimal() && value != optimum || promised && !result.Optimal() || result.Proof != "" && !in.Parts().ClassicTimes() && problem.Notation[0] != 'P' {
					t.Fatalf("%s, %v, %v: value %d, optimum %d, proof %q", in.Name, problem, s, value, optimum, result.Proof)
				}
				if m := int64(len(in.Choices(instances.Op{}))); strings.Contains(result.Remark(), "Graham") {
					proved["Graham"]++
					if 3*m*value > (4*m-1)*optimum {
						t.Fatalf("%s: LPT gives %d, and the optimum is %d", in.Name, value, optimum)
					}
				}
				proved[result.Proof]++
				if value > optimum && !in.Parts().ClassicTimes() {
					beaten[method]++
				}
			}
		}
	}
	if len(proved) != 9 || beaten[solver.Johnson] == 0 || beaten[solver.Moore] == 0 {
		t.Errorf("the shops do not try every theorem, and its limits: %v, %v", proved, beaten)
	}
}

func texts(t *testing.T, name string, method solver.Method) (lines []string) {
	for _, frame := range frames(t, mustSolve(t, builtin(name), solver.Paper.Settings(method), solver.Options{}))[1:] {
		lines = append(lines, frame.Text)
	}
	return lines
}

func TestWorkedSteps(t *testing.T) {
	for _, c := range []struct{ got, want []string }{
		{texts(t, "laundry", solver.Johnson)[:2], []string{
			"Set I has the jobs that take less time on Washer than on Dryer: Towels, Denim, Linen. Set II has the others: Silk, Wool, Socks.",
			"Set I goes first, by increasing time on Washer: next is Towels (2).",
		}},
		{texts(t, "smithy", solver.Johnson)[:1], []string{
			"Sort the jobs by route. Forge, then Anvil: Axe, Hook, Spade. Only Forge: Ingot. Anvil, then Forge: Hinge, Chain. Only Anvil: Nail.",
		}},
		{texts(t, "garage", solver.Moore)[2:4], []string{
			"Add Clutch: it ends at 11 and is due at 9, so it is late.",
			"Throw out Clutch, the longest so far (7): that gains the most time for one late job.",
		}},
		{texts(t, "cannery", solver.NEH)[1:4], []string{
			"Try Plums in place 1 (Plums, Beans): makespan 22.",
			"Try Plums in place 2 (Beans, Plums): makespan 25.",
			"Keep Plums in place 1, the best (Plums, Beans): makespan 22.",
		}},
	} {
		if diff := cmp.Diff(c.want, c.got); diff != "" {
			t.Error(diff)
		}
	}
}

func TestOvertakingIsMentionedOnlyWhereItCanHelp(t *testing.T) {
	three := []int64{0, 3, 1, 6, 2, 1}
	for name, c := range map[string]struct {
		first, second []int64
		objective     instances.Objective
		canHelp       bool
	}{
		"three machines":    {three, three, instances.Makespan, false},
		"another objective": {three, three, instances.Completion, true},
		"a machine skipped": {three, []int64{0, 3, 1, 0, 2, 1}, instances.Makespan, true},
		"four machines":     {[]int64{0, 3, 1, 6, 2, 1, 3, 1}, []int64{0, 1, 1, 1, 2, 1, 3, 1}, instances.Makespan, true},
	} {
		settings := solver.Paper.Settings(solver.Palmer)
		settings.Objective = c.objective
		remark := mustSolve(t, shoptest.Shop(name, c.first, c.second), settings, solver.Options{}).Remark()
		if strings.Contains(remark, "the optimum need not") != c.canHelp {
			t.Errorf("%s: %s", name, remark)
		}
	}
}

// A release of 1 for all jobs takes NEH off its fast evaluation, and changes no choice.
func TestNEHsTwoEvaluationsAgree(t *testing.T) {
	for seed := range uint64(30) {
		in, _ := instances.Generate(instances.Recipe{Jobs: 12, Machines: 4, MinDuration: 1, MaxDuration: 20, Seed: seed, FlowShop: true})
		later := in.Clone()
		for j := range later.Jobs {
			later.Jobs[j].Release = 1
		}
		fast, plain := mustSolve(t, in, solver.Paper.Settings(solver.NEH), solver.Options{}), mustSolve(t, later, solver.Paper.Settings(solver.NEH), solver.Options{})
		sameButLater := func(a, b []int64) bool { return slices.EqualFunc(a, b, func(x, y int64) bool { return x+1 == y }) }
		if !slices.EqualFunc(fast.BestRun().Schedule, plain.BestRun().Schedule, sameButLater) || !strings.Contains(fast.Remark(), "permutation") {
			t.Fatalf("seed %d: makespans %d and %d", seed, fast.BestRun().Makespan, plain.BestRun().Makespan)
		}
	}
}
