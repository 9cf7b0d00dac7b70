package formula

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"
)

// The limits of a formula: its characters, and its brackets within brackets.
const (
	maxLength = 500
	maxDepth  = 30
	// maxTerms is for a < b < c, which has b twice, and so could double with each bracket.
	maxTerms = 2 * maxLength
)

// A Formula is ready to be evaluated.
type Formula struct {
	// Names and Free list what the formula uses, in the order of first use.
	Names []Name
	Free  []string
	root  term
}

// A term works out one node of the formula's tree.
type term func(inputs *Inputs, free []Number) Number

// Value evaluates the formula, with a number for each of Free.
func (f *Formula) Value(inputs *Inputs, free []Number) Number { return f.root(inputs, free) }

// Parse reads a formula. Its error is an [*Error].
func Parse(text string) (*Formula, error) {
	if length := utf8.RuneCountInString(text); length > maxLength {
		return nil, token{from: maxLength, to: length}.errorf("a formula has %d characters at most", maxLength)
	}
	tokens, err := tokenize(text)
	if err != nil {
		return nil, err
	}
	if len(tokens) == 0 {
		return nil, token{to: utf8.RuneCountInString(text)}.errorf("write a formula, such as d - R - t")
	}
	if err := findSlip(tokens); err != nil {
		return nil, err
	}
	c := compiler{tokens: tokens}
	tree, err := parser.Parse(c.source())
	if fault, ok := errors.AsType[*file.Error](err); ok {
		t := c.tokenAt(fault.Location)
		return nil, t.errorf("%s cannot stand here", t.text)
	} else if err != nil {
		return nil, tokens[0].errorf("%v", err)
	}
	c.formula.root = c.compile(tree.Node)
	if c.err != nil {
		return nil, c.err
	}
	return &c.formula, nil
}

// A compiler turns the parser's tree into terms, and keeps the first fault.
type compiler struct {
	tokens  []token
	starts  []int // of each token in the source
	formula Formula
	terms   int
	err     error
}

// source spaces the tokens out, so that no two make one of the parser's other signs, such as //.
// A number only holds its place there, since the parser's integers depend on the processor.
func (c *compiler) source() string {
	var source strings.Builder
	for _, t := range c.tokens {
		c.starts = append(c.starts, source.Len())
		if t.kind == number {
			t.text = "0"
		}
		source.WriteString(t.text + " ")
	}
	return source.String()
}

func (c *compiler) tokenAt(place file.Location) token {
	after, _ := slices.BinarySearch(c.starts, place.From+1)
	return c.tokens[max(after-1, 0)]
}

func (c *compiler) fail(node ast.Node, format string, args ...any) term {
	if c.err == nil {
		c.err = c.tokenAt(node.Location()).errorf(format, args...)
	}
	return nil
}

func (c *compiler) compile(node ast.Node) term {
	c.terms++
	if c.terms > maxTerms {
		return c.fail(node, "the formula has too many comparisons within comparisons")
	}
	switch n := node.(type) {
	case *ast.IntegerNode:
		return c.number(n)
	case *ast.IdentifierNode:
		return c.name(n)
	case *ast.UnaryNode:
		// The parser reads not p > 3 as (not p) > 3, which nobody means.
		if n.Operator == "not" && !isCondition(n.Node) {
			return c.fail(n, "not needs a condition in brackets, as in not (p > 3)")
		}
		if operator := unaryOperators[n.Operator]; operator != nil {
			return applyToOne(operator, c.compile(n.Node))
		}
	case *ast.BinaryNode:
		if operator := arithmetic[n.Operator]; operator != nil {
			return applyToTwo(operator, c.compile(n.Left), c.compile(n.Right))
		}
		if operator := conditions[n.Operator]; operator != nil {
			return applyToTwo(operator, c.compile(n.Left), c.compile(n.Right))
		}
	case *ast.ConditionalNode:
		return choose(c.compile(n.Cond), c.compile(n.Exp1), c.compile(n.Exp2))
	case *ast.BuiltinNode:
		return c.call(n, n.Name, n.Arguments)
	case *ast.CallNode:
		return c.call(n.Callee, n.Callee.String(), n.Arguments)
	}
	return c.fail(node, "a formula cannot have this")
}

func isCondition(node ast.Node) bool {
	if n, ok := node.(*ast.UnaryNode); ok {
		return n.Operator == "not"
	}
	n, ok := node.(*ast.BinaryNode)
	return ok && conditions[n.Operator] != nil
}

func (c *compiler) number(node ast.Node) term {
	typed, err := strconv.ParseFloat(c.tokenAt(node.Location()).text, 64)
	if err != nil {
		return c.fail(node, "this number is too large")
	}
	value := AsTyped(typed)
	return func(*Inputs, []Number) Number { return value }
}

func (c *compiler) name(node *ast.IdentifierNode) term {
	if name := Name(slices.Index(spellings[:], node.Value)); name >= 0 {
		indexIn(&c.formula.Names, name)
		return func(inputs *Inputs, _ []Number) Number { return inputs[name] }
	}
	index := indexIn(&c.formula.Free, node.Value)
	if index >= MaxFree {
		return c.fail(node, "a formula has %d free names at most", MaxFree)
	}
	return func(_ *Inputs, free []Number) Number { return free[index] }
}

// indexIn finds an item in a list, to which it is added if need be.
func indexIn[T comparable](list *[]T, item T) int {
	if !slices.Contains(*list, item) {
		*list = append(*list, item)
	}
	return slices.Index(*list, item)
}

func (c *compiler) call(node ast.Node, name string, arguments []ast.Node) term {
	if function := functionsOfOne[name]; function != nil && len(arguments) == 1 {
		return applyToOne(function, c.compile(arguments[0]))
	}
	function := functionsOfSeveral[name]
	if function == nil || len(arguments) < 2 {
		return c.fail(node, "%s needs two values or more, as in %s(d - t, 0)", name, name)
	}
	result := c.compile(arguments[0])
	for _, argument := range arguments[1:] {
		result = applyToTwo(function, result, c.compile(argument))
	}
	return result
}

func applyToOne(function func(Number) Number, argument term) term {
	return func(inputs *Inputs, free []Number) Number {
		x := argument(inputs, free)
		if x.isNone() {
			return x
		}
		return function(x)
	}
}

func applyToTwo(function func(x, y Number) Number, left, right term) term {
	return func(inputs *Inputs, free []Number) Number {
		x, y := left(inputs, free), right(inputs, free)
		if x.isNone() || y.isNone() {
			return None()
		}
		return function(x, y)
	}
}

func choose(condition, then, otherwise term) term {
	return func(inputs *Inputs, free []Number) Number {
		switch holds := condition(inputs, free); {
		case holds.isNone():
			return holds
		case holds.sign() != 0:
			return then(inputs, free)
		}
		return otherwise(inputs, free)
	}
}
