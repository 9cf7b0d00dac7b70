package formats_test

import (
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"shoplab/instances/formats"
)

var (
	wholeNumber  = regexp.MustCompile(`\b\d{1,6}\b`)
	comment      = regexp.MustCompile(`(?:^|\s)(?:#|%|//|/\*)`)
	numberedName = regexp.MustCompile(`(?i)(?:machine|time) $`)
	namedLines   = regexp.MustCompile(`lines? \d+(?:(?:, | to )\d+)*`)
)

var everyNumber = flag.Bool("every-number", false, "change every number of the samples, not one in six")

// samples returns the dialects and the cases, by their titles.
func samples(tb testing.TB) []dialect {
	all := dialects(tb)
	paths, _ := filepath.Glob(casePath("*"))
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			tb.Fatal(err)
		}
		all = append(all, dialect{title: filepath.Base(path), text: string(data)})
	}
	return all
}

// told returns all that a user gets from a file: the instances, and the notes or the error.
func told(file *formats.File, err error) (shops, said string) {
	if err != nil {
		return "", err.Error()
	}
	data, _ := json.Marshal(file.Instances)
	return string(data), strings.Join(slices.Concat(file.Notes, file.Asides), " ")
}

func namesLine(said string, line int) bool {
	for _, list := range namedLines.FindAllString(said, -1) {
		for run := range strings.SplitSeq(strings.TrimLeft(list, "lines "), ", ") {
			from, to, _ := strings.Cut(run+" to "+run, " to ")
			first, _ := strconv.Atoi(from)
			last, _ := strconv.Atoi(strings.Fields(to)[0])
			if first <= line && line <= last {
				return true
			}
		}
	}
	return false
}

// unheeded holds the samples in which some numbers may change unnoticed, and why.
var unheeded = map[string]string{
	"predecessors that are a job's own steps":         "only the order of the steps is used",
	"travel with a choice of machines":                "the note names the table's first line",
	"a title and a remark that look like routes":      "a title is no data",
	"a whole program for OR-Tools":                    "the program's own numbers are no data",
	"job_shop_lib in Python":                          "the program's own numbers are no data",
	"MathProg after its model":                        "declarations are no data",
	"MiniZinc with ranges":                            "declarations are no data",
	"MiniZinc's flexible shop":                        "its reader answers for the sizes",
	"ampl-tables.dat":                                 "only the order of the indices is used",
	"LiSA's own notation":                             "any flag but 0 means yes, and an absent operation has no time",
	"a number of machines beside jobs that name none": "a value without a key is no YAML",
	"numbered-columns-out-of-order.csv":               "only the order of the headings' numbers is used",
	"spreadsheet-german.csv":                          "a title is no data",
	"lekin-style.job":                                 "colours are no data",
	"release-dates.json":                              "a later step's release may be over before the job can get there",
	".fjs from 0":                                     "the mean number of choices is rounded",
	"a table of transport times":                      "the note names the table's first line",
	"predecessors that are jobs":                      "the note names the column's heading",
	"a textbook's table across, with a title":         "a title is no data",
	"choices and durations in one cell":               "only the order of the steps is used",
	"JSON with machines, families and set-ups":        "a value without a key is no JSON",
	"jobs by name in a data frame":                    "a value without a key is no Python",
	"a table across, below a count of machines":       "a title is no data",
	"predecessors in brackets":                        "an id serves only to be named by another step",
	"JSON with machines by id":                        "an operation's id is no data",
	"a stop after a machine's name":                   "steps may count on from job to job",
	"the weight of lateness, not of earliness":        "the note names the column's heading",
}

// Change or add any one number outside a comment: the shop changes, or a note or an
// error says why not. Without -every-number it takes a seeded sample of the numbers.
func TestEveryNumberCounts(t *testing.T) {
	t.Parallel()
	random, tried, share := rand.New(rand.NewPCG(1, 2)), 0, 6
	if *everyNumber {
		share = 1
	}
	for _, d := range samples(t) {
		shops, said := told(d.read())
		if shops == "" || unheeded[d.title] != "" {
			continue
		}
		for _, at := range wholeNumber.FindAllStringIndex(d.text, -1) {
			before, number, after := d.text[:at[0]], d.text[at[0]:at[1]], d.text[at[1]:]
			if comment.MatchString(before[strings.LastIndexByte(before, '\n')+1:]) || random.IntN(share) > 0 {
				continue
			}
			value, _ := strconv.Atoi(number)
			separator := " "
			if after != "" && strings.ContainsAny(after[:1], ",;\t") {
				separator = after[:1]
			}
			edits := []string{strconv.Itoa(value + 1), strconv.Itoa(value + 37), number + separator + "7"}
			if numberedName.MatchString(before) {
				edits = edits[:2] // the addition would be part of the heading
			}
			for _, edit := range edits {
				tried++
				newShops, newSaid := told(formats.Read("shop", []byte(before+edit+after), formats.Options{}))
				if line := strings.Count(before, "\n") + 1; newShops == shops && newSaid == said && !namesLine(said, line) {
					t.Errorf("%s: nothing tells of %q for %s on line %d", d.title, edit, number, line)
				}
			}
		}
	}
	if tried < 500 {
		t.Errorf("only %d changes were tried", tried)
	}
}

