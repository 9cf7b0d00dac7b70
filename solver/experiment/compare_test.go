package experiment

import (
	"fmt"
	"math"
	"math/bits"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

// Student's sleep data (1908) and Crampton's tooth growth (1947), with the figures
// that R's t.test and wilcox.test print for them, and two examples from Hollander
// and Wolfe's Nonparametric Statistical Methods (1973).
var (
	sleep1   = []float64{0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0, 2}
	sleep2   = []float64{1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4}
	vitaminC = []float64{
		4.2, 11.5, 7.3, 5.8, 6.4, 10, 11.2, 11.2, 5.2, 7, 16.5, 16.5, 15.2, 17.3, 22.5,
		17.3, 13.6, 14.5, 18.8, 15.5, 23.6, 18.5, 33.9, 25.5, 26.4, 32.5, 26.7, 21.5, 23.3, 29.5,
	}
	orangeJuice = []float64{
		15.2, 21.5, 17.6, 9.7, 14.5, 10, 8.2, 9.4, 16.5, 9.7, 19.7, 23.3, 23.6, 26.4, 20,
		25.2, 25.8, 21.2, 14.5, 27.3, 25.5, 26.4, 22.4, 24.5, 24.8, 30.9, 26.4, 27.3, 29.4, 23,
	}
	atTerm      = []float64{0.80, 0.83, 1.89, 1.04, 1.45, 1.38, 1.91, 1.64, 0.73, 1.46}
	beforeTerm  = []float64{1.15, 0.88, 0.90, 0.74, 1.21}
	firstVisit  = []float64{1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30}
	secondVisit = []float64{0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29}
)

func samples(a, b []float64) (Sample, Sample) { return Sample{"A", a}, Sample{"B", b} }

func TestPublishedExamples(t *testing.T) {
	welch, paired := Compare(samples(sleep2, sleep1)), comparePairs(samples(sleep2, sleep1))
	teeth := Compare(samples(vitaminC, orangeJuice))
	for _, c := range []struct {
		name              string
		got, want, within float64
	}{
		{"Welch, low", welch.Difference - welch.Margin, -3.3654832, 1e-6},
		{"Welch, high", welch.Difference + welch.Margin, 0.2054832, 1e-6},
		{"paired, low", paired.Difference - paired.Margin, -2.4598858, 1e-6},
		{"paired, high", paired.Difference + paired.Margin, -0.7001142, 1e-6},
		{"Welch, teeth", teeth.Difference + teeth.Margin, 7.5710156, 1e-6},
		{"Mann–Whitney with ties", teeth.RankP, 0.06449, 1e-5},
		{"exact Mann–Whitney, one-sided", mannWhitney(atTerm, beforeTerm) / 2, 0.1272, 1e-4},
		{"exact signed ranks, one-sided", comparePairs(samples(firstVisit, secondVisit)).RankP / 2, 0.01953, 1e-5},
	} {
		if math.Abs(c.got-c.want) > c.within {
			t.Errorf("%s: got %v, want %v", c.name, c.got, c.want)
		}
	}
}

func TestExactRankTestCountsEverySplit(t *testing.T) {
	small := rapid.SliceOfN(rapid.Map(rapid.IntRange(0, 4), func(n int) float64 { return float64(n) }), 2, 5)
	rapid.Check(t, func(t *rapid.T) {
		a, b := small.Draw(t, "a"), small.Draw(t, "b")
		all := slices.Concat(a, b)
		lead := func(chosen uint) (wins float64) {
			for i, x := range all {
				for j, y := range all {
					if chosen>>i&1 == 1 && chosen>>j&1 == 0 && x != y {
						wins += math.Copysign(1, x-y)
					}
				}
			}
			return math.Abs(wins)
		}
		var extreme, splits float64
		for chosen := range uint(1) << len(all) {
			if bits.OnesCount(chosen) == len(a) {
				splits++
				if lead(chosen) >= lead(1<<len(a)-1) {
					extreme++
				}
			}
		}
		if got := mannWhitney(a, b); math.Abs(got-extreme/splits) > 1e-12 {
			t.Fatalf("p = %v, want %v", got, extreme/splits)
		}
	})
}

func TestSignedRanksAgreeAcrossTheExactLimit(t *testing.T) {
	differences := make([]float64, exactUpTo+1)
	for i := range differences {
		differences[i] = float64(i + 1)
		if i%3 == 0 {
			differences[i] *= -1
		}
	}
	if exact, normal := signedRank(differences[1:]), signedRank(differences); math.Abs(exact-normal) > 0.01 {
		t.Errorf("exact p = %v, approximate p = %v", exact, normal)
	}
}

func TestWording(t *testing.T) {
	around := func(centre, spread float64) []float64 {
		return slices.Repeat([]float64{centre - spread, centre + spread}, 25)
	}
	for _, c := range []struct {
		a, b []float64
		want string
	}{
		{around(1281, 12), around(1270, 12), "Mean 1281 in A, 1270 in B: better by 11 ± 5"},
		{around(1279.4, 12), around(1271.8, 12), "Mean 1279.4 in A, 1271.8 in B: better by 7.6 ± 4.8"},
		{around(1279.44, 12), around(1271.78, 12), "Mean 1279.4 in A, 1271.8 in B: better by 7.6 ± 4.8"},
		{around(1279.41, 0), around(1279.44, 0), "Mean 1279.41 in A, 1279.44 in B: worse by 0.03 ± 0"},
		{around(1281, 12), around(1279, 12), "Mean 1281 in A, 1279 in B: no clear difference in 50 runs"},
		{around(1281, 12), around(1286, 12), "Mean 1281.0 in A, 1286.0 in B: worse by 5.0 ± 4.8"},
		{around(1.281, 0.012), around(1.27, 0.012), "Mean 1.281 in A, 1.270 in B: better by 0.011 ± 0.005"},
		{around(0.1, 0), around(0.1, 0)[:7], "Mean 0.1 in A, 0.1 in B: no clear difference in 50 and 7 runs"},
		{around(60, 0), around(55, 0), "Mean 60 in A, 55 in B: better by 5 ± 0"},
		{[]float64{60, 60}, []float64{55, 55}, "Mean 60 in A, 55 in B: no clear difference in 2 runs"},
		{[]float64{930}, around(945.5, 3), "Mean 930 in A, 945.5 in B: too few runs to tell"},
		{nil, nil, "Mean 0 in A, 0 in B: too few runs to tell"},
	} {
		comparison := Compare(samples(c.a, c.b))
		if got := comparison.Headline(); got != c.want {
			t.Errorf("got  %s\nwant %s", got, c.want)
		}
		if words := comparison.Sentence() + comparison.Figures(); strings.Contains(words, "NaN") || strings.Contains(words, "Inf") {
			t.Error(words)
		}
	}
}

func TestAWrittenDifferenceIsThatOfTheWrittenMeans(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		spread := rapid.SampledFrom([]float64{0, 0.3, 12}).Draw(t, "spread")
		sample := func(name string) []float64 {
			mean := float64(rapid.IntRange(125_000, 130_000).Draw(t, name)) / 100
			return slices.Repeat([]float64{mean - spread, mean + spread}, 25)
		}
		c := Compare(samples(sample("a"), sample("b")))
		if !c.Clear() {
			return
		}
		var a, b, difference, margin float64
		_, err := fmt.Sscanf(c.Headline(), "Mean %g in A, %g in B: "+string(c.Verdict)+" by %g ± %g",
			&a, &b, &difference, &margin)
		if err != nil || math.Abs(math.Abs(a-b)-difference) > 1e-9 || difference <= margin {
			t.Errorf("%s (%v)", c.Headline(), err)
		}
	})
}

func TestItSaysWhenTheTwoTestsDisagree(t *testing.T) {
	withOutliers := append(slices.Repeat([]float64{95}, 18), 140, 141)
	c := Compare(samples(slices.Repeat([]float64{99, 101}, 10), withOutliers))
	if c.Clear() || len(c.Notes) != 1 || !strings.Contains(c.Notes[0], "does find a difference") {
		t.Errorf("%+v", c)
	}
}

func TestRowsKeepNamesAsText(t *testing.T) {
	rows := Rows{texts("Name", "Gap"), {text("=a|<b>"), percent(-1.5)}}
	var csv strings.Builder
	if err := rows.WriteCSV(&csv); err != nil {
		t.Fatal(err)
	}
	for got, want := range map[string]string{
		csv.String():    "Name,Gap\n'=a|<b>,-1.50\n",
		rows.String():   "Name      Gap\n=a|<b>  -1.50\n",
		rows.Markdown(): "| Name      |   Gap |\n|-----------|------:|\n| =a\\|\\<b\\> | -1.50 |\n",
	} {
		if got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}
