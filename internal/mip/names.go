package mip

import (
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"shoplab/instances"
)

// longestWord keeps the name of a variable of three words readable.
const longestWord = 16

// names holds a word for each job and machine. A word has only ASCII letters and digits, so that
// every solver reads it, and names that are joined from different words differ.
type names struct {
	jobs, machines []string
	haveSteps      bool // some operation is named by its step
}

func nameAll(s *shop) names {
	n := names{jobs: wordsFor("J", len(s.byJob), s.in.JobName), machines: wordsFor("M", len(s.byMachine), s.in.MachineName)}
	for j, ops := range s.byJob {
		visits := map[int]int{}
		for _, op := range ops {
			for _, choice := range op.choices {
				visits[choice.Machine]++
			}
		}
		for _, op := range ops {
			op.who, op.name = n.jobs[j], n.jobs[j]
			switch machine := op.choices[0].Machine; {
			case len(op.choices) == 1 && machine != instances.NoMachine && visits[machine] == 1:
				op.name = join(op.who, n.machines[machine])
			case len(ops) > 1:
				op.who += "." + strconv.Itoa(op.Step+1)
				op.name, n.haveSteps = op.who, true
			}
		}
	}
	return n
}

// wordsFor numbers whatever has no word in its name, and all if two words would be alike.
func wordsFor(letter string, count int, name func(int) string) []string {
	words, numbered, taken := make([]string, count), make([]string, count), map[string]bool{}
	for i := range words {
		words[i], numbered[i] = wordOf(name(i)), letter+strconv.Itoa(i+1)
		if words[i] == "" {
			words[i] = numbered[i]
		}
		taken[strings.ToLower(words[i])] = true
	}
	if len(taken) < count {
		return numbered
	}
	return words
}

// wordOf turns "crème brûlée" into "cremeBrulee". It gives up on letters of other scripts.
func wordOf(name string) string {
	var word []rune
	afterGap := false
	for _, r := range norm.NFKD.String(plainLetters.Replace(name)) {
		switch {
		case unicode.IsMark(r):
		case !unicode.IsLetter(r) && !unicode.IsDigit(r):
			afterGap = len(word) > 0
		case r > unicode.MaxASCII:
			return ""
		case afterGap:
			word = append(word, unicode.ToUpper(r))
			afterGap = false
		default:
			word = append(word, r)
		}
	}
	return string(word[:min(len(word), longestWord)])
}

// plainLetters spells the Latin letters that are not another with an accent.
var plainLetters = strings.NewReplacer("ß", "ss", "æ", "ae", "Æ", "Ae", "ø", "o", "Ø", "O", "ł", "l", "Ł", "L", "ı", "i")

func join(words ...string) string { return strings.Join(words, "_") }

func (f *family) name(words []string) string {
	letter, _, _ := strings.Cut(f.pattern, "_")
	return join(append([]string{letter}, words...)...)
}
