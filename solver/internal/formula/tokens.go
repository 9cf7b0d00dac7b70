package formula

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
)

type kind int

const (
	number kind = iota
	word
	symbol
)

// A token is a piece of a formula as the parser spells it, with its place in what was typed.
type token struct {
	kind     kind
	text     string
	from, to int
}

func (t token) beginsValue() bool { return t.kind != symbol || t.text == "(" || t.text == "not" }
func (t token) endsValue() bool   { return t.kind != symbol || t.text == ")" }

// typeset has what a book or a word processor puts in place of a keyboard's signs.
var typeset = map[rune]string{
	'−': "-", '–': "-", '—': "-", '‐': "-", '‑': "-", '×': "*", '·': "*", '⋅': "*", '∗': "*", '÷': "/", '∕': "/",
	'≤': "<=", '≥': ">=", '≠': "!=", '²': "^2 ", '³': "^3 ", '₀': "0", '₁': "1", '₂': "2", '₃': "3",
	'α': " alpha ", 'β': " beta ", 'γ': " gamma ", '[': "(", ']': ")", '{': "(", '}': ")",
}

var synonyms = map[string]string{
	"**": "^", "<>": "!=", "&&": "and", "||": "or", "!": "not", "and": "and", "or": "or", "not": "not",
}

var refusedSigns = map[string]string{
	"=": "to compare, write ==, <= or >=; a formula needs no name before it",
	";": "a comma stands between the values of min and max",
	"|": "write abs(x) for the size of x, and the word or between conditions",
	"&": "write the word and between conditions",
	"%": "there is no %; write 0.05 for 5 %, and a - b*floor(a/b) for a remainder",
	"√": "write sqrt(x) for a root",
	`"`: "a formula has no quotes", "'": "a formula has no quotes",
}

// tokenPattern has a group for each kind, and a last one for any other character.
var tokenPattern = regexp.MustCompile(
	`((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)|([\pL_][\pL\d_]*)|(\*\*|[<>=!]=|<>|&&|\|\||[-+*/^<>!?:(),])|(\S)`)

// tokenize allows only what a formula may hold, so the parser never sees the rest of its language.
func tokenize(typed string) ([]token, error) {
	text, places := respell(typed)
	var tokens []token
	for i, match := range tokenPattern.FindAllStringSubmatchIndex(text, -1) {
		group := slices.IndexFunc(match[2:], func(at int) bool { return at >= 0 }) / 2
		t := token{kind(group), text[match[0]:match[1]], places[match[0]], places[match[1]-1] + 1}
		switch lower := strings.ToLower(t.text); {
		case i == 0 && t.text == "=": // as in a spreadsheet
			continue
		case refusedSigns[t.text] != "":
			return nil, t.errorf("%s", refusedSigns[t.text])
		case t.kind > symbol:
			return nil, t.errorf("a formula cannot have %q", t.text)
		case synonyms[lower] != "":
			t.kind, t.text = symbol, synonyms[lower]
		case isFunction(lower):
			t.text = lower
		}
		tokens = append(tokens, t)
	}
	return tokens, nil
}

// respell returns the text in a keyboard's signs, and for each byte the character that it came from.
func respell(typed string) (text string, places []int) {
	var plain strings.Builder
	for place, r := range []rune(typed) {
		switch {
		case typeset[r] != "":
			plain.WriteString(typeset[r])
		case unicode.IsSpace(r) || unicode.Is(unicode.Cf, r):
			plain.WriteByte(' ')
		default:
			plain.WriteRune(r)
		}
		for len(places) < plain.Len() {
			places = append(places, place)
		}
	}
	return plain.String(), places
}
