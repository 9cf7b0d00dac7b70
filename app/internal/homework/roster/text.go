package roster

import (
	"bytes"
	"errors"
	"fmt"
	"regexp"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	utf "golang.org/x/text/encoding/unicode"

	"shoplab/internal/codepage"
)

var errNotText = errors.New("it is neither text nor an xlsx workbook; save it as CSV or xlsx")

var lineEnds = strings.NewReplacer("\r\n", "\n", "\r", "\n", "\uFEFF", "")

// decode returns a file's text, and a note if its encoding was a guess.
func decode(data []byte) (text string, notes []string, err error) {
	scheme, sure := encodingOf(data)
	if scheme == nil || bytes.HasPrefix(data, []byte("%PDF")) {
		return "", nil, errNotText
	}
	data, err = scheme.NewDecoder().Bytes(data)
	if err != nil || bytes.IndexByte(data, 0) >= 0 {
		return "", nil, errNotText
	}
	if name, _ := htmlindex.Name(scheme); !sure {
		notes = append(notes, fmt.Sprintf("The roster was read as %s; if names look wrong, save it as UTF-8.", name))
	}
	return lineEnds.Replace(string(data)), notes, nil
}

func encodingOf(data []byte) (scheme encoding.Encoding, sure bool) {
	starts := func(mark string) bool { return bytes.HasPrefix(data, []byte(mark)) }
	switch {
	case starts("\xff\xfe"), len(data) > 3 && data[0] != 0 && data[1] == 0 && data[3] == 0:
		return utf.UTF16(utf.LittleEndian, utf.UseBOM), true
	case starts("\xfe\xff"), len(data) > 3 && data[0] == 0 && data[1] != 0:
		return utf.UTF16(utf.BigEndian, utf.UseBOM), true
	case utf8.Valid(data):
		return utf.UTF8, true
	}
	// The detector goes by a language's common words, of which a list of names has none.
	for _, page := range []*charmap.Charmap{charmap.Windows1252, charmap.Windows1250} {
		if text, err := page.NewDecoder().Bytes(data); err == nil && readsAsLatin(text) {
			return page, false
		}
	}
	scheme, _ = codepage.Detect(data)
	return scheme, false
}

var manyAccentsInARow = regexp.MustCompile(`[^[:ascii:]]{4}`)

func readsAsLatin(text []byte) bool {
	isOdd := func(r rune) bool {
		return r > unicode.MaxASCII && !unicode.IsLetter(r) && !strings.ContainsRune("’´–°\u00a0", r)
	}
	return !bytes.ContainsFunc(text, isOdd) && !manyAccentsInARow.Match(text)
}
