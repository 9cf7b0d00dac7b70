package formats_test

import (
	"bytes"
	"errors"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"shoplab/instances/formats"
	"shoplab/internal/shoptest"
)

// madeUp returns a word that no reader can know.
func madeUp(random *rand.Rand) string {
	word := "Z"
	for range 3 {
		word += string("aeiou"[random.IntN(5)]) + string("bfgkvxz"[random.IntN(7)])
	}
	return word
}

// mustTell holds a file with an addition against the file without it.
func mustTell(t *testing.T, plain *formats.File, data []byte, word, what string) {
	t.Helper()
	file, err := formats.Read("shop", data, formats.Options{})
	if err != nil || len(file.Instances) != len(plain.Instances) {
		return
	}
	for i, in := range file.Instances {
		if spell(in) != spell(plain.Instances[i]) || strings.Contains(strings.Join(in.LeftOut, " "), word) {
			return
		}
	}
	t.Errorf("%s: left_out is %q, which does not name %s", what, file.Instances[0].LeftOut, word)
}

var objectStart = regexp.MustCompile(`\{\s*"`)

// additions returns the text with a column, a key or a row more, in each way that its format has.
func additions(format formats.Format, text, word string) (all []string) {
	text = strings.TrimRight(text, "\n") + "\n"
	switch format {
	case formats.JSON:
		for _, at := range objectStart.FindAllStringIndex(text, 6) {
			for _, value := range []string{"7", "true", `"red"`, `[{"name": "a", "id": 7}]`} {
				all = append(all, fmt.Sprintf("%s%q: %s, %s", text[:at[0]+1], word, value, text[at[0]+1:]))
			}
		}
		return all
	case formats.YAML:
		return []string{text + word + ": 7\n", text + word + ":\n  - red\n"}
	case formats.MiniZinc:
		return []string{text + word + " = [4, 7];\n", word + " = 7\n" + text}
	case formats.AMPL:
		return []string{strings.TrimSuffix(text, "end;\n") + "param " + word + " := 7;\n"}
	case formats.LiSA:
		return []string{
			strings.Replace(text, "</values>", "<"+word+">{ 4 7 }</"+word+"></values>", 1),
			strings.Replace(text, "</VALUES>", word+"= { 4 7 }\n</VALUES>", 1),
		}
	case formats.CSV:
		separator := slices.MaxFunc([]string{",", ";", "\t", "|"}, func(a, b string) int {
			return strings.Count(text, a) - strings.Count(text, b)
		})
		all = []string{withColumn(text, separator, word, "7"), withColumn(text, separator, word, "red")}
	default:
	}
	return append(all, text+word+": 4 7\n", text+"\n"+word+": 77\n")
}

// withColumn widens a text whose rows are all as wide as its first, which has the headings.
func withColumn(text, separator, heading, value string) string {
	lines := strings.Split(strings.TrimSpace(text), "\n")
	width := strings.Count(lines[0], separator)
	isUneven := func(line string) bool { return strings.Count(line, separator) != width }
	if width == 0 || slices.ContainsFunc(lines, isUneven) || regexp.MustCompile(`(^|\W)\d+($|\W)`).MatchString(lines[0]) {
		return text
	}
	return lines[0] + separator + heading + "\n" + strings.Join(lines[1:], separator+value+"\n") + separator + value + "\n"
}

func TestWhatIsMadeUpIsNamed(t *testing.T) {
	t.Parallel()
	random, tried := rand.New(rand.NewPCG(2, 1)), map[formats.Format]int{}
	all := samples(t)
	for seed, format := range slices.Repeat([]formats.Format{formats.Standard, formats.CSV, formats.JSON, formats.FJS}, 5) {
		var written bytes.Buffer
		if formats.Write(&written, shoptest.Small(uint64(seed), 8, shoptest.AllParts), format) == nil {
			all = append(all, dialect{title: fmt.Sprintf("our %s, seed %d", format, seed), text: written.String()})
		}
	}
	for _, d := range all {
		plain, err := d.read()
		if err != nil || plain.Format == formats.XLSX {
			continue
		}
		word := madeUp(random)
		for _, text := range additions(plain.Format, d.text, word) {
			// A row right below what is left out already is part of that.
			joinsLeftover := plain.Instances[0].LeftOut != nil && strings.HasSuffix(text, word+": 4 7\n")
			if strings.Contains(text, word) && !joinsLeftover {
				tried[plain.Format]++
				mustTell(t, plain, []byte(text), word, d.title+", as\n"+text)
			}
		}
	}
	for _, format := range []formats.Format{
		formats.Standard, formats.Taillard, formats.CSV, formats.JSON, formats.MiniZinc,
		formats.LEKIN, formats.LiSA, formats.FJS, formats.YAML, formats.AMPL,
	} {
		if tried[format] == 0 {
			t.Errorf("nothing was added to any file in the format %s", format)
		}
	}
}

func TestWhatIsMadeUpInAWorkbookIsNamed(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 1))
	for seed := range uint64(8) {
		var written bytes.Buffer
		if err := formats.Write(&written, shoptest.Small(seed, 8, shoptest.AllParts), formats.XLSX); err != nil {
			t.Fatal(err)
		}
		plain, err := formats.Read("shop", written.Bytes(), formats.Options{})
		if err != nil || plain.Instances[0].LeftOut != nil {
			t.Fatalf("seed %d: our own workbook is not read whole: %v", seed, err)
		}
		word := madeUp(random)
		for what, cells := range map[string]map[string]string{
			"a column": {"P1": word, "P2": "7"},
			"a row":    {"A40": word, "B40": "7"},
			"a sheet":  {"A1": "red", "B1": "7"},
		} {
			book, err := excelize.OpenReader(bytes.NewReader(written.Bytes()))
			if err != nil {
				t.Fatal(err)
			}
			name := book.GetSheetName(random.IntN(book.SheetCount))
			if what == "a sheet" {
				name = word
				_, err = book.NewSheet(name)
			}
			for cell, text := range cells {
				err = errors.Join(err, book.SetCellStr(name, cell, text))
			}
			data, errSaving := book.WriteToBuffer()
			if err != nil || errSaving != nil {
				t.Fatal(err, errSaving)
			}
			mustTell(t, plain, data.Bytes(), word, fmt.Sprintf("seed %d, %s in %s", seed, what, name))
		}
	}
}
