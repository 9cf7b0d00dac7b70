package handin

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/unicode/norm"
)

// A word is a run of letters, or one of digits, in lower case and without accents.
type word struct {
	text string
	// glued says that nothing parts it from the word before, as for the 3 of "week3".
	glued bool
}

func isNumber(text string) bool { return strings.Trim(text, "0123456789") == "" }

var (
	// plainLetters are for those that Unicode does not take apart.
	plainLetters = strings.NewReplacer("ß", "ss", "ø", "o", "ł", "l", "đ", "d", "ð", "d", "þ", "th", "æ", "ae",
		"œ", "oe", "ı", "i", "ħ", "h", "ς", "σ")
	spelledOut = strings.NewReplacer("ä", "ae", "ö", "oe", "ü", "ue", "å", "aa", "ø", "oe")
)

// lowered returns what two ways of typing one text have in common. It keeps the accents.
func lowered(text string) string { return strings.ToLower(norm.NFKC.String(text)) }

func withoutAccents(text string) string {
	return plainLetters.Replace(norm.NFC.String(strings.Map(func(r rune) rune {
		if r >= 0x300 && r < 0x370 { // the marks of other scripts are parts of their letters
			return -1
		}
		return r
	}, norm.NFD.String(text))))
}

func wordsOf(text string) (words []word) {
	isGap := func(r rune) bool { return !unicode.In(r, unicode.Letter, unicode.Digit, unicode.Mark) }
	for field := range strings.FieldsFuncSeq(withoutAccents(lowered(text)), isGap) {
		for glued := false; field != ""; glued = true {
			digits := isNumber(field[:1])
			end := strings.IndexFunc(field, func(r rune) bool { return isNumber(string(r)) != digits })
			if end < 0 {
				end = len(field)
			}
			words = append(words, word{field[:end], glued})
			field = field[end:]
		}
	}
	return words
}

// textsOf drops the zeros before a number, as a spreadsheet does.
func textsOf(words []word) []string {
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.text
		for len(texts[i]) > 1 && texts[i][0] == '0' {
			texts[i] = texts[i][1:]
		}
	}
	return texts
}

// spellings returns a name's words as a file's name may have them: Müller is also Mueller
// and, where a site keeps only ASCII, Mller.
func spellings(name string) (all [][]string) {
	name = lowered(name)
	ascii := strings.Map(func(r rune) rune {
		if r > unicode.MaxASCII && unicode.IsLetter(r) {
			return -1
		}
		return r
	}, name)
	variants := []string{name, spelledOut.Replace(name)}
	if len(wordsOf(ascii)) == len(wordsOf(name)) && len(wordsOf(name)) > 1 {
		variants = append(variants, ascii)
	}
	for _, variant := range variants {
		texts := textsOf(wordsOf(variant))
		same := func(other []string) bool { return slices.Equal(other, texts) }
		if len(texts) > 0 && !slices.ContainsFunc(all, same) {
			all = append(all, texts)
		}
	}
	return all
}

// codePages are those in which zips have had their names.
var codePages = []encoding.Encoding{
	charmap.CodePage850, charmap.CodePage437, charmap.Windows1252, charmap.CodePage852, charmap.Windows1250,
	charmap.CodePage866, charmap.Windows1251, charmap.Windows1253, charmap.Windows1254, charmap.Macintosh,
	japanese.ShiftJIS, simplifiedchinese.GBK, korean.EUCKR,
}

// decodings returns what a name may stand for. A zip does not say its code page, so the roster has to.
func decodings(name string) (all []string) {
	if utf8.ValidString(name) {
		return []string{norm.NFC.String(name)}
	}
	for _, page := range codePages {
		if text, err := page.NewDecoder().String(name); err == nil {
			all = append(all, text)
		}
	}
	return all
}
