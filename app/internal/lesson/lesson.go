// Package lesson reads lessons: Markdown files in which each step sets up the
// lab and says a few sentences. docs/teaching.md describes the format.
package lesson

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path/filepath"
	"regexp"
	"strings"
	"unicode/utf8"
)

// The limits of a lesson.
const (
	maxSize     = 256 << 10
	maxStepText = 4000
)

// A Lesson is a title and one or more steps.
type Lesson struct {
	Title string
	Steps []Step
	// Next is the lesson that follows in the course, or nil.
	Next *Lesson

	chapter string
}

// A Step is one screen of a lesson.
type Step struct {
	Title string
	// Text is Markdown.
	Text   string
	Setup  Setup
	Quotes []Quote
}

// A Quote is a number in the text, written as {fact=value}, that a test holds
// against what the step shows.
type Quote struct{ Fact, Value string }

var (
	quotePattern = regexp.MustCompile(`\{([a-z0-9-]+)=([^{}]*)\}`)
	// Pictures are dropped: a lesson must not make the program fetch anything.
	picturePattern = regexp.MustCompile(`!+\[`)
)

// Read reads a lesson's file.
func Read(files fs.FS, path string) (*Lesson, error) {
	file, err := files.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	data, err := io.ReadAll(io.LimitReader(file, maxSize+1))
	if err != nil {
		return nil, err
	}
	return Parse(filepath.Base(path), string(data))
}

// Parse reads the text of a lesson; name is for errors.
func Parse(name, text string) (*Lesson, error) {
	if len(text) > maxSize {
		return nil, fmt.Errorf("%s: a lesson may have %d kB at most", name, maxSize>>10)
	}
	if !utf8.ValidString(text) {
		return nil, fmt.Errorf("%s: the file is not in UTF-8; save it in that encoding", name)
	}
	p := parser{lesson: Lesson{Title: strings.TrimSuffix(name, filepath.Ext(name))}}
	for i, line := range strings.Split(strings.TrimPrefix(text, "\ufeff"), "\n") {
		if err := p.read(strings.TrimRight(line, " \t\r")); err != nil {
			return nil, fmt.Errorf("%s, line %d: %w", name, i+1, err)
		}
	}
	switch {
	case p.inSetup:
		return nil, fmt.Errorf("%s: a setup block is not closed by ```", name)
	case len(p.lesson.Steps) == 0:
		return nil, fmt.Errorf(`%s: there is no step; begin each with a "## " heading`, name)
	}
	return &p.lesson, nil
}

type parser struct {
	lesson  Lesson
	inSetup bool
}

func (p *parser) read(line string) error {
	steps := p.lesson.Steps
	if title, ok := strings.CutPrefix(line, "## "); ok && !p.inSetup {
		p.lesson.Steps = append(p.lesson.Steps, Step{Title: title, Setup: inherited(steps)})
		return nil
	}
	if len(steps) == 0 {
		if title, ok := strings.CutPrefix(line, "# "); ok {
			p.lesson.Title = title
		} else if chapter, ok := strings.CutPrefix(line, "chapter: "); ok {
			p.lesson.chapter = chapter
		} else if line == "```setup" {
			return errors.New(`a setup block must follow the "## " heading of its step`)
		}
		return nil
	}
	step := &steps[len(steps)-1]
	switch {
	case line == "```setup" || line == "```" && p.inSetup:
		p.inSetup = !p.inSetup
	case p.inSetup:
		return step.Setup.read(line)
	case len(step.Text)+len(line) > maxStepText:
		return fmt.Errorf("a step may have %d characters at most", maxStepText)
	default:
		for _, match := range quotePattern.FindAllStringSubmatch(line, -1) {
			step.Quotes = append(step.Quotes, Quote{match[1], match[2]})
		}
		step.Text += picturePattern.ReplaceAllString(quotePattern.ReplaceAllString(line, "$2"), "[") + "\n"
	}
	return nil
}
