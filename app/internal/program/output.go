package program

import (
	"bytes"
	"regexp"
	"strings"
	"sync"
	"unicode"
)

// How much of its output a message shows.
const (
	tailBytes  = 4096
	tailLines  = 10
	lineLength = 160
)

// output keeps a bounded part of what a program prints.
type output struct {
	// overflow is called when there is more than maxBytes.
	overflow func()

	mu         sync.Mutex
	total      int64
	standard   bytes.Buffer
	tail       []byte // of both streams
	complained bool   // on standard error
}

// A stream is standard output, or else standard error.
type stream struct {
	*output
	isStandard bool
}

func (s stream) Write(data []byte) (int, error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.tail = append(s.tail, data...)
	s.tail = s.tail[max(len(s.tail)-tailBytes, 0):]
	s.total += int64(len(data))
	switch {
	case s.total > maxBytes:
		s.overflow()
	case s.isStandard:
		s.standard.Write(data)
	default:
		s.complained = true
	}
	return len(data), nil
}

var terminalCodes = regexp.MustCompile("\x1b\\[[0-9;?]*[A-Za-z]")

// ending returns the last lines, with nothing in them that a terminal would obey.
func (o *output) ending() string {
	text := terminalCodes.ReplaceAllString(strings.ToValidUTF8(string(o.tail), "?"), "")
	var lines []string
	for line := range strings.FieldsFuncSeq(text, func(r rune) bool { return r == '\n' || r == '\r' }) {
		letters := []rune(strings.TrimRight(strings.Map(printable, line), " "))
		if len(letters) > lineLength {
			letters = append(letters[:lineLength], '…')
		}
		if len(letters) > 0 {
			lines = append(lines, string(letters))
		}
	}
	return strings.Join(lines[max(len(lines)-tailLines, 0):], "\n")
}

func printable(r rune) rune {
	if unicode.IsPrint(r) {
		return r
	}
	return ' '
}
