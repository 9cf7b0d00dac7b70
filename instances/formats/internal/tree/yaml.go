package tree

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/words"
	"shoplab/internal/sheet"
)

const maxYAML = 8 << 20

var errLargeYAML = fmt.Errorf("it is YAML of more than %d MB, which is the limit; save it as JSON or CSV", maxYAML>>20)

// maxRepeated is how many values a document's aliases may stand for.
const maxRepeated = 1_000_000

// A YAML document has a key, or a dash, with something set in below it.
var yamlMark = regexp.MustCompile(`(?m)^[A-Za-z_][\w -]{0,60}:[ \t]*(?:[|>][+-]?|&\S+)?[ \t]*(?:#.*)?\n` +
	`(?:[ \t]*(?:#.*)?\n)*(?:[ \t]+\S|- )|^(?:- |[A-Za-z_]\w*: +)(?:&\S+ +)?\[`)

// ReadYAML finds the shops in a YAML document, if the text is one that has any. If it only
// looks like one, the error says what is wrong with it as YAML.
func ReadYAML(c *draft.Context, text string) (results []draft.Result, found bool, err error) {
	text = strings.ReplaceAll(text, "\u00a0", " ") // as text from a web page has
	top := draft.Top(text, 16<<10)
	if !strings.ContainsAny(top, ":[") || !yamlMark.MatchString(top) {
		return nil, false, nil
	}
	if len(text) > maxYAML {
		if startsAsYAML(text) {
			return nil, true, errLargeYAML
		}
		return nil, false, nil
	}
	root, s := listOf(1), yamlScanner{anchors: map[*yaml.Node]*Node{}}
	for decoder := yaml.NewDecoder(strings.NewReader(text)); err == nil; {
		var document yaml.Node
		err = decoder.Decode(&document)
		if len(document.Content) == 1 {
			root.Items = append(root.Items, s.scan(document.Content[0], 0))
		}
	}
	switch {
	case len(root.Items) == 0:
		cause := sheet.Brief(strings.TrimPrefix(err.Error(), "yaml: "), 100)
		return nil, false, fmt.Errorf("%w; if it is YAML, that is damaged (%s)", draft.ErrNothing, cause)
	case len(root.Items) == 1:
		root = root.Items[0]
	}
	if s.err != nil {
		return nil, true, s.err
	}
	damage := err
	results, err = newReader(c).search(root)
	if err == nil && !errors.Is(damage, io.EOF) {
		return nil, true, fmt.Errorf("a later document is damaged: %s", sheet.Brief(damage.Error(), 100))
	}
	if errors.Is(err, draft.ErrNothing) {
		return nil, false, nil
	}
	return results, true, err
}

// startsAsYAML tells YAML from other text with headings and dashes by its top alone:
// that holds a shop, or lists within lists under a key.
func startsAsYAML(text string) bool {
	if looks, _ := Looks(text); looks {
		return false
	}
	top := draft.Top(text, 64<<10)
	top = top[:strings.LastIndexByte(top, '\n')+1]
	if _, found, _ := ReadYAML(draft.NewContext(""), top); found {
		return true
	}
	var document yaml.Node
	const nested = 4 // the document, its keys, a list and a list in that
	return yaml.Unmarshal([]byte(top), &document) == nil && depthOf(&document) >= nested
}

// depthOf counts the levels that hold others.
func depthOf(y *yaml.Node) (depth int) {
	for _, item := range y.Content {
		depth = max(depth, 1+depthOf(item))
	}
	return depth
}

// A yamlScanner writes each alias out, so that every use is accounted for by itself.
type yamlScanner struct {
	anchors map[*yaml.Node]*Node
	// aliases counts those being written out, and repeated all their values.
	aliases, repeated int
	err               error
}

