package mip

import (
	"bufio"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"shoplab/instances"
)

// The name of the LP format, and the extension of its files.
const (
	Format    = "lp"
	Extension = "." + Format
)

// IsPath reports whether a file's name asks for the LP format.
func IsPath(path string) bool { return strings.EqualFold(filepath.Ext(path), Extension) }

// lineWidth is in bytes, and far below the 255 that the strictest solvers read.
const lineWidth = 110

// Write writes the model of a valid shop in the LP format, or nothing if [Check] refuses it.
func Write(w io.Writer, in *instances.Instance, objective instances.Objective) error {
	m, err := Build(in, objective)
	if err != nil {
		return err
	}
	out := lpFile{bufio.NewWriter(w)}
	m.writePreamble(out)
	out.line("Minimize")
	cost := notation{minus: "-", factor: m.factorOfCost, name: nameOf, times: " "}
	out.wrap(" cost:", "   ", cost.words(m.Cost))
	out.line("Subject To")
	for _, group := range m.Groups {
		out.line("")
		out.comment(group.Sentence)
		for _, c := range group.Constraints {
			out.wrap(" "+c.Name+":", "   ", m.row(c))
		}
	}
	out.line("")
	m.writeDeclarations(out)
	out.line("End")
	return out.Flush()
}

func (m *Model) writePreamble(out lpFile) {
	in := m.Instance
	out.comment(fmt.Sprintf("The disjunctive model of %s (%d jobs, %d machines, %s), written by Shoplab. Objective: %s.",
		quoted(in.Name), len(in.Jobs), len(in.Machines), in.Kind, m.Objective.Noun()))
	for _, what := range in.LeftOut {
		out.comment("It leaves out this of the shop's file: " + quoted(what) + ".")
	}
	out.line(`\`)
	for _, line := range m.Glossary() {
		out.comment(line)
	}
	explain := func(what string, words []string, name func(int) string) {
		for i, word := range words {
			if word != name(i) {
				out.comment(word + " is the " + what + " " + quoted(name(i)))
			}
		}
	}
	explain("job", m.names.jobs, in.JobName)
	explain("machine", m.names.machines, in.MachineName)
	if text := m.explainBigM(); text != "" {
		out.line(`\`)
		out.comment(text)
		out.comment(`So "b >= a + p - M (1 - x)" reads "b - a - M x >= p - M" here.`)
	}
	out.line("")
}

// row puts a constraint's variables on the left, and its constants on the right.
func (m *Model) row(c *Constraint) []string {
	terms := slices.Clone(c.Left)
	for _, term := range c.Right {
		terms = append(terms, Term{-term.Factor, term.Variable})
	}
	for _, term := range c.failures() {
		terms = append(terms, Term{c.M * term.Factor, term.Variable})
	}
	bound := -Values{}.Sum(terms)
	terms = slices.DeleteFunc(terms, func(term Term) bool { return term.Variable == nil })
	n := notation{minus: "-", factor: m.factorIn(c), name: nameOf, times: " "}
	return append(n.words(terms), string(c.Relation)+" "+m.Amount(c, bound))
}

func (m *Model) writeDeclarations(out lpFile) {
	var binaries []string
	for _, v := range m.Variables {
		if v.Binary {
			binaries = append(binaries, v.Name)
		}
		if v.Free { // a model has one at most
			out.line("Bounds\n " + v.Name + " free")
		}
	}
	if binaries != nil {
		out.line("Binaries")
		out.wrap("", "", binaries)
	}
}

// quoted makes a user's text short, and safe within a comment.
func quoted(text string) string {
	const longest = 40
	runes := []rune(text)
	if len(runes) > longest {
		runes = append(runes[:longest], []rune("...")...)
	}
	for i, r := range runes {
		if !unicode.IsPrint(r) || r == '\\' {
			runes[i] = ' '
		}
	}
	return `"` + string(runes) + `"`
}

// An lpFile keeps its first error for Flush.
type lpFile struct{ *bufio.Writer }

func (f lpFile) line(text string) { _, _ = f.WriteString(text + "\n") }

func (f lpFile) comment(text string) { f.wrap(`\`, `\`, strings.Fields(text)) }

// wrap writes words after a head, and begins further lines with an indent.
func (f lpFile) wrap(head, indent string, words []string) {
	line := head
	for i, word := range words {
		if i > 0 && len(line)+1+len(word) > lineWidth {
			f.line(line)
			line = indent
		}
		line += " " + word
	}
	f.line(line)
}
