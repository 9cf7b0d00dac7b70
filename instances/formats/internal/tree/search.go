package tree

import (
	"errors"
	"fmt"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/ledger"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

// search finds the shops, or else says what there is and what was looked for.
func (r *reader) search(root *Node) ([]draft.Result, error) {
	r.enter(root, ledger.Root)
	r.unifyUnits(root)
	results, err := r.shops(root, &Node{})
	if !errors.Is(err, draft.ErrNothing) {
		return results, err
	}
	var lists []string
	for _, item := range root.Items[:min(len(root.Items), maxFields)] {
		if first := root.Named(item.Key); first != item && item.List && r.of(item.Key).Has(words.Duration) {
			return nil, givenTwice(first, item)
		}
		if item.Key != "" && item.List && hasNumbers(item) && len(lists) < 4 {
			lists = append(lists, sheet.Quote(item.Key)+" ("+item.Place().String()+")")
		}
	}
	if lists == nil {
		return nil, err
	}
	return nil, fmt.Errorf(`%w: Shoplab cannot tell what the numbers in %s stand for%s. `+
		`It looks for jobs that are lists of (machine, duration), `+
		`for fields or lists called "duration", "machine", "due" and so on, `+
		`or for a comment that names a tuple's values, as in # (job, duration, due)`,
		err, strings.Join(lists, ", "), r.diagnose(root))
}

func givenTwice(first, again *Node) error {
	return draft.Faultf(again.Place(), "%s is also given at %s; keep one shop in the file",
		sheet.Quote(again.Key), first.Place())
}

// diagnose says which of a shop's three parts have a key, at any depth.
func (r *reader) diagnose(root *Node) string {
	var found, missing []string
	for i, role := range []words.Role{words.Job, words.Machine, words.Duration} {
		noun := []string{"jobs", "machines", "durations"}[i]
		if n := r.firstWith(root, role); n != nil {
			found = append(found, noun+" in "+sheet.Quote(n.Key)+" ("+n.Place().String()+")")
		} else {
			missing = append(missing, noun)
		}
	}
	switch {
	case found == nil:
		return ""
	case missing == nil:
		return "; it found " + strings.Join(found, ", ") + ", but not in a shape that it knows"
	}
	return "; it found " + strings.Join(found, " and ") + ", but no " + strings.Join(missing, " or ")
}

// firstWith passes over the counts of jobs and machines beside the data.
func (r *reader) firstWith(n *Node, role words.Role) *Node {
	for i, item := range n.Items {
		if i == maxFields || i > 0 && item.Key == "" {
			break
		}
		isPlural := words.IsPlural(item.Key) || strings.HasSuffix(item.Key, "s")
		if r.of(item.Key).Has(role) && (item.List || role == words.Duration || !isPlural) {
			return item
		}
		if inner := r.firstWith(item, role); inner != nil {
			return inner
		}
	}
	return nil
}
