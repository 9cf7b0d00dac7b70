package phrase

import (
	"fmt"
	"strings"
)

// mostNamed is how many items of one list a line of text has room for.
const mostNamed = 3

// FirstFew joins the first of one or more items, and says how many more there are.
func FirstFew(count int, item func(int) string) string {
	var items []string
	for i := range min(count, mostNamed) {
		items = append(items, item(i))
	}
	if count > mostNamed {
		items = append(items, fmt.Sprintf("%d more", count-mostNamed))
	}
	last := len(items) - 1
	if last == 0 {
		return items[0]
	}
	return strings.Join(items[:last], ", ") + " and " + items[last]
}

// WithMinus turns the hyphens of figures into minus signs. Keep names out of them.
func WithMinus(figures string) string { return strings.ReplaceAll(figures, "-", "−") }
