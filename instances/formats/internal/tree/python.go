package tree

import (
	"regexp"
	"slices"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

const wrappers = `[\w.]*\b(?:array|asarray|matrix|tensor|DataFrame)`

var (
	wrapper     = regexp.MustCompile(`^` + wrappers + `$`)
	programMark = regexp.MustCompile(`(?m)^\s*(?:import \w|from [\w.]+ import |def \w+\()|<- ?c ?\(`)
	vectorOfR   = regexp.MustCompile(`<- ?c ?\(`)
	computed    = regexp.MustCompile(`(?m)^[ \t]*(?:self\.)?([A-Za-z_]\w*(?:s|matrix))[ \t]*=[ \t]*([\w.]+\(|\[.*\bfor\b)`)
	statement   = regexp.MustCompile(`(?m)^[ \t]*(?:self\.)?([A-Za-z_]\w*)[ \t]*(?::[^=\n]{1,80})?=[ \t]*` +
		`([\[{(]|JobShopInstance[\w.]*\(|` + wrappers + `\(|\d+[ \t]*(?:#.*)?$)`)
)

func isProgram(text string) bool { return programMark.MatchString(draft.Top(text, 64<<10)) }

// parseProgram takes the literals that a Python or R program assigns, and passes over its code.
func parseProgram(text string) (*Node, error) {
	root, p := &Node{List: true, Line: 1}, parser{text: vectorOfR.ReplaceAllString(text, "= ("), line: 1}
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
			item.Key, root.Items = key, append(root.Items, item)
		case err != nil && (p.text == "" || p.nodes > maxNodes):
			return nil, err
		}
		p.skipPast("\n")
	}
}

// leaveComputed reports the lists that a program works out, if the shop lacks what they hold.
func (r *reader) leaveComputed(text string, result *draft.Result) {
	has, line, from := result.Parts(), 1, 0
	for _, at := range computed.FindAllStringSubmatchIndex(text, maxFields) {
		line, from = line+strings.Count(text[from:at[2]], "\n"), at[2]
		var what string
		switch meaning := r.of(text[at[2]:at[3]]); {
		case meaning[words.Setup] == words.Sure && !has.Setups:
			what = "set-up times"
		case meaning[words.Release] == words.Sure && !has.Releases:
			what = "release times"
		case meaning[words.Due] == words.Sure && !has.DueDates:
			what = "due dates"
		default:
			continue
		}
		if !wrapper.MatchString(strings.TrimSuffix(text[at[4]:at[5]], "(")) {
			result.LeaveOutBecause(what, sheet.Place{Line: line}, "the program computes; Shoplab does not run it")
		}
	}
}

func isLiteral(n *Node) bool {
	return (!n.List || len(n.Items) > 0) && !slices.ContainsFunc(n.Items, func(item *Node) bool { return item.Text == "for" || item.Text == "range" })
}

// resolveNames puts lists in the place of their names, as in jobs = [job_1, job_2].
func resolveNames(root *Node) {
	if len(root.Items) > maxFields {
		return
	}
	defined, moved := map[string]*Node{}, map[*Node]bool{}
	for _, item := range root.Items {
		if item.List && len(item.Items) <= maxFields && (item.IsFlat() || strings.HasPrefix(item.Text, "JobShopInstance")) {
			for _, list := range append([]*Node{item}, item.Items...) {
				for i, name := range list.Items {
					if value := defined[name.Text]; value != nil && !name.List && !moved[value] {
						list.Items[i], moved[value] = &Node{Key: name.Key, Items: value.Items, Line: value.Line, List: true}, true
					}
				}
			}
			if strings.HasPrefix(item.Text, "JobShopInstance") && len(item.Items) > 0 && item.Items[0].Key == "" {
				item.Items[0].Key = "jobs"
			}
		}
		if item.List && item.Key != "" {
			defined[item.Key] = item
		}
	}
	root.Items = slices.DeleteFunc(root.Items, func(item *Node) bool { return moved[item] })
}
