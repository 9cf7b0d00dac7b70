package experiment

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"shoplab/solver/internal/phrase"
)

// A Verdict says how the second of two samples stands to the first.
type Verdict string

// The verdicts. Better means a lower value.
const (
	Better  Verdict = "better"
	Worse   Verdict = "worse"
	Unclear Verdict = "unclear" // the confidence interval includes 0
	TooFew  Verdict = "too-few" // a sample has fewer than two values
)

// A Sample is a named set of independent values.
type Sample struct {
	Name   string    `json:"name"`
	Values []float64 `json:"values"`
}

// A Comparison holds a second sample, B, against a first, A.
type Comparison struct {
	NameA   string  `json:"name_a"`
	NameB   string  `json:"name_b"`
	A       Summary `json:"a"`
	B       Summary `json:"b"`
	Verdict Verdict `json:"verdict"`
	// Difference is B's mean less A's, and ± Margin its 95 % confidence interval.
	Difference float64 `json:"difference"`
	Margin     float64 `json:"margin"`
	// RankP is the two-sided p-value of the rank test.
	RankP float64 `json:"rank_p"`
	// OverSeeds is set when the values are the means of whole experiments.
	OverSeeds bool `json:"over_seeds,omitempty"`
	// NeedsRepeats is set when a claim about the method needs [RunRepeats].
	NeedsRepeats bool `json:"needs_repeats,omitempty"`
	// Notes are sentences on what else a reader should know.
	Notes []string `json:"notes,omitempty"`
}

// Compare gives Welch's interval and the Mann–Whitney test for two independent
// samples.
func Compare(a, b Sample) Comparison { return compareWith(a, b) }

// compareWith widens the interval by a variance that all values of a sample share.
func compareWith(a, b Sample, shared ...variance) Comparison {
	c := newComparison(a, b)
	if c.Verdict != TooFew {
		c.judge(sum(append(shared, c.A.variance(), c.B.variance())...), mannWhitney(a.Values, b.Values))
	}
	return c
}

// comparePairs gives the paired t interval and Wilcoxon's signed-rank test.
func comparePairs(a, b Sample) Comparison {
	c := newComparison(a, b)
	c.OverSeeds = true
	if c.Verdict != TooFew {
		differences := make([]float64, len(a.Values))
		for i := range differences {
			differences[i] = b.Values[i] - a.Values[i]
		}
		c.judge(Summarize(differences).variance(), signedRank(differences))
	}
	return c
}

func newComparison(a, b Sample) Comparison {
	c := Comparison{NameA: a.Name, NameB: b.Name, A: Summarize(a.Values), B: Summarize(b.Values), Verdict: Unclear, RankP: 1}
	c.Difference = c.B.Mean - c.A.Mean
	if min(c.A.Count, c.B.Count) < 2 {
		c.Verdict = TooFew
	}
	return c
}

func (c *Comparison) judge(v variance, rankP float64) {
	c.Margin, c.RankP = margin(v), rankP
	switch {
	case math.Abs(c.Difference) <= c.Margin:
	case c.Margin == 0 && rankP >= level: // a few equal values prove no constant
	case c.Difference < 0:
		c.Verdict = Better
	default:
		c.Verdict = Worse
	}
	switch {
	case !c.Clear() && rankP < level:
		c.Notes = append(c.Notes, "The rank test, which outliers sway less, does find a difference.")
	case c.Clear() && rankP >= level:
		c.Notes = append(c.Notes, "The rank test does not confirm it.")
	}
}

// Clear reports whether the samples are called different.
func (c Comparison) Clear() bool { return c.Verdict == Better || c.Verdict == Worse }

// Headline returns one short line, such as "Mean 1281 in phase 1, 1270 in
// phase 2: better by 11 ± 5".
func (c Comparison) Headline() string {
	return fmt.Sprintf("Mean %s in %s, %s in %s: %s", c.format(c.A.Mean), c.NameA, c.format(c.B.Mean), c.NameB, c.finding())
}

