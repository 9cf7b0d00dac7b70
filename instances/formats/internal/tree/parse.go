package tree

import (
	"encoding/json"
	"regexp"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

const (
	maxDepth = 64
	maxNodes = 3_000_000
	// maxFields is the most that an object may have to be searched for what describes a shop.
	maxFields = 1000
)

// asKey spells a tuple, such as ("A", "saw"), as one key.
func (n *Node) asKey() string {
	if n.Text == "" && n.IsFlat() && len(n.Items) == 2 {
		return n.cell().Text
	}
	return n.Text
}

var assignment = regexp.MustCompile(`(?m)^[ \t]*[A-Za-z][^\n=#%]{0,200}=\s*(?:[\[{]|array\dd\s*\(|` + wrappers + `\()`)

// Looks reports whether text starts like JSON, or assigns an array to a name.
func Looks(text string) (looks, likeJSON bool) {
	p := parser{text: text}
	p.skip()
	if strings.HasPrefix(p.text, "{") || strings.HasPrefix(p.text, "[") {
		return true, true
	}
	sample := draft.Top(text, 64<<10)
	isR := strings.Contains(sample, "<-") && vectorOfR.MatchString(sample)
	return isR || strings.Contains(sample, "=") && assignment.MatchString(sample), false
}

var assignedObject = regexp.MustCompile(`=\s*\{[^{}=]{0,200}:`)

// AssignsObject reports whether the text has keys in braces, which no table has.
func AssignsObject(text string) bool {
	return assignedObject.MatchString(draft.Top(text, 64<<10))
}

// Parse reads what JSON, MiniZinc data, OPL data and Python's literals have in
// common. The whole text counts as one pair of brackets.
func Parse(text string, firstLine int) (*Node, error) {
	p := parser{text: text, line: int32(firstLine)}
	root := listOf(p.line)
	return root, p.fill(root, 0, 0)
}

type parser struct {
	text  string // what is left
	line  int32
	nodes int
}

const (
	openers     = "[({<"
	closers     = "])}>"
	punctuation = openers + closers + ",;:=|\"' \t\n%#"
)

func (p *parser) advance(bytes int) {
	p.line += int32(strings.Count(p.text[:bytes], "\n"))
	p.text = p.text[bytes:]
}

func (p *parser) skipPast(end string) {
	if at := strings.Index(p.text, end); at >= 0 {
		p.advance(at + len(end))
	} else {
		p.advance(len(p.text))
	}
}

func (p *parser) skip() {
	for {
		p.advance(len(p.text) - len(strings.TrimLeft(p.text, " \t\n\u00a0")))
		switch {
		case strings.HasPrefix(p.text, "/*"):
			p.skipPast("*/")
		case strings.HasPrefix(p.text, `"""`), strings.HasPrefix(p.text, "'''"):
			quotes := p.text[:3]
			p.advance(3)
			p.skipPast(quotes)
		case strings.HasPrefix(p.text, "%"), strings.HasPrefix(p.text, "#"), strings.HasPrefix(p.text, "//"):
			p.skipPast("\n")
		default:
			return
		}
	}
}

func (p *parser) fault(format string, args ...any) error {
	return draft.Faultf(sheet.Place{Line: int(p.line)}, format, args...)
}

func (p *parser) fill(list *Node, closer byte, depth int) error {
	if depth > maxDepth {
		return p.fault("the brackets are nested more than %d deep", maxDepth)
	}
	key := ""
	var rows []*Node // of a MiniZinc table, [| … | … |]
	for p.skip(); p.text != ""; p.skip() {
		switch next := p.text[0]; {
		case next == closer:
			p.advance(1)
			if rows != nil {
				list.Items = append(rows, list.Items...)
			}
			return nil
		case strings.IndexByte(closers, next) >= 0:
			return p.fault("the bracket %c closes nothing", next)
		case next == '|' && len(list.Items) > 0:
			rows = append(rows, listOf(list.Items[0].Line, list.Items...))
			list.Items = nil
			p.advance(1)
		case (next == ':' || next == '=') && len(list.Items) > 0:
			last := len(list.Items) - 1
			key, list.Items = list.Items[last].asKey(), list.Items[:last]
			p.advance(1)
		case strings.IndexByte(",;:=|", next) >= 0:
			p.advance(1)
		default:
			item, err := p.value(depth)
			if err != nil {
				return err
			}
			item.Key, key = key, ""
			list.Items = append(list.Items, item)
		}
	}
	if closer != 0 {
		return draft.Faultf(list.Place(), "the file ends before this line's bracket is closed by %c", closer)
	}
	return nil
}

func (p *parser) value(depth int) (*Node, error) {
	p.nodes++
	if p.nodes > maxNodes {
		return nil, p.fault("there is too much in it; the limit is %d values", maxNodes)
	}
	node := &Node{Line: p.line}
	if quote := p.text[0]; quote == '"' || quote == '\'' {
		return node, p.quoted(node, quote)
	}
	length := strings.IndexAny(p.text, punctuation)
	if length < 0 {
		length = len(p.text)
	}
	node.Text, p.text = sheet.Clean(p.text[:length]), p.text[length:]
	// A name right before a round bracket is a call, such as array2d(…).
	if length == 0 || strings.HasPrefix(p.text, "(") {
		closer := closers[strings.IndexByte(openers, p.text[0])]
		p.advance(1)
		node.List = true
		return node, p.fill(node, closer, depth+1)
	}
	return node, nil
}

func (p *parser) quoted(node *Node, quote byte) error {
	for i := 1; i < len(p.text) && p.text[i] != '\n'; i++ {
		switch p.text[i] {
		case '\\':
			i++
		case quote:
			node.Text = p.text[1:i]
			if quote == '"' && strings.Contains(node.Text, `\`) {
				// An escape that JSON does not know leaves the text as it stands.
				_ = json.Unmarshal([]byte(p.text[:i+1]), &node.Text)
			}
			node.Text, node.quoted = sheet.Clean(node.Text), true
			p.advance(i + 1)
			return nil
		}
	}
	return p.fault("a quotation mark is not closed")
}

// unwrapArrays replaces array2d(1..n, 1..m, […]) by its list, in rows if the
// first range says how many, and np.array([…]) by its own.
func unwrapArrays(root *Node) {
	for _, item := range root.Items {
		if len(item.Items) > 0 && item.Items[0].List && wrapper.MatchString(item.Text) {
			item.Text, item.Items = "", item.Items[0].Items
		}
		if !item.List || !strings.HasPrefix(item.Text, "array") || len(item.Items) < 2 {
			continue
		}
		low, high, _ := strings.Cut(item.Items[0].Text, "..")
		hasRows := len(item.Items) > 2 && decimal.Is(low) && decimal.Is(high)
		item.Items = item.Items[len(item.Items)-1].Items
		if hasRows {
			folded, _ := fold(item, wholeOf(high)-wholeOf(low)+1)
			item.Items = folded.Items
		}
	}
}
