package tree

import (
	"encoding/json"
	"errors"
	"maps"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/ledger"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

type reader struct {
	*draft.Context
	// These answer questions about keys.
	of                                func(string) words.Meaning
	neutralOf                         func(string) func(value string) bool
	unitIn                            func(string) string
	isUnitKey, isPerPiece, isQuantity func(string) bool
	relationOf                        func(string) relationRole

	found int
	// inActivities says that the list at hand is called a project's.
	inActivities bool
	// routes holds the nodes that gave the routes and durations.
	routes map[*Node]bool
	// columns has the labels of a matrix's columns, where a format has them.
	columns map[*Node][]string
	// outside is what the shop at hand leaves out, and assumed a note on it.
	outside map[string]sheet.Place
	assumed string
	// hasSetups is nil until somebody asks.
	hasSetups *bool
}

// newReader starts the ledger afresh, since another scanner may have tried the file.
func newReader(c *draft.Context) *reader {
	c.Ledger.Reset()
	c.Used = nil
	return &reader{
		Context: c, of: memoized(meaningOf), neutralOf: memoized(words.NeutralUnder),
		unitIn: memoized(words.UnitIn), isUnitKey: memoized(words.IsUnitKey),
		isPerPiece: memoized(words.IsPerPiece), isQuantity: memoized(words.IsQuantity),
		relationOf: memoized(relationRoleOf),
		routes:     map[*Node]bool{}, columns: map[*Node][]string{}, outside: map[string]sheet.Place{},
	}
}

// Read finds the shops in JSON, MiniZinc data and the like, by their keys and shapes.
func Read(c *draft.Context, text string) ([]draft.Result, error) {
	r := newReader(c)
	if result, ok := asMarshalled(c, text); ok {
		return draft.One(result, nil)
	}
	if isProgram(text) {
		return r.readProgram(text)
	}
	root, err := Parse(text, 1)
	if err != nil {
		return nil, err
	}
	resolveNames(root)
	unwrapArrays(root)
	switch {
	case slices.ContainsFunc(root.Items, func(item *Node) bool { return item.Key != "" }):
		r.dropDeclarations(root)
	case len(root.Items) == 1:
		root = root.Items[0]
	case root.IsMatrix() && root.Items[0].Line == root.Items[1].Line:
		// Pairs in brackets, a line for each job: the reader of rows knows those.
		return nil, draft.ErrNothing
	}
	return r.search(root)
}

// dropDeclarations keeps of a model what it assigns, and sets aside what it computes.
func (r *reader) dropDeclarations(root *Node) {
	for _, item := range root.Items {
		isCall := item.List && item.Text != "" && !strings.HasPrefix(item.Text, "array")
		item.aside = strings.Contains(item.Key, "..") || isCall && !hasNumbers(item)
		if item.Key == "" && every(item.leaves(), isNumber) {
			r.enter(item, ledger.Root) // a stray number
		}
	}
	root.Items = slices.DeleteFunc(root.Items, func(item *Node) bool { return item.Key == "" })
}

// asMarshalled reads an instances.Instance that a program marshalled as it is, in
// ticks, if it has more than a classic shop. An unknown key makes it fail.
func asMarshalled(c *draft.Context, text string) (result draft.Result, ok bool) {
	if !strings.HasPrefix(text, "{") || !strings.Contains(text, `"operations"`) || c.OnlyClassic() {
		return result, false
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.DisallowUnknownFields()
	result.Instance = new(instances.Instance)
	isWhole := decoder.Decode(result.Instance) == nil && !decoder.More()
	if !isWhole || result.Validate() != nil || result.Parts().Classic() {
		return result, false
	}
	// Without these, the text is as likely somebody's own, in which machines may count from 1.
	has := result.Parts()
	hasDecimals := result.Decimals > 0 || result.WeightDecimals > 0
	hasOwnParts := has.Choices || has.Precedence || has.Waits || has.Kind != instances.Plain
	return result, hasDecimals || result.Details != nil || hasOwnParts
}

// shops reads the node as one shop, or else looks for shops inside it. The
// owner is the object that may say more about a list of jobs.
func (r *reader) shops(n, owner *Node) ([]draft.Result, error) {
	results, about, err := r.shop(n, owner)
	switch {
	case errors.Is(err, draft.ErrNothing):
		return r.shopsInside(n, owner)
	case err != nil:
		return nil, err
	}
	r.found += len(results)
	if r.found > draft.MaxInstances {
		return nil, draft.ErrTooManyInstances
	}
	for i := range results {
		for _, what := range slices.Sorted(maps.Keys(r.outside)) {
			results[i].LeaveOut(what, r.outside[what])
		}
		if r.assumed != "" {
			results[i].Note("%s", r.assumed)
		}
	}
	clear(r.outside)
	r.assumed = ""
	if len(results) > 1 {
		return results, nil
	}
	return results, r.describe(&results[0], about)
}

// shop also returns the object that describes what it read.
func (r *reader) shop(n, owner *Node) (results []draft.Result, about *Node, err error) {
	if isPyJobShop(n) {
		results, err = draft.One(r.ofPyJobShop(n))
		return results, n, err
	}
	r.dropAbsentDues(n)
	done := r.Amend(r.addParts(n))
	results, err = r.ofArrays(n)
	done()
	if !errors.Is(err, draft.ErrNothing) {
		return results, n, err
	}
	defer r.Amend(r.addParts(owner))()
	r.routes[n] = true
	results, err = r.ofList(n, owner)
	if err != nil {
		delete(r.routes, n)
	}
	return results, owner, err
}

func (r *reader) shopsInside(n, owner *Node) (results []draft.Result, err error) {
	const mostSiblings = 64 // or else the owner would be searched once for each
	if n.IsObject() {
		owner = n
	}
	if len(owner.Items) > mostSiblings {
		owner = &Node{}
	}
	hasJobs := r.has(n, words.Job, func(item *Node) bool { return isList(item) && r.isJob(item.Items[0]) })
	for _, item := range n.Items {
		meaning := r.of(item.Key)
		// Beside the jobs, another list is about them, unless its key numbers a further shop.
		isUnknown := meaning == words.Meaning{} && !sheet.HasDigit(item.Key)
		isAboutJobs := hasJobs && isUnknown && isList(item) || len(results) > 0 && meaning[words.Machine] == words.Sure
		if !item.List || isAboutJobs || r.namesNoShop(item.Key) || r.holdsTemplates(item) {
			continue
		}
		inner, err := r.shops(item, owner)
		if err != nil && !errors.Is(err, draft.ErrNothing) {
			return nil, err
		}
		results = append(results, inner...)
	}
	if len(results) == 0 {
		return nil, draft.ErrNothing
	}
	return results, nil
}

// namesNoShop reports whether a key is that of a shop's terms, of a schedule, or of nothing useful.
func (r *reader) namesNoShop(key string) bool {
	meaning := r.of(key)
	if meaning.Has(words.Start) || meaning.Has(words.End) || meaning.Has(words.Unused) {
		return true
	}
	isOfTerms := slices.Max(meaning[words.Release:]) > words.None && meaning[words.Family] != words.Possible
	return len(key) > 2 && (isOfTerms || words.Outside(key) != "")
}