func (s *yamlScanner) scan(y *yaml.Node, depth int) *Node {
	n := &Node{Line: int32(y.Line), List: y.Kind == yaml.MappingNode || y.Kind == yaml.SequenceNode}
	if s.aliases > 0 {
		s.repeated += 1 + len(y.Value)/8
	}
	switch {
	case s.err != nil:
	case depth > maxDepth:
		s.err = draft.Faultf(n.Place(), "the values are nested more than %d deep", maxDepth)
	case s.repeated > maxRepeated:
		s.err = draft.Faultf(n.Place(), "the aliases stand for more than %d values, which is the limit", maxRepeated)
	case y.Kind == yaml.AliasNode:
		return s.repeat(y.Alias, depth)
	case y.Kind == yaml.MappingNode:
		n.Items = s.mapping(y, depth)
	case y.Style == yaml.FlowStyle && len(y.Content) > 0 && strings.HasPrefix(y.Content[0].Value, "("):
		// To YAML, [(0, 4), (1, 3)] is four words.
		var parts []string
		for _, part := range y.Content {
			parts = append(parts, part.Value)
			s.repeated += min(s.aliases, 1)
		}
		n.Items = bracketed(strings.Join(parts, ", "), y.Line)
	case y.Kind == yaml.SequenceNode:
		for _, item := range y.Content {
			n.Items = append(n.Items, s.scan(item, depth+1))
		}
	default:
		n = fromScalar(y)
	}
	if y.Anchor != "" && s.aliases == 0 {
		s.anchors[y] = n
	}
	return n
}

func (s *yamlScanner) repeat(anchor *yaml.Node, depth int) *Node {
	if template := s.anchors[anchor]; template != nil {
		template.aside = words.Outside(template.Key) == ""
	}
	s.aliases++
	defer func() { s.aliases-- }()
	return s.scan(anchor, depth+1)
}

// mapping lets an object's own keys overrule those that "<<" merges in.
func (s *yamlScanner) mapping(y *yaml.Node, depth int) (items []*Node) {
	var merged []*Node
	given := map[string]bool{}
	for entry := range slices.Chunk(y.Content, 2) {
		item := s.scan(entry[1], depth+1)
		switch {
		case entry[0].Tag != "!!merge":
			item.Key = sheet.Clean(cmp.Or(entry[0].Alias, entry[0]).Value)
			item.stray = y.Style == yaml.FlowStyle && lacksColon(entry[0], entry[1])
			items = append(items, item)
			given[item.Key] = true
		case item.IsObject():
			merged = append(merged, item)
		default:
			merged = append(merged, item.Items...)
		}
	}
	for _, object := range merged {
		for _, item := range object.Items {
			if !given[item.Key] {
				items = append(items, item)
				given[item.Key] = true
			}
		}
	}
	return items
}

// lacksColon tells {b} from {b: }, which differ only in where their empty values stand.
func lacksColon(key, value *yaml.Node) bool {
	if value.Tag != "!!null" || value.Value != "" {
		return false
	}
	keyEnd := key.Column + utf8.RuneCountInString(key.Value)
	if key.Style != 0 {
		keyEnd += len(`""`)
	}
	return value.Line != key.Line || value.Column < keyEnd+len(": ")
}

// holdsTemplates recognises routes or the like that are defined for aliases to repeat.
func (r *reader) holdsTemplates(n *Node) bool {
	isTemplate := func(item *Node) bool { return item.aside && item.List }
	holdsSome := slices.ContainsFunc(n.Items, isTemplate) && r.field(n, words.Job, hasBrackets) == nil
	return !r.of(n.Key).Has(words.Job) && (isTemplate(n) || holdsSome)
}

func fromScalar(y *yaml.Node) *Node {
	n := &Node{Line: int32(y.Line), Cell: sheet.Made(sheet.Clean(y.Value))}
	var items []*Node
	if y.Style == yaml.LiteralStyle {
		n.Text, items = sheet.Brief(n.Text, 500), labelledLines(y.Value, y.Line+1)
	} else if strings.HasPrefix(n.Text, "(") {
		items = bracketed(n.Text, y.Line)
	}
	switch {
	case items == nil:
		return n
	case len(items) == 1 && y.Style != yaml.LiteralStyle:
		return items[0]
	}
	return listOf(n.Line, items...)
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
	isStep := func(pair *Node) bool { return isPair(pair) && isNumber(pair.Items[1]) }
	for i, line := range strings.Split(block, "\n") {
		at := strings.IndexAny(line, "([")
		if at < 0 {
			at = len(line)
		}
		job := listOf(int32(first+i), bracketed(line[at:], first+i)...).under(strings.Trim(line[:at], " \t|:=-"))
		if len(job.Items) == 1 && job.Items[0].IsMatrix() {
			job.Items = job.Items[0].Items
		}
		isJob := slices.ContainsFunc(job.Items, isStep)
		if isJob || jobs != nil && strings.TrimSpace(line) != "" && !strings.HasPrefix(strings.TrimSpace(line), "#") {
			jobs = append(jobs, job)
		}
	}
	return jobs
}
