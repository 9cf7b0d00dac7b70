package charset

import (
	"bytes"
	"errors"
	"slices"
	"strings"

	"golang.org/x/text/encoding/htmlindex"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/codepage"
)

var errUnknown = errors.New("its encoding is not known; " +
	"save it as UTF-8, or name its code page, as in --reading windows-1252")

// Decode returns the text. A code page that was guessed is noted, and a reading
// such as "windows-1250" sets it.
func Decode(c *draft.Context, data []byte) ([]byte, error) {
	for _, answer := range slices.Concat(c.Answers()) {
		if scheme, err := htmlindex.Get(answer); err == nil && c.Wants(answer) {
			return scheme.NewDecoder().Bytes(data)
		}
	}
	scheme, found := codepage.Detect(data)
	if !found {
		return nil, errUnknown
	}
	text, err := scheme.NewDecoder().Bytes(data)
	if name, _ := htmlindex.Name(scheme); name != "" && !strings.HasPrefix(name, "utf") && !bytes.Equal(text, data) {
		c.Note("The text was read as %s; if names look wrong, "+
			"save it as UTF-8 or name its encoding with --reading.", name)
	}
	return text, err
}
