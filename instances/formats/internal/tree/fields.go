package tree

import (
	"cmp"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// memoized saves working out again what a key means, since every record repeats its keys.
func memoized[T any](of func(key string) T) func(string) T {
	known := map[string]T{}
	return func(key string) T {
		answer, ok := known[key]
		if !ok {
			answer = of(key)
			known[key] = answer
		}
		return answer
	}
}

// meaningOf keeps "forbidden_machines" from passing for a choice of them.
func meaningOf(key string) words.Meaning {
	meaning := words.Of(key)
	if meaning[words.Machine] == words.Hinted && words.IsDenial(key) {
		return words.Meaning{words.Unused: words.Hinted}
	}
	return meaning
}

// field returns the item that suits and whose key has the role most surely, or nil.
func (r *reader) field(n *Node, role words.Role, suits func(*Node) bool) (best *Node) {
	strongest := words.None
	for _, item := range n.Items {
		if item.Key == "" {
			continue
		}
		if strength := r.of(item.Key)[role]; strength > strongest && suits(item) {
			best, strongest = item, strength
		}
	}
	return best
}

func (r *reader) has(n *Node, role words.Role, suits func(*Node) bool) bool {
	return r.field(n, role, suits) != nil
}

// routeIn returns the machines or the route that suits, or nil.
func (r *reader) routeIn(n *Node, suits func(*Node) bool) *Node {
	return cmp.Or(r.field(n, words.Machine, suits), r.field(n, words.Route, suits))
}

func (r *reader) hasTerm(n *Node, suits func(*Node) bool) bool {
	for _, role := range draft.TermRoles {
		if r.has(n, role, suits) {
			return true
		}
	}
	return false
}

// where returns the first item whose key passes the test, or an empty node.
func (n *Node) where(test func(key string) bool) *Node {
	for _, item := range n.Items {
		if item.Key != "" && test(item.Key) {
			return item
		}
	}
	return &Node{}
}

// ending returns the first value whose key ends with the word, as "type_id" does with "id".
func (n *Node) ending(word string) sheet.Cell {
	return n.where(func(key string) bool {
		parts := words.Split(key)
		return len(parts) > 0 && parts[len(parts)-1] == word
	}).Cell
}

func hasNumber(key string) bool {
	_, _, numbered := sheet.Numbered(key)
	return numbered
}

// count returns the number of jobs or of machines that an object declares, or 0.
func (r *reader) count(n *Node, role words.Role) int { return max(wholeOf(r.counter(n, role).Text), 0) }

func (r *reader) counter(n *Node, role words.Role) *Node {
	field := r.field(n, role, func(item *Node) bool {
		isPlural := r.of(item.Key)[role] == words.Sure && strings.ContainsAny(item.Key, "sS")
		return isCount(item) && (isPlural || strings.EqualFold(item.Key, "m"))
	})
	if field == nil && role == words.Job {
		return n.Named("n")
	}
	return cmp.Or(field, &Node{})
}

// names returns the names that an object lists for its jobs or machines.
func names(n *Node, keys ...string) sheet.Cells {
	for _, list := range []*Node{n.Named(keys...), n.Named("metadata").Named(keys...)} {
		if list.IsFlat() && (!list.cells().Any(decimal.Is) || strings.HasSuffix(list.Key, "names")) {
			return list.cells()
		}
	}
	return nil
}

// declared returns what an object says of its machines, if operations give them by number.
func (r *reader) declared(n *Node, firstMachine string) (shop draft.Shop) {
	if decimal.Is(firstMachine) {
		shop.MachineNames = names(n, "machine_names", "machines")
		shop.MachineCount = cmp.Or(len(shop.MachineNames), r.count(n, words.Machine))
	}
	return shop
}
