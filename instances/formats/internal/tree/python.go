package tree

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

const (
	wrappers = `[\w.]*\b(?:array|asarray|matrix|tensor|DataFrame)`
	assigned = `^[ \t]*(?:self\.)?([A-Za-z_]\w*)`
)

var (
	wrapper       = regexp.MustCompile(`^` + wrappers + `$`)
	programMark   = regexp.MustCompile(`(?m)^\s*(?:import \w|from [\w.]+ import |def \w+\()|<- ?c ?\(`)
	assignmentOfR = regexp.MustCompile(`(?m)^([ \t]*\w+[ \t]*)<-`)
	vectorOfR     = regexp.MustCompile(`<- ?c ?\(`)
	statement     = regexp.MustCompile(`(?m)` + assigned + `[ \t]*(?::[^=\n]{1,80})?=[ \t]*` +
		`([\[{(]|JobShopInstance[\w.]*\(|` + wrappers + `\(|(?:-?[\d.]+|True|TRUE|"[^"\n]*"|'[^'\n]*')[ \t]*(?:#.*)?$)`)
	// change finds an assignment of anything, or what alters a name's value.
	change = regexp.MustCompile(assigned + `(?:[ \t]*=[ \t]*([\w.]+\(|\[.*\bfor\b|[^=])|` +
		`(\.(?:append|extend|insert|update|pop|remove)\(|(?:\[[^=\n]*\][ \t]*[-+*/]?|[ \t]*[-+*/])=[^=]))`)
	placeholder = regexp.MustCompile(`^(?:0|10{3,}|9{3,})$`)
	constant    = regexp.MustCompile(`^[A-Z][\w.]*$`)
)

func isProgram(text string) bool { return programMark.MatchString(draft.Top(text, 64<<10)) }

func (r *reader) readProgram(text string) ([]draft.Result, error) {
	if strings.Contains(text, "<-") {
		text = assignmentOfR.ReplaceAllString(vectorOfR.ReplaceAllString(text, "= ("), "$1=")
	}
	root, err := parseProgram(text)
	if err != nil {
		return nil, err
	}
	resolveNames(root)
	unwrapArrays(root)
	uses := usesOfNames(text)
	setCodeAside(root, uses)
	results, err := r.search(root)
	if err != nil || r.OnlyClassic() {
		return results, err
	}
	for i := range results {
		r.leaveComputed(&results[i], root, uses)
	}
	return results, nil
}

// parseProgram takes the literals that a Python or R program assigns, and passes over its code.
func parseProgram(text string) (*Node, error) {
	root, p := listOf(1), parser{text: text, line: 1}
	for {
		at := statement.FindStringSubmatchIndex(p.text)
		if at == nil {
			return root, nil
		}
		key := p.text[at[2]:at[3]]
		p.advance(at[4])
		item, err := p.value(0)
		switch {
		case err == nil && isLiteral(item) && len(root.Items) < maxFields:
			item.aside = isWorkspace(item, p.text) || isArgument(item, p.text)
			item.Key = key
			root.Items = append(root.Items, item)
		case err != nil && (p.text == "" || p.nodes > maxNodes):
			return nil, err
		}
		p.skipPast("\n")
	}
}

// isWorkspace recognises [0] * n.
func isWorkspace(n *Node, rest string) bool {
	return len(n.Items) == 1 && wholeOf(n.Items[0].Text) <= 0 && strings.HasPrefix(strings.TrimLeft(rest, " "), "*")
}

// isArgument recognises a value at the end of a call that runs over several lines.
func isArgument(n *Node, rest string) bool {
	return !n.List && strings.HasPrefix(strings.TrimSpace(rest), ")")
}

func isLiteral(n *Node) bool {
	isLoop := func(item *Node) bool { return item.Text == "for" || item.Text == "range" }
	return (!n.List || len(n.Items) > 0) && !slices.ContainsFunc(n.Items, isLoop)
}

// A nameUse says what a program does with a name.
type nameUse struct {
	assignments int
	// computed and altered are lines, or 0.
	computed, altered int
}

