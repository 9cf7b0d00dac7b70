// Package charset turns a file's bytes into text with plain line ends.
package charset

import (
	"bytes"
	"errors"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	utf16 "golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

const sampleSize = 16 << 10

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\u2028", "\n", "\u0085", "\n", "\f", " ", "\uFEFF", "")

// Decode reads UTF-8, UTF-16, UTF-32 or a code page. A code page that had to be
// guessed is noted, and a reading such as "windows-1250" overrides the guess.
func Decode(c *draft.Context, data []byte) (string, error) {
	scheme := wide(data)
	if scheme == nil && !utf8.Valid(data) {
		if line, damaged := strayByte(data); damaged {
			return "", draft.Faultf(sheet.Place{Line: line}, "the text is UTF-8 but for a damaged character here; type it again")
		}
		scheme = codePage(c, data)
	}
	if scheme != nil {
		var err error
		data, err = scheme.NewDecoder().Bytes(data)
		if err != nil {
			return "", err
		}
	}
	data = bytes.TrimRight(data, "\x00\x1a")
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("it is neither text nor an xlsx workbook")
	}
	return unfenced(lineEnds.Replace(string(data))), nil
}

// unfenced takes off the fence around text copied from Markdown, and keeps the lines' numbers.
func unfenced(text string) string {
	if first := strings.IndexByte(text, '\n'); first > 0 && strings.HasPrefix(text, "```") {
		return strings.TrimSuffix(strings.TrimRight(text[first:], "\n"), "```")
	}
	return text
}

// strayByte finds a bad byte in what is otherwise clearly UTF-8, which no code page would mend.
func strayByte(data []byte) (line int, found bool) {
	sound, bad, first := 0, 0, 0
	for at := 0; at < len(data); {
		r, size := utf8.DecodeRune(data[at:])
		if r == utf8.RuneError && size == 1 {
			if bad++; bad == 1 {
				first = at
			}
		} else if size > 1 {
			sound++
		}
		at += size
	}
	return 1 + bytes.Count(data[:first], []byte("\n")), sound > 4*bad
}

// wide recognises UTF-16 and UTF-32 by their marks, or by the zero bytes of ASCII.
func wide(data []byte) encoding.Encoding {
	var zeros [2]int
	sample := data[:min(len(data), sampleSize)]
	for i, b := range sample {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe\x00\x00")), bytes.HasPrefix(data, []byte("\x00\x00\xfe\xff")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(data, []byte("\xff\xfe")), bytes.HasPrefix(data, []byte("\xfe\xff")),
		zeros[1] > len(sample)/4 && zeros[0] < zeros[1]/8:
		return utf16.UTF16(utf16.LittleEndian, utf16.UseBOM)
	case zeros[0] > len(sample)/4 && zeros[1] < zeros[0]/8:
		return utf16.UTF16(utf16.BigEndian, utf16.UseBOM)
	}
	return nil
}

var (
	declaration = regexp.MustCompile(`^<\?xml[^>]*encoding=["']([\w-]+)`)
	// The first is the guess when nothing speaks for another.
	codePages = []string{
		"windows-1252", "windows-1250", "windows-1251", "windows-1253", "windows-1254", "windows-1257",
		"macintosh", "gbk", "shift_jis", "euc-kr", "big5", "windows-1255", "windows-1256",
	}
)

func codePage(c *draft.Context, data []byte) encoding.Encoding {
	if match := declaration.FindSubmatch(data[:min(len(data), 200)]); match != nil {
		if declared, err := htmlindex.Get(string(match[1])); err == nil {
			return declared
		}
	}
	for _, name := range codePages {
		if c.Wants(name) {
			return named(name)
		}
	}
	sample := linesBeyondASCII(data)
	best, bestScore := codePages[0], 0
	for i, name := range codePages {
		text, _ := named(name).NewDecoder().Bytes(sample)
		if score := plausibility(string(text)); i == 0 || score > bestScore {
			best, bestScore = name, score
		}
	}
	c.Note("The text is not Unicode and was read as %s; if names look wrong, save it as UTF-8.", best)
	return named(best)
}

func named(name string) encoding.Encoding {
	scheme, _ := htmlindex.Get(name)
	return scheme
}

func linesBeyondASCII(data []byte) (sample []byte) {
	for line := range bytes.Lines(data) {
		if !utf8.Valid(line) {
			sample = append(sample, line[:min(len(line), sampleSize)]...)
			if len(sample) >= sampleSize {
				break
			}
		}
	}
	return sample
}

// plausibility rewards known headings and penalises what no language writes.
func plausibility(text string) (score int) {
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return r < utf8.RuneSelf && !unicode.IsLetter(r) || unicode.IsSpace(r) }) {
		var ascii, accented, foreign, odd int
		previous := ' '
		for _, r := range word {
			switch {
			case r < utf8.RuneSelf:
				ascii++
			case strings.ContainsRune("–—‘’“”„«»°€×·…", r):
			case !unicode.IsLetter(r), unicode.IsUpper(r) && unicode.IsLower(previous):
				odd++
			case unicode.Is(unicode.Latin, r):
				accented++
			default:
				foreign++
			}
			previous = r
		}
		score -= odd
		if ascii > 0 && foreign > 0 || ascii == 0 && accented > 2 {
			score--
		}
		if accented+foreign > 0 && odd == 0 && len(word) > 4 && words.Of(word) != (words.Meaning{}) {
			score += 10
		}
	}
	return score
}