func TestAdviceIsTrue(t *testing.T) {
	t.Parallel()
	offers := 0
	for _, d := range samples(t) {
		_, err := d.read()
		follow := func(options formats.Options, want string) {
			offers++
			file := mustSpell(t, []byte(d.text), options, want)
			if size := fmt.Sprintf("gives %d job", len(file.Instances[0].Jobs)); !strings.Contains(err.Error(), size) {
				t.Errorf("%s: %q does not say what it gives", d.title, err)
			}
		}
		if ambiguous, ok := errors.AsType[*formats.AmbiguousError](err); ok {
			for _, reading := range ambiguous.Readings {
				if follow(formats.Options{Reading: reading.Name}, spell(reading.Instance)); reading.Layout != "" {
					follow(formats.Options{Layout: reading.Layout}, spell(reading.Instance))
				}
			}
		} else if flow, ok := errors.AsType[*formats.NoRoutesError](err); ok {
			follow(formats.Options{Reading: flow.Reading}, spell(flow.Instance))
		} else if columns, ok := errors.AsType[*formats.ColumnsError](err); ok && columns.Instance != nil {
			follow(formats.Options{Columns: columns.Guess}, spell(columns.Instance))
		}
	}
	if offers < 20 {
		t.Errorf("only %d offers were followed", offers)
	}
}

func TestLeavingOutQualifiesTheShop(t *testing.T) {
	const text = "2 2\n0 3 1 2\n1 4 0 1\n# Transport times\n1 2\n3 4\n" // for each operation, or between machines
	file, err := formats.Read("shop", []byte(text), formats.Options{Reading: "leave-out"})
	if err != nil {
		t.Fatal(err)
	}
	if got := file.Instances[0].LeftOut; !slices.Equal(got, []string{"transport times"}) || !namesLine(strings.Join(file.Notes, " "), 5) {
		t.Errorf("left out %q, with the notes %q", got, file.Notes)
	}
}

func TestLongCommentsHideNothing(t *testing.T) {
	comments := strings.Repeat("# "+strings.Repeat("words ", 20)+"\n", 2000)
	for _, text := range []string{
		"job,machine,duration\nJ1,M1,3\nJ1,M2,2\n",
		"jobs = [[(0, 3), (1, 2)]]\n",
		"param sigma : 1 2 := 1 1 2;\nparam p : 1 2 := 1 3 2;\n",
		"jobs:\n  - [[0, 3], [1, 2]]\n",
	} {
		mustSpell(t, []byte(comments+text+comments), formats.Options{}, "J1: M1 3, M2 2")
	}
	_, said := told(formats.Read("shop", []byte(comments+"1 2\n0 3 1 x\n"), formats.Options{}))
	if !namesLine(said, 2002) {
		t.Errorf("%q does not name line 2002", said)
	}
	file, err := formats.Read("shop", []byte("job,machine,duration\n"+strings.Repeat("#12,saw,3\n", 600)), formats.Options{})
	if err != nil || file.Instances[0].OperationCount() != 600 {
		t.Errorf("rows that start with # were lost: %v", err)
	}
}

// BenchmarkComments shows that the time grows in step with the lines of comment.
func BenchmarkComments(b *testing.B) {
	for _, shop := range []struct{ format, text string }{
		{"standard", "2 2\n0 3 1 2\n1 4 0 1\n"},
		{"csv", "job,machine,duration\nA,saw,3\nA,drill,2\n"},
		{"python", "jobs = [[(0, 3), (1, 2)], [(1, 4), (0, 1)]]\n"},
	} {
		for _, lines := range []int{100_000, 1_000_000} {
			data := []byte(strings.Repeat("# a comment, the 3rd of 1000000\n", lines) + shop.text)
			b.Run(fmt.Sprintf("%s/%d-lines", shop.format, lines), func(b *testing.B) {
				for b.Loop() {
					if _, err := formats.Read("shop", data, formats.Options{}); err != nil {
						b.Fatal(err)
					}
				}
			})
		}
	}
}