// Sentence says in plain words what was found.
func (c Comparison) Sentence() string {
	c.NameA, c.NameB = quoted(c.NameA), quoted(c.NameB)
	switch c.Verdict {
	case TooFew:
		return fmt.Sprintf("There are %s whether %s and %s differ.", c.finding(), c.NameA, c.NameB)
	case Unclear:
		return fmt.Sprintf("Between %s and %s there is %s.", c.NameA, c.NameB, c.finding())
	}
	return fmt.Sprintf("On average over %s, %s is %s than %s by %s.", c.size(), c.NameB, c.Verdict, c.NameA, c.amount())
}

// Figures gives the difference, its interval and the rank test in one line.
func (c Comparison) Figures() string {
	difference, margin := c.shownDifference(), roundTo(c.Margin, c.decimals())
	if c.Verdict == TooFew {
		return "Difference " + c.format(difference) + "; an interval and a test need two values on each side"
	}
	p := "= " + strconv.FormatFloat(c.RankP, 'f', 3, 64)
	if c.RankP < 0.001 {
		p = "< 0.001"
	}
	return fmt.Sprintf("Difference %s, 95 %% interval %s to %s; rank test p %s",
		c.format(difference), c.format(difference-margin), c.format(difference+margin), p)
}

func (c Comparison) finding() string {
	switch c.Verdict {
	case TooFew:
		return "too few " + c.unit() + " to tell"
	case Unclear:
		return "no clear difference in " + c.size()
	}
	return fmt.Sprintf("%s by %s", c.Verdict, c.amount())
}

func (c Comparison) amount() string {
	return c.format(math.Abs(c.shownDifference())) + " ± " + c.format(c.Margin)
}

func (c Comparison) unit() string {
	if c.OverSeeds {
		return "seeds"
	}
	return "runs"
}

func (c Comparison) size() string {
	if c.A.Count == c.B.Count {
		return fmt.Sprintf("%d %s", c.A.Count, c.unit())
	}
	return fmt.Sprintf("%d and %d %s", c.A.Count, c.B.Count, c.unit())
}

// format writes one of the comparison's figures.
func (c Comparison) format(value float64) string {
	text := fixed(value, c.decimals())
	if c.Margin == 0 && strings.Contains(text, ".") {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return phrase.WithMinus(text)
}

// decimals is as few as the margin allows, and one more where the rounded means would
// misstate the difference. A clear difference never looks as small as its margin.
func (c Comparison) decimals() int {
	decimals := max(decimalsFor(c.A.Mean), decimalsFor(c.B.Mean))
	if c.Margin > 0 {
		decimals = min(max(int(math.Ceil(math.Log10(3/c.Margin))), 0), maxDecimals)
		if decimals < maxDecimals && c.differenceAt(decimals) != roundTo(c.Difference, decimals) {
			decimals++
		}
	}
	mustShow := c.Clear() || c.Margin == 0 && c.Difference != 0
	for mustShow && decimals < maxDecimals && math.Abs(c.differenceAt(decimals)) <= roundTo(c.Margin, decimals) {
		decimals++
	}
	return decimals
}

// shownDifference is what a reader gets by subtracting the means as they are written.
func (c Comparison) shownDifference() float64 { return c.differenceAt(c.decimals()) }

func (c Comparison) differenceAt(decimals int) float64 {
	return roundTo(roundTo(c.B.Mean, decimals)-roundTo(c.A.Mean, decimals), decimals)
}

func roundTo(value float64, decimals int) float64 {
	value, _ = strconv.ParseFloat(fixed(value, decimals), 64)
	return value
}

// quoted keeps a name such as "SA, Paper" together in a sentence.
func quoted(name string) string {
	if strings.Contains(name, ",") {
		return "“" + name + "”"
	}
	return name
}