func usesOfNames(program string) map[string]nameUse {
	uses, line := map[string]nameUse{}, 0
	for text := range strings.Lines(program) {
		line++
		at := change.FindStringSubmatchIndex(text[:min(len(text), 200)])
		if at == nil {
			continue
		}
		name := text[at[2]:at[3]]
		use := uses[name]
		if at[4] < 0 {
			use.altered = line
		} else {
			use.assignments++
		}
		if at[5]-at[4] > 1 && !wrapper.MatchString(strings.TrimSuffix(text[at[4]:at[5]], "(")) {
			use.computed = line
		}
		uses[name] = use
	}
	return uses
}

// setCodeAside keeps from the ledger a program's working variables and
// expressions, and the constants by which its data name things.
func setCodeAside(root *Node, uses map[string]nameUse) {
	isName := func(n *Node) bool {
		return !n.List && !n.quoted && !isNumber(n) && !strings.EqualFold(n.Text, "true") && !draft.IsBlank(n.Text)
	}
	isCode := func(n *Node) bool { return isName(n) && !constant.MatchString(n.Text) }
	isZero := func(n *Node) bool { return n.Text == "0" }
	named := map[string]bool{}
	for _, item := range root.Items {
		values, use := item.leaves(), uses[item.Key]
		varies := use.assignments > 1 || use.altered > 0
		isExpression := isList(item) && slices.ContainsFunc(item.Items, isCode)
		item.aside = item.aside || isExpression || varies && (!item.List || every(values, isZero))
		for _, value := range values {
			if !item.aside && isName(value) {
				named[value.Text], value.aside = true, isCode(value)
			}
		}
	}
	for _, item := range root.Items {
		isIndexOrBigM := len(item.Key) == 1 && placeholder.MatchString(item.Text)
		item.aside = item.aside || !item.List && (named[item.Key] || isIndexOrBigM)
	}
}

// leaveComputed names the data that a program alters, and the lists that it works
// out if the shop lacks what they hold.
func (r *reader) leaveComputed(result *draft.Result, root *Node, uses map[string]nameUse) {
	has := result.Parts()
	for _, name := range slices.Sorted(maps.Keys(uses)) {
		what, line := "", uses[name].computed
		switch data, meaning := root.Named(name), r.of(name); {
		case uses[name].altered > 0 && data.Key == name && !data.aside:
			what, line = "changes to "+sheet.Quote(name), uses[name].altered
		case line == 0 || !strings.HasSuffix(name, "s") && !strings.HasSuffix(name, "matrix"):
		case meaning[words.Setup] == words.Sure && !has.Setups:
			what = "set-up times"
		case meaning[words.Release] == words.Sure && !has.Releases:
			what = "release times"
		case meaning[words.Due] == words.Sure && !has.DueDates:
			what = "due dates"
		}
		if what != "" {
			result.LeaveOutBecause(what, sheet.Place{Line: line}, "the program computes; Shoplab does not run it")
		}
	}
}

// resolveNames puts lists in the place of their names, as in jobs = [job_1, job_2].
func resolveNames(root *Node) {
	if len(root.Items) > maxFields {
		return
	}
	defined, moved := map[string]*Node{}, map[*Node]bool{}
	resolve := func(list *Node) {
		for i, name := range list.Items {
			if value := defined[name.Text]; value != nil && !name.List && !moved[value] {
				list.Items[i], moved[value] = listOf(value.Line, value.Items...).under(name.Key), true
			}
		}
	}
	for _, item := range root.Items {
		isInstance := len(item.Items) > 0 && strings.HasPrefix(item.Text, "JobShopInstance")
		if len(item.Items) <= maxFields && (item.IsFlat() || isInstance) {
			for _, list := range append([]*Node{item}, item.Items...) {
				resolve(list)
			}
		}
		if isInstance && item.Items[0].Key == "" {
			item.Items[0].Key = "jobs"
		}
		if item.List && item.Key != "" {
			defined[item.Key] = item
		}
	}
	root.Items = slices.DeleteFunc(root.Items, func(item *Node) bool { return moved[item] })
}
