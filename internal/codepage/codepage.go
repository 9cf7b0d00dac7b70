package codepage

import (
	"bytes"
	"cmp"
	"slices"
	"unicode"

	"github.com/gogs/chardet"
	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode/utf32"
)

// unindexed holds the detector's answers that htmlindex lacks.
var unindexed = map[string]encoding.Encoding{
	"GB-18030": simplifiedchinese.GB18030,
	"UTF-32LE": utf32.UTF32(utf32.LittleEndian, utf32.UseBOM),
	"UTF-32BE": utf32.UTF32(utf32.BigEndian, utf32.UseBOM),
}

// Detect takes the library's likeliest encoding that has a decoder.
func Detect(data []byte) (scheme encoding.Encoding, found bool) {
	guesses, _ := chardet.NewTextDetector().DetectAll(sample(data))
	// The library lists equal guesses in an order that changes from run to run.
	slices.SortFunc(guesses, func(a, b chardet.Result) int {
		return cmp.Or(b.Confidence-a.Confidence, cmp.Compare(a.Charset, b.Charset))
	})
	for _, guess := range guesses {
		if scheme, ok := unindexed[guess.Charset]; ok {
			return scheme, true
		}
		if scheme, err := htmlindex.Get(guess.Charset); err == nil {
			return scheme, true
		}
	}
	return nil, false
}

// sample spares the detector most of a large file: encodings differ only beyond ASCII.
// The piece comes four times, because the detector is sure of UTF-8 only at the fourth such character.
func sample(data []byte) []byte {
	const before, size, longestCharacter = 1 << 10, 16 << 10, 4
	first := slices.IndexFunc(data, func(b byte) bool { return b > unicode.MaxASCII })
	if first < 0 {
		return nil
	}
	start := max(first-before, 0)
	end := start + size
	for end < len(data) && data[end] > unicode.MaxASCII {
		end += longestCharacter
	}
	return bytes.Repeat(data[start:min(end, len(data))], 4)
}
