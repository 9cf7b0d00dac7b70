package sheet

import (
	"errors"
	"math"
)

// longText is the length, in bytes, from which it pays to keep a text only once.
const longText = 64

var errTooMuchText = errors.New("its cells hold more than 2 GB of text, which is the limit")

// A textPool keeps each long text once. A workbook stores it once too, however many
// cells show it, but the library hands out a copy for each.
type textPool struct {
	kept  map[string]string
	bytes int64
}

// share replaces the copies among the values. It fails once a [Span] could not count through them all.
func (p *textPool) share(values []string) error {
	for i, value := range values {
		p.bytes += int64(len(value))
		if p.bytes > math.MaxInt32 {
			return errTooMuchText
		}
		if len(value) < longText {
			continue
		}
		if first, known := p.kept[value]; known {
			values[i] = first
		} else {
			p.kept[value] = value
		}
	}
	return nil
}
