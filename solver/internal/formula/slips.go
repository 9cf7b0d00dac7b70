package formula

import "fmt"

// An Error says what is wrong between two places of a formula, which count characters from 0.
type Error struct {
	From, To int
	Reason   string
}

func (e *Error) Error() string { return e.Reason }

func (t token) errorf(format string, args ...any) error {
	return &Error{t.from, t.to, fmt.Sprintf(format, args...)}
}

// through stretches a token's place to the end of a later one.
func (t token) through(last token) token {
	t.to = last.to
	return t
}

// findSlip names the usual mistakes, for which the parser has only "unexpected token".
func findSlip(tokens []token) error {
	for i, t := range tokens {
		var next token
		if i+1 < len(tokens) {
			next = tokens[i+1]
		}
		if err := checkWord(t, next); err != nil {
			return err
		}
		if err := checkNeighbours(t, next); err != nil {
			return err
		}
	}
	return checkBrackets(tokens)
}

func checkWord(t, next token) error {
	switch {
	case t.kind != word || isKnown(t.text):
	case isFunction(t.text) && next.text != "(":
		return t.errorf("%s needs brackets, as in %s(…)", t.text, t.text)
	case isFunction(t.text):
	case next.text == "(" && otherWords[t.text] == "":
		return t.errorf("there is no function %.20s; there are %s", t.text, functionList)
	default:
		return t.errorf("%s", whyUnknown(t.text))
	}
	return nil
}

// checkNeighbours takes an empty token for the end of the formula.
func checkNeighbours(t, next token) error {
	isSign := next.text == "-" || next.text == "+"
	switch {
	case next.text == "" && !t.endsValue():
		return t.errorf("a value must follow %s", t.text)
	case next.text == "" || isFunction(t.text):
	case t.endsValue() && next.text == "x":
		return next.errorf("write * to multiply")
	case t.endsValue() && next.kind == word && !isKnown(next.text) && !isFunction(next.text):
		return next.errorf("%s", whyUnknown(next.text))
	case t.endsValue() && next.beginsValue():
		return t.through(next).errorf("a sign such as * is missing between %s and %s", t.text, next.text)
	case !t.endsValue() && !next.beginsValue() && !isSign:
		return t.through(next).errorf("a value is missing between %s and %s", t.text, next.text)
	}
	return nil
}

// A group is what stands between two brackets, or the whole formula.
type group struct {
	opening      token
	takesSeveral bool
	commas       []int
	questions    []token // each ? that waits for its :
}

func checkBrackets(tokens []token) error {
	open := []group{{}}
	for i, t := range tokens {
		inner := &open[len(open)-1]
		switch {
		case t.text == "(" && len(open) > maxDepth:
			return t.errorf("brackets go %d deep at most", maxDepth)
		case t.text == "(":
			open = append(open, group{opening: t, takesSeveral: i > 0 && functionsOfSeveral[tokens[i-1].text] != nil})
		case t.text == ")" && len(open) == 1:
			return t.errorf("this bracket was never opened")
		case t.text == ")":
			if err := inner.check(tokens); err != nil {
				return err
			}
			open = open[:len(open)-1]
		case t.text == ",":
			inner.commas = append(inner.commas, i)
		case t.text == "?":
			inner.questions = append(inner.questions, t)
		case t.text == ":" && len(inner.questions) == 0:
			return t.errorf("write / to divide; a : belongs to a ?, as in d < t ? p : R")
		case t.text == ":":
			inner.questions = inner.questions[:len(inner.questions)-1]
		}
	}
	if len(open) > 1 {
		return open[len(open)-1].opening.errorf("this bracket is never closed")
	}
	return open[0].check(tokens)
}

func (g group) check(tokens []token) error {
	// In max(p-1,0) the comma cannot be a decimal one, since max needs two values.
	isNeeded := g.takesSeveral && len(g.commas) == 1
	for _, i := range g.commas {
		switch decimal := looksDecimal(tokens, i); {
		case decimal && !g.takesSeveral:
			return tokens[i].errorf("write a number with a point and no comma, as in 0.5 or 1000")
		case decimal && !isNeeded:
			return tokens[i].errorf("write a decimal with a point, or a space after a comma between two values")
		case !g.takesSeveral:
			return tokens[i].errorf("only min and max take several values")
		}
	}
	if len(g.questions) > 0 {
		return g.questions[0].errorf("a ? needs its :, as in d < t ? p : R")
	}
	return nil
}

// looksDecimal reports whether a comma, which is never the last token, has a digit on each side.
func looksDecimal(tokens []token, comma int) bool {
	if comma == 0 {
		return false
	}
	before, after := tokens[comma-1], tokens[comma+1]
	return before.kind == number && after.kind == number && before.to+1 == after.from
}
