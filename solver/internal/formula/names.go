package formula

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
)

// A Name stands for something that is known of a candidate.
type Name int

// The names.
const (
	Duration Name = iota
	Work
	Operations
	Release
	Due
	Weight
	Time
	Setup
	Arrival
	MeanDuration
	MeanSetup
	nameCount
)

// Inputs has a candidate's value for each name.
type Inputs [nameCount]Number

var spellings = [nameCount]string{"p", "R", "n", "r", "d", "w", "t", "s", "arrival", "mean_p", "mean_s"}

var meanings = [nameCount]string{
	Duration:     "the operation's duration",
	Work:         "its job's remaining work, with p",
	Operations:   "its job's remaining operations, with this one",
	Release:      "the job's release time",
	Due:          "the job's due date",
	Weight:       "the job's weight",
	Time:         "the time",
	Setup:        "the set-up that it would need",
	Arrival:      "when it reached the machine",
	MeanDuration: "the mean p of the candidates",
	MeanSetup:    "the mean s of the candidates",
}

// Names lists all the names.
func Names() (names []Name) {
	for name := range nameCount {
		names = append(names, name)
	}
	return names
}

func (n Name) String() string { return spellings[n] }

// Meaning says what the name stands for.
func (n Name) Meaning() string { return meanings[n] }

// Changes reports whether the name's value may change while a candidate waits for its machine.
func (n Name) Changes() bool { return n == Time || n == Setup || n == MeanDuration || n == MeanSetup }

// MaxFree is the most free names that a formula may have.
const MaxFree = 6

// freeName is narrow, so that a slip such as pp, P, p2 or the e of e^x does not become a slider.
var freeName = regexp.MustCompile(`^([abcf-moquvxyz][0-9]?|w[0-9]|alpha|beta|gamma)$`)

// IsFree reports whether a name is for the user to give a value to.
func IsFree(name string) bool { return freeName.MatchString(name) }

func isKnown(name string) bool { return slices.Contains(spellings[:], name) || IsFree(name) }

// otherWords are what people write for something that a formula spells otherwise.
var otherWords = map[string]string{
	"e": "exp(x) for e^x", "if": "a ? b : c for “if a then b else c”", "pow": "a^b",
	"mean": "mean_p", "avg": "mean_p", "meanp": "mean_p", "pbar": "mean_p", "p_mean": "mean_p",
	"slack": "d - R - t", "due": "d", "time": "t", "now": "t", "weight": "w", "duration": "p", "setup": "s",
	"release": "r",
}

// subscripted matches a textbook's p_j, pij or p2.
var subscripted = regexp.MustCompile(`^([pRnrdwts])_?(i?j|i|[0-9]+)$`)

// whyUnknown says what to write in place of a name that a formula cannot have.
func whyUnknown(name string) string {
	lower, letters := strings.ToLower(name), strings.Split(name, "")
	unknown := fmt.Sprintf("there is no name %.20s; ", name)
	switch {
	case otherWords[lower] != "":
		return unknown + "write " + otherWords[lower]
	case isKnown(lower):
		return unknown + "write " + lower + ", since capitals matter"
	case subscripted.MatchString(name):
		return unknown + "the candidate's own is just " + name[:1]
	case len(letters) == 2 && isKnown(letters[0]) && isKnown(letters[1]):
		return unknown + "for a product, write " + strings.Join(letters, "*")
	}
	return unknown + "use " + strings.Join(spellings[:], ", ") + ", or a small letter such as k for a value of your own"
}
