package widgets

import (
	"strconv"
	"unicode"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Prose shows Markdown, wrapped at words. Fyne's rich text puts one letter on each
// line after a change of style that falls at the end of a line.
type Prose struct {
	widget.BaseWidget
	words  []word
	gap    gap // before the next character
	height float32
}

// A gap is what stands between two pieces of text.
type gap int

const (
	glued gap = iota
	breakable
	space
	paragraph
)

// A word is a run of one style; those that are glued together stay on one line.
type word struct {
	text   string
	style  fyne.TextStyle
	size   fyne.ThemeSizeName
	before gap
}

// NewProse returns an empty one.
func NewProse() *Prose {
	p := &Prose{}
	p.ExtendBaseWidget(p)
	return p
}

// SetMarkdown replaces the text. Links are plain text.
func (p *Prose) SetMarkdown(text string) {
	p.words, p.gap = nil, paragraph
	p.addSegments(widget.NewRichTextFromMarkdown(text).Segments)
	p.Refresh()
}

// SetText replaces the text by paragraphs that are no Markdown.
func (p *Prose) SetText(paragraphs ...string) {
	p.words = nil
	for _, text := range paragraphs {
		p.gap = paragraph
		p.add(text, widget.RichTextStyleInline)
	}
	p.Refresh()
}

func (p *Prose) addSegments(segments []widget.RichTextSegment) {
	for _, segment := range segments {
		switch s := segment.(type) {
		case *widget.TextSegment:
			p.add(s.Text, s.Style)
		case *widget.ListSegment:
			for i, item := range s.Items {
				mark := "• "
				p.gap = paragraph
				if s.Ordered {
					mark = strconv.Itoa(s.StartNumber()+i) + ". "
				}
				p.add(mark, widget.RichTextStyleInline)
				p.addSegments([]widget.RichTextSegment{item})
			}
		case widget.RichTextBlock:
			p.addSegments(s.Segments())
		default:
			p.add(segment.Textual(), widget.RichTextStyleInline)
		}
		if !segment.Inline() {
			p.gap = paragraph
		}
	}
}

func (p *Prose) add(text string, style widget.RichTextStyle) {
	const longestWord = 24 // bytes; a longer one, or a script without spaces, may break
	if style.SizeName == "" {
		style.SizeName = theme.SizeNameText
	}
	for i, r := range text {
		if unicode.IsSpace(r) {
			p.gap = max(p.gap, space)
			continue
		}
		if last := len(p.words) - 1; p.gap == glued && len(p.words[last].text) >= longestWord {
			p.gap = breakable
		}
		if i == 0 || p.gap != glued {
			p.words = append(p.words, word{style: style.TextStyle, size: style.SizeName, before: p.gap})
		}
		p.words[len(p.words)-1].text += string(r)
		p.gap = glued
	}
}

// flow places the words within a width, and returns the height that they take.
func (p *Prose) flow(width float32, place func(index int, at fyne.Position)) float32 {
	measure := func(w word) fyne.Size { return fyne.MeasureText(w.text, theme.Size(w.size), w.style) }
	margin := theme.InnerPadding()
	at, lineHeight := fyne.NewPos(margin, 0), float32(0)
	for i, w := range p.words {
		needed := measure(w).Width
		for next := i + 1; next < len(p.words) && p.words[next].before == glued; next++ {
			needed += measure(p.words[next]).Width
		}
		if w.before == space {
			at.X += 0.27 * theme.Size(w.size)
		}
		if w.before == paragraph {
			at, lineHeight = fyne.NewPos(margin, at.Y+lineHeight+margin), 0
		} else if w.before != glued && at.X+needed > width-margin {
			at, lineHeight = fyne.NewPos(margin, at.Y+lineHeight), 0
		}
		place(i, at)
		at.X, lineHeight = at.X+measure(w).Width, max(lineHeight, measure(w).Height)
	}
	return at.Y + lineHeight + margin
}

// FitWidth makes MinSize as high as the text is at that width.
func (p *Prose) FitWidth(width float32) { p.height = p.flow(width, func(int, fyne.Position) {}) }

// CreateRenderer is part of fyne.Widget.
func (p *Prose) CreateRenderer() fyne.WidgetRenderer {
	r := &proseRenderer{prose: p}
	r.Refresh()
	return r
}

type proseRenderer struct {
	prose *Prose
	texts []fyne.CanvasObject
}

func (r *proseRenderer) Layout(size fyne.Size) {
	r.prose.flow(size.Width, func(i int, at fyne.Position) {
		r.texts[i].Move(at)
		r.texts[i].Resize(r.texts[i].MinSize())
	})
}

func (r *proseRenderer) Refresh() {
	r.texts = nil
	for _, w := range r.prose.words {
		r.texts = append(r.texts, &canvas.Text{
			Text: w.text, TextStyle: w.style, TextSize: theme.Size(w.size),
			Color: theme.Color(theme.ColorNameForeground),
		})
	}
	r.Layout(r.prose.Size())
	canvas.Refresh(r.prose)
}

func (r *proseRenderer) MinSize() fyne.Size           { return fyne.NewSize(0, r.prose.height) }
func (r *proseRenderer) Objects() []fyne.CanvasObject { return r.texts }
func (*proseRenderer) Destroy()                       {}
