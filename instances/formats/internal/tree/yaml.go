package tree

import (
	"regexp"
	"slices"
	"strings"

	"go.yaml.in/yaml/v3"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const maxYAML = 8 << 20

// A YAML document has a key, or a dash, with something set in below it.
var yamlMark = regexp.MustCompile(`(?m)^[A-Za-z_][\w -]{0,60}:[ \t]*(?:[|>][+-]?)?[ \t]*(?:#.*)?\n(?:[ \t]*(?:#.*)?\n)*(?: +\S|- )|^(?:- |[A-Za-z_]\w*: +)\[`)

// parseYAML returns nil for a text that is not YAML.
func parseYAML(text string) *Node {
	var document yaml.Node
	if len(text) > maxYAML || !yamlMark.MatchString(draft.Top(text, 16<<10)) || yaml.Unmarshal([]byte(text), &document) != nil || len(document.Content) != 1 {
		return nil
	}
	return fromYAML(document.Content[0], 0)
}

func fromYAML(y *yaml.Node, depth int) *Node {
	n := &Node{Line: int32(y.Line), List: y.Kind == yaml.MappingNode || y.Kind == yaml.SequenceNode}
	switch {
	case depth > maxDepth:
	case y.Kind == yaml.MappingNode:
		for entry := range slices.Chunk(y.Content, 2) {
			item := fromYAML(entry[1], depth+1)
			item.Key, n.Items = sheet.Clean(entry[0].Value), append(n.Items, item)
		}
	case y.Kind == yaml.SequenceNode && y.Style == yaml.FlowStyle && len(y.Content) > 0 && strings.HasPrefix(y.Content[0].Value, "("):
		// To YAML, [(0, 4), (1, 3)] is four words.
		var parts []string
		for _, part := range y.Content {
			parts = append(parts, part.Value)
		}
		n.Items = bracketed(strings.Join(parts, ", "), y.Line)
	case y.Kind == yaml.SequenceNode:
		for _, item := range y.Content {
			n.Items = append(n.Items, fromYAML(item, depth+1))
		}
	case y.Style == yaml.LiteralStyle:
		n.Items = labelledLines(y.Value, y.Line+1)
		n.List, n.Text = n.Items != nil, sheet.Brief(sheet.Clean(y.Value), 500)
	default:
		n.Text = sheet.Clean(y.Value)
		if strings.HasPrefix(n.Text, "(") {
			if pairs := bracketed(n.Text, y.Line); len(pairs) == 1 {
				return pairs[0]
			} else if pairs != nil {
				return &Node{Line: n.Line, List: true, Items: pairs}
			}
		}
	}
	return n
}

func bracketed(text string, line int) []*Node {
	root, err := Parse(strings.ReplaceAll(text, "|", " "), line)
	if err != nil {
		return nil
	}
	return root.Items
}

// labelledLines reads a block of lines such as "j0|(0,4) (1,3)", below any headings.
func labelledLines(block string, first int) (jobs []*Node) {
	for i, line := range strings.Split(block, "\n") {
		at := strings.IndexAny(line, "([")
		if at < 0 {
			at = len(line)
		}
		job := &Node{Key: strings.Trim(line[:at], " \t|:=-"), List: true, Line: int32(first + i), Items: bracketed(line[at:], first+i)}
		if len(job.Items) == 1 && job.Items[0].IsMatrix() {
			job.Items = job.Items[0].Items
		}
		isJob := slices.ContainsFunc(job.Items, func(pair *Node) bool { return isPair(pair) && decimal.Is(pair.Items[1].Text) })
		if isJob || jobs != nil && strings.TrimSpace(line) != "" && !strings.HasPrefix(strings.TrimSpace(line), "#") {
			jobs = append(jobs, job)
		}
	}
	return jobs
}
