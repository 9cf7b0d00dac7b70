package library

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"shoplab/instances"
)

const maxNameLength = 60

// A catalogue gives out names.
type catalogue struct {
	byKey  map[string]header
	taken  map[string]bool
	suffix map[string]int // the last number tried after each name
}

func newCatalogue(headers []header) *catalogue {
	c := &catalogue{map[string]header{}, map[string]bool{}, map[string]int{}}
	for _, h := range headers {
		c.record(h)
	}
	return c
}

func (c *catalogue) record(h header) {
	c.byKey[h.key] = h
	for _, name := range h.names() {
		c.taken[fold(name)] = true
	}
}

// admit names a newcomer, and reports whether its file has to be written.
func (c *catalogue) admit(h header) (header, bool) {
	wanted := cleanName(h.Name)
	old, present := c.byKey[h.key]
	switch {
	case !present:
		h.Name = wanted
		for !c.free(h.Name, h) {
			c.suffix[wanted]++
			h.Name = wanted + "-" + strconv.Itoa(c.suffix[wanted]+1)
		}
	case !c.free(wanted, h) || len(old.Aliases) >= maxAliases:
		return old, false
	case ownsBenchmarkName(wanted, h):
		h.Name, h.Aliases = wanted, old.names()
	default:
		h = old
		h.Aliases = append(h.Aliases, wanted)
	}
	c.record(h)
	return h, true
}

// free keeps a benchmark's name for that benchmark, so that ft10 is ft10.
func (c *catalogue) free(name string, h header) bool {
	_, reserved := instances.KnownByName(name)
	return !c.taken[fold(name)] && (!reserved || ownsBenchmarkName(name, h))
}

func ownsBenchmarkName(name string, h header) bool {
	known := h.entry().Known
	return known != nil && strings.EqualFold(known.Name, name)
}

// cleanName makes a name that shows on one line and is taken for neither a
// path nor a flag.
func cleanName(name string) string {
	name = strings.Map(func(r rune) rune {
		if !unicode.IsGraphic(r) || r == '/' || r == '\\' {
			return ' '
		}
		return r
	}, name)
	name = strings.TrimLeft(strings.Join(strings.Fields(name), " "), "-. ")
	return cmp.Or(strings.TrimSpace(shorten(name, maxNameLength)), "instance")
}

func shorten(text string, length int) string {
	runes := []rune(text)
	return string(runes[:min(length, len(runes))])
}

func fold(name string) string { return strings.ToLower(norm.NFC.String(name)) }
