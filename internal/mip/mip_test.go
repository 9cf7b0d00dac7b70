package mip_test

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"shoplab/instances"
	"shoplab/internal/mip"
	"shoplab/internal/shoptest"
	"shoplab/internal/timing"
	"shoplab/solver/verify"
)

var kinds = []instances.Kind{instances.Plain, instances.Open, instances.Permutation, instances.NoWait}

var awkwardNames = []string{
	"two words", "Crème brûlée", "旋盤", "new\nline\rEnd", `back\slash \* *\`, "e1", "End", "Subject To", "inf", "free",
	strings.Repeat("long", 75), "a-b", "a b", "A_B", "J2", "M1", "1", "1.2", "x: <= 3 + [y]^2", "\xff\u2028", "for",
}

// randomShop has any parts, and every other one has awkward names.
func randomShop(seed uint64, kind instances.Kind) *instances.Instance {
	operations := 7
	if kind.OneOrder() {
		operations = 12
	}
	in, rng := shoptest.OfKind(seed, operations, kind), rand.New(rand.NewPCG(seed, 2))
	if kind == instances.Permutation && seed%3 == 0 { // jobs that skip machines
		for j, job := range in.Jobs {
			job.Operations[j%len(job.Operations)].Duration = 0
		}
	}
	if seed%2 == 1 {
		in.Name = awkwardNames[rng.IntN(len(awkwardNames))]
		for j, pick := range rng.Perm(len(awkwardNames))[:len(in.Jobs)] {
			in.Jobs[j].Name = awkwardNames[pick]
		}
		for machine, pick := range rng.Perm(len(awkwardNames))[:len(in.Machines)] {
			in.Machines[machine] = awkwardNames[pick]
		}
	}
	return in
}

// randomSchedule is feasible, and has everything as early as its orders allow.
func randomSchedule(in *instances.Instance, rng *rand.Rand) (starts [][]int64, machines instances.Assignment) {
	var left []instances.Op
	for _, j := range rng.Perm(len(in.Jobs)) {
		for step := range in.Jobs[j].Operations {
			left = append(left, instances.Op{Job: j, Step: step})
		}
	}
	for _, job := range in.Jobs {
		starts, machines = append(starts, make([]int64, len(job.Operations))), append(machines, make([]int, len(job.Operations)))
	}
	shop := timing.NewShop(in)
	builder, placed := shop.NewBuilder(), map[timing.Op]bool{}
	for len(left) > 0 {
		at := rng.IntN(len(left))
		if in.Kind.OneOrder() {
			at = 0
		}
		op, number := left[at], shop.Number(left[at])
		if slices.ContainsFunc(shop.Predecessors(number), func(before timing.Op) bool { return !placed[before] }) {
			continue
		}
		choice := in.Choices(op)[rng.IntN(len(in.Choices(op)))]
		starts[op.Job][op.Step] = builder.Place(number, timing.Choice{Machine: int32(choice.Machine), Duration: choice.Duration})
		machines[op.Job][op.Step], placed[number], left = choice.Machine, true, slices.Delete(left, at, at+1)
	}
	return starts, machines
}

func violated(m *mip.Model, values mip.Values) (names []string) {
	for _, v := range m.Variables {
		if values[v] < 0 && !v.Free {
			names = append(names, v.Name)
		}
	}
	for _, group := range m.Groups {
		for _, c := range group.Constraints {
			if state, _ := values.Judge(c); state == mip.Violated {
				names = append(names, c.Name)
			}
		}
	}
	return names
}

func written(t *testing.T, in *instances.Instance, objective instances.Objective) string {
	t.Helper()
	var text strings.Builder
	if err := mip.Write(&text, in, objective); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func TestASchedulesValuesSatisfyTheModelJustIfItIsFeasible(t *testing.T) {
	feasible, infeasible := 0, 0
	for _, kind := range kinds {
		for seed := range uint64(300) {
			in, rng := randomShop(seed, kind), rand.New(rand.NewPCG(seed, 3))
			for _, objective := range in.Objectives() {
				starts, machines := randomSchedule(in, rng)
				for range rng.IntN(3) {
					row := starts[rng.IntN(len(starts))]
					step := rng.IntN(len(row))
					row[step] = max(row[step]+rng.Int64N(13)-6, 0)
				}
				report := verify.CheckOn(in, starts, machines)
				m, err := mip.BuildUntil(in, objective, report.Makespan)
				if err != nil {
					t.Fatal(err)
				}
				values := m.Values(starts, machines)
				if broken := violated(m, values); (broken == nil) != (len(report.Faults) == 0) {
					t.Fatalf("%s, seed %d: %v violates %v, and has the faults %v", kind, seed, starts, broken, report.Faults)
				}
				if len(report.Faults) > 0 {
					infeasible++
					continue
				}
				feasible++
				if got, want := values.Sum(m.Cost), report.Values[objective]; got != want {
					t.Fatalf("%s, seed %d: the %s is %d, not %d", kind, seed, objective, got, want)
				}
			}
		}
	}
	if min(feasible, infeasible) < 2000 {
		t.Errorf("only %d feasible and %d infeasible schedules", feasible, infeasible)
	}
}

func TestTheHorizonLeavesRoomForAnOptimum(t *testing.T) {
	for _, kind := range kinds {
		for seed := range uint64(30) {
			in := randomShop(seed, kind)
			m, err := mip.Build(in, instances.Makespan)
			if optimum := shoptest.Optima(in)[instances.Makespan]; err != nil || m.Horizon < optimum {
				t.Fatalf("%s, seed %d: the horizon is below %d (%v)", kind, seed, optimum, err)
			}
		}
	}
}

// The horizon is 7: J2 is on M2 from 0 to 4, and J1 follows it there.
func TestAPlainShopGetsMannesModel(t *testing.T) {
	in := shoptest.Shop("two", []int64{0, 3, 1, 3}, []int64{1, 4, 0, 1})
	const want = `Minimize
 cost: Cmax
Subject To
 route_J1_M2: s_J1_M2 - s_J1_M1 >= 3
 route_J2_M1: s_J2_M1 - s_J2_M2 >= 4
 order_J1_J2_M1: s_J2_M1 - s_J1_M1 + 0 x_J1_J2_M1 >= 3
 order_J2_J1_M1: s_J1_M1 - s_J2_M1 + 7 x_J1_J2_M1 >= 1
 order_J1_J2_M2: s_J2_M2 - s_J1_M2 - 7 x_J1_J2_M2 >= -4
 order_J2_J1_M2: s_J1_M2 - s_J2_M2 + 3 x_J1_J2_M2 >= 4
 last_J1_M2: Cmax - s_J1_M2 >= 3
 last_J2_M1: Cmax - s_J2_M1 >= 1
Binaries
 x_J1_J2_M1 x_J1_J2_M2
End
`
	text := written(t, in, instances.Makespan)
	if got := regexp.MustCompile(`(?m)^(\\.*)?\n`).ReplaceAllString(text, ""); got != want || mip.Size(in) != 8 {
		t.Errorf("got a size of %d, and\n%s", mip.Size(in), text)
	}
}

func TestAConstraintReadsAsInATextbook(t *testing.T) {
	in := shoptest.Shop("two", []int64{0, 35}, []int64{0, 40})
	in.Decimals = 1
	m, err := mip.Build(in, instances.Makespan)
	if err != nil {
		t.Fatal(err)
	}
	values := m.Values([][]int64{{0}, {35}}, nil)
	var got []string
	for _, c := range m.Groups[0].Constraints {
		got = append(got, m.Text(c, nil), m.Text(c, values))
	}
	want := []string{
		"s_J2_M1 ≥ s_J1_M1 + 3.5 − 7.5 (1 − x_J1_J2_M1)", "3.5 ≥ 0 + 3.5 − 7.5 (1 − 1)",
		"s_J1_M1 ≥ s_J2_M1 + 4 − 7.5 x_J1_J2_M1", "0 ≥ 3.5 + 4 − 7.5·1",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestNamesNeverBreakTheFile(t *testing.T) {
	safeName := regexp.MustCompile(`^[A-DF-Za-df-z][\w.]{0,99}$`)
	safeLine := regexp.MustCompile(`^(\\[^\\\r]*|[\w .:+<=>-]*)$`)
	for _, kind := range kinds {
		for seed := uint64(1); seed < 200; seed += 2 {
			in := randomShop(seed, kind)
			m, err := mip.Build(in, instances.WeightedLateJobs)
			if err != nil {
				t.Fatal(err)
			}
			taken := map[string]bool{}
			check := func(name string) {
				if !safeName.MatchString(name) || taken[name] {
					t.Fatalf("%s, seed %d: the name %q is unsafe or taken", kind, seed, name)
				}
				taken[name] = true
			}
			for _, v := range m.Variables {
				check(v.Name)
			}
			for _, group := range m.Groups {
				for _, c := range group.Constraints {
					check(c.Name)
				}
			}
			for line := range strings.SplitSeq(written(t, in, instances.WeightedLateJobs), "\n") {
				if !safeLine.MatchString(line) || len(line) > 255 {
					t.Fatalf("%s, seed %d: the line %q is unsafe", kind, seed, line)
				}
			}
		}
	}
}

func TestUsersNamesStayWhereTheyCan(t *testing.T) {
	in := shoptest.Shop("named", []int64{0, 3, 1, 1}, []int64{0, 4})
	in.Jobs[0].Name, in.Jobs[1].Name, in.Machines = "Crème brûlée", "旋盤", []string{"a b", "a-b"}
	text := written(t, in, instances.Makespan)
	for _, want := range []string{"x_CremeBrulee_J2_M1", `J2 is the job "旋盤"`, `M2 is the machine "a-b"`} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in\n%s", want, text)
		}
	}
}

func TestRefusals(t *testing.T) {
	huge := shoptest.Shop("huge", slices.Repeat([][]int64{{0, 1}}, 1000)...)
	for want, err := range map[string]error{
		"about 1000000 constraints; the limit is 250000": mip.Check(huge, instances.Makespan),
		"needs due dates": mip.Check(shoptest.Tiny(), instances.Tardiness),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
