package tree

import (
	"fmt"
	"regexp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/ledger"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

var (
	amplMark    = regexp.MustCompile(`(?m)^\s*param\b[^;]{0,400}:=`)
	amplData    = regexp.MustCompile(`(?m)^\s*data\s*;`)
	amplOrder   = regexp.MustCompile(`(?im)^\s*set\s+\w*(?:order|prec)\w*\s*:=[\s(]*(\w+)[\s,]+\w+[\s,]+(\w+)[\s,]+\w`)
	amplTriples = regexp.MustCompile(`(?m)^\s*param\b[^;=]*:=\s*(?:\w+[ \t]+){2}[\w.]+[ \t]*$`)
	amplRoutes  = regexp.MustCompile(`(?im)^\s*param\b[^;=]*(?:mach|mch|resource|route|sigma)` +
		`[^;=]*:=\s*[^;\s]+\s+[^;\s]`)
	amplComment = regexp.MustCompile(`(?s:/\*.*?\*/)|#.*`)
	amplToken   = regexp.MustCompile(`:=|[:;\n]|'[^'\n]*'|"[^"\n]*"|[^\s:;,\[\]()]+`)
)

// IsAMPL reports whether the text is AMPL's or MathProg's data, perhaps after its model.
func IsAMPL(text string) bool {
	top := draft.Top(text, 64<<10)
	return strings.Contains(top, ":=") && amplMark.MatchString(top)
}

// ReadAMPL reads the parameters of a data section.
func ReadAMPL(c *draft.Context, text string) ([]draft.Result, error) {
	r := newReader(c)
	root, sets, err := r.parseAMPL(text)
	if err != nil {
		return nil, err
	}
	// GLPK's example calls the routes sigma, and gives the times by machine.
	if sigma := root.Named("sigma"); sigma.List {
		sigma.Key = "route"
		labels := r.columns[r.field(root, words.Duration, func(item *Node) bool { return r.columns[item] != nil })]
		for i, label := range labels {
			if decimal.Is(label) {
				labels[i] = "M" + label
			}
		}
	}
	if !slices.ContainsFunc(root.Items, hasBrackets) {
		return nil, fmt.Errorf(`%w: it has no list or table of data, such as "param p := 1 4 2 7;"; `+
			"open the file that has its data", draft.ErrNothing)
	}
	linkTasks(root)
	results, err := r.search(root)
	for _, set := range sets {
		if err == nil && !r.onlyListsMembers(&results[0], set) && r.of(set.Key)[words.Step] < words.Possible {
			r.enter(set, ledger.Root)
		}
	}
	return results, err
}

// parseAMPL returns the parameters, and apart from them the sets and other data
// that must not pass for columns.
func (r *reader) parseAMPL(text string) (root *Node, others []*Node, err error) {
	text = amplComment.ReplaceAllStringFunc(text, onlyLineEnds)
	p, root := parser{text: text, line: 1}, listOf(1)
	if at := amplData.FindStringIndex(text); at != nil {
		p.advance(at[1])
	}
	ordered := ordersTasks(p.text)
	var tokens []*Node
	for _, token := range amplToken.FindAllString(p.text, maxNodes) {
		switch token {
		case "\n":
			p.line++
		case ";":
			items, other, err := r.statement(tokens, ordered)
			if err != nil {
				return nil, nil, err
			}
			root.Items = append(root.Items, items...)
			others = append(others, other...)
			tokens = nil
		case ".":
			tokens = append(tokens, &Node{Line: p.line})
		default:
			tokens = append(tokens, &Node{Line: p.line, Cell: sheet.Made(sheet.Clean(strings.Trim(token, `'"`)))})
		}
	}
	if len(tokens) > 1 {
		return nil, nil, draft.Faultf(tokens[0].Place(), "the file ends before this statement's semicolon")
	}
	return root, others, nil
}

func onlyLineEnds(text string) string { return strings.Repeat("\n", strings.Count(text, "\n")) }

// ordersTasks reports whether numbered tasks are (job, machine): a set orders them
// within their jobs, and no other parameter could give their machines.
func ordersTasks(text string) bool {
	link := amplOrder.FindStringSubmatch(text)
	withinJobs := link != nil && link[1] == link[2]
	return withinJobs && !amplRoutes.MatchString(text) && len(amplTriples.FindAllStringIndex(text, 2)) < 2
}

// statement returns the data that a statement gives. A model's declarations give none.
func (r *reader) statement(tokens []*Node, ordered bool) (items, others []*Node, err error) {
	if len(tokens) > 0 && isNumber(tokens[0]) {
		return nil, nil, draft.Faultf(tokens[0].Place(), "%s stands outside any statement", sheet.Quote(tokens[0].Text))
	}
	if len(tokens) < 3 {
		return nil, nil, nil
	}
	kind, name := tokens[0].Text, tokens[1].Text
	assign := slices.IndexFunc(tokens, func(token *Node) bool { return token.Text == ":=" })
	values := listOf(tokens[0].Line, tokens[assign+1:]...)
	switch {
	case assign < 2 || len(values.Items) == 0:
	case kind == "set" && assign == 2 && namesPrecedence(name):
		links := values.under("precedence")
		links.Text = name
		items = append(items, links)
	case kind == "set" && !strings.Contains(values.cell().Text, ".."):
		others = append(others, values.under(name))
	case kind == "let" || kind == "fix":
		others = append(others, values.under(kind+" "+name))
	case kind == "param":
		items, err = r.parameter(listOf(tokens[0].Line, tokens[1:assign]...), values.Items, ordered)
	}
	if kind == "param" && len(tokens) > 3 && tokens[2].Text == "default" && tokens[3].Text != "0" {
		others = append(others, tokens[3].under(name+" default"))
	}
	return items, others, err
}

// parameter reads a value, a list, a table, or several lists side by side.
func (r *reader) parameter(head *Node, values []*Node, ordered bool) ([]*Node, error) {
	texts := head.cells().Texts()
	n := listOf(head.Line).under(texts[0])
	colon := len(texts) - 1
	for colon >= 0 && texts[colon] != ":" {
		colon--
	}
	inTriples := len(values)%3 == 0
	switch columns := texts[colon+1:]; {
	case texts[0] == ":":
		return sideBySide(columns, values, ordered)
	case ordered && colon < 0 && r.of(n.Key).Has(words.Duration) && inTriples && firstLine(values) == 3:
		return sideBySide([]string{n.Key}, values, ordered)
	case colon >= 0 && len(values)%(len(columns)+1) != 0 || colon == len(texts)-1:
		return nil, draft.Faultf(n.Place(), "the %d values of %s do not make rows of a label and %d numbers",
			len(values), sheet.Quote(n.Key), len(columns))
	case colon >= 0:
		var cells [][3]*Node
		for row := range slices.Chunk(values, len(columns)+1) {
			for i, value := range row[1:] {
				cells = append(cells, [3]*Node{row[0], head.Items[colon+1+i], value})
				if slices.Contains(texts[:colon], "tr") {
					cells[len(cells)-1] = [3]*Node{head.Items[colon+1+i], row[0], value}
				}
			}
		}
		return r.tabulate(n, cells)
	case len(values) == 1:
		n.List, n.Text = false, values[0].Text
	case inTriples && (len(values)%2 == 1 || firstLine(values) == 3 || values[0].Text == values[3].Text):
		var cells [][3]*Node
		for cell := range slices.Chunk(values, 3) {
			cells = append(cells, [3]*Node(cell))
		}
		return r.tabulate(n, cells)
	case len(values)%2 == 1:
		return nil, draft.Faultf(n.Place(), "the %d values of %s are not pairs of a label and a number",
			len(values), sheet.Quote(n.Key))
	default:
		return sideBySide([]string{n.Key}, values, false)
	}
	return []*Node{n}, nil
}

// linkTasks gives operations their predecessors from a set of (job, machine, job, machine).
func linkTasks(root *Node) {
	tasks, order := root.Named("operations"), root.Named("precedence")
	if pairs, even := fold(order, len(order.Items)/2); tasks.Key == "" && words.IsLinkList(order.Text) && even {
		order.Items = pairs.Items
		return
	}
	if len(order.Items)%4 != 0 || !every(tasks.Items, func(task *Node) bool { return len(task.Items) > 2 }) {
		return
	}
	idOf := func(pair []*Node) [2]string { return [2]string{pair[0].Text, pair[1].Text} }
	before := map[[2]string]*Node{}
	for _, task := range tasks.Items {
		before[idOf(task.Items)] = &Node{}
	}
	for link := range slices.Chunk(order.Items, 4) {
		if known := before[idOf(link[2:])]; known == nil || known.Text != "" || link[0].Text != link[2].Text {
			return
		}
		before[idOf(link[2:])] = link[1]
	}
	if len(order.Items) == 0 {
		return
	}
	for _, task := range tasks.Items {
		task.Items = append(slices.Clip(task.Items), before[idOf(task.Items)].under("predecessor"))
	}
	order.Items = nil
}

func firstLine(values []*Node) (count int) {
	for count < len(values) && values[count].Line == values[0].Line {
		count++
	}
	return count
}

// sideBySide reads rows of a job and its values, or of a job, a step and its values.
func sideBySide(keys []string, values []*Node, ordered bool) (lists []*Node, err error) {
	namesTasks := ordered || !isNumber(values[min(1, len(values)-1)])
	timesOfTasks := len(keys) == 1 && words.Of(keys[0]).Has(words.Duration) && namesTasks
	if (len(keys) > 1 || timesOfTasks) && firstLine(values) == len(keys)+2 && len(values)%(len(keys)+2) == 0 {
		records := listOf(values[0].Line).under("operations")
		keys = append([]string{"job", "step"}, keys...)
		if !slices.ContainsFunc(keys, func(key string) bool { return words.Of(key).Has(words.Machine) }) {
			keys[1] = "machine"
		}
		for row := range slices.Chunk(values, len(keys)) {
			for i, value := range row {
				value.Key = keys[i]
			}
			records.Items = append(records.Items, listOf(row[0].Line, row...))
		}
		return []*Node{records}, nil
	}
	if len(keys) == 0 || len(values)%(len(keys)+1) != 0 {
		return nil, draft.Faultf(values[0].Place(), "the %d values do not make rows of a label and %d numbers",
			len(values), len(keys))
	}
	for i, key := range keys {
		list := listOf(values[0].Line).under(key)
		for row := range slices.Chunk(values, len(keys)+1) {
			row[i+1].Key = row[0].Text
			list.Items = append(list.Items, row[i+1])
		}
		lists = append(lists, list)
	}
	return lists, nil
}

func namesPrecedence(name string) bool {
	return words.Of(name).Has(words.Predecessor) || strings.HasSuffix(strings.ToLower(name), "order")
}
