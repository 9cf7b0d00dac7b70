package widgets

import (
	"image/color"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// A Table shows rows of text under headings. Its columns fit their content, and
// the widest takes up the slack.
type Table struct {
	widget.Table
	// OnHeading and OnRow, unless nil, hear clicks.
	OnHeading, OnRow func(index int)
	// RightAligned, unless nil, says which columns hold numbers.
	RightAligned func(column int) bool
	// StandsOut, unless nil, says which cells get a tinted ground.
	StandsOut func(row, column int) bool

	headings []string
	rows     [][]string
	marked   int
	longest  []string // of each column
	twoLines bool     // for the headings
}

// NewTable returns an empty table.
func NewTable() *Table {
	t := &Table{marked: -1}
	t.ShowHeaderRow = true
	t.Length = func() (int, int) { return len(t.rows), len(t.headings) }
	t.CreateCell = func() fyne.CanvasObject {
		text := NewLine("", theme.ColorNameForeground)
		return Sized(0, 1.65, container.NewStack(&canvas.Rectangle{CornerRadius: 3}, text))
	}
	t.UpdateCell = t.updateCell
	t.CreateHeader = func() fyne.CanvasObject { return NewButton("Heading", nil, nil) }
	t.UpdateHeader = t.updateHeading
	t.OnSelected = func(id widget.TableCellID) {
		t.UnselectAll()
		notify(t.OnRow, id.Row)
	}
	t.ExtendBaseWidget(t)
	return t
}

func (t *Table) rightAligned(column int) bool { return t.RightAligned != nil && t.RightAligned(column) }

func (t *Table) updateCell(id widget.TableCellID, cell fyne.CanvasObject) {
	parts := cell.(*fyne.Container).Objects[0].(*fyne.Container).Objects
	ground, line := parts[0].(*canvas.Rectangle), parts[1].(*Line)
	line.text, line.Color = "", theme.ColorNameForeground
	line.Bold, line.Align = id.Row == t.marked, fyne.TextAlignLeading
	if id.Row < len(t.rows) && id.Col < len(t.rows[id.Row]) {
		line.text = t.rows[id.Row][id.Col]
	}
	if line.Bold {
		line.Color = theme.ColorNamePrimary
	}
	ground.FillColor = color.Transparent
	if t.StandsOut != nil && t.StandsOut(id.Row, id.Col) {
		ground.FillColor, line.Bold = theme.Color(colorNameBest), true
	}
	ground.Refresh()
	if t.rightAligned(id.Col) {
		line.Align = fyne.TextAlignTrailing
	}
	line.Refresh()
}

func (t *Table) updateHeading(id widget.TableCellID, cell fyne.CanvasObject) {
	if id.Col < 0 || id.Col >= len(t.headings) {
		return
	}
	button := cell.(*Button)
	button.Text = t.heading(id.Col, t.twoLines)
	button.Importance, button.Alignment = widget.LowImportance, widget.ButtonAlignLeading
	if t.rightAligned(id.Col) {
		button.Alignment = widget.ButtonAlignTrailing
	}
	button.OnTapped = func() { notify(t.OnHeading, id.Col) }
	button.Refresh()
}

// Present replaces the content. The marked row, unless -1, stands out.
func (t *Table) Present(headings []string, rows [][]string, marked int) {
	if marked == t.marked && slices.Equal(headings, t.headings) && slices.EqualFunc(rows, t.rows, slices.Equal) {
		return
	}
	moved := marked != t.marked || len(rows) < len(t.rows) || !slices.Equal(headings, t.headings)
	t.headings, t.rows, t.marked, t.longest = headings, rows, marked, make([]string, len(headings))
	for _, row := range rows {
		for column, text := range row[:min(len(row), len(headings))] {
			if len(text) > len(t.longest[column]) {
				t.longest[column] = text
			}
		}
	}
	t.fitColumns()
	t.Refresh()
	if moved {
		t.showMarked()
	}
}

// Resize keeps the columns fitted.
func (t *Table) Resize(size fyne.Size) {
	if size != t.Size() {
		t.Table.Resize(size)
		t.fitColumns()
		if t.marked >= 0 {
			t.showMarked()
		}
	}
}

// showMarked scrolls to the marked row, or else to the top. ScrollTo alone can
// leave the rows drawn outside the view, when their number has just changed.
func (t *Table) showMarked() {
	if len(t.rows) > 0 && t.Size().Height > 0 {
		t.ScrollTo(widget.TableCellID{})
		below := float32(t.marked+1)*rowHeight() + headingHeight(t.twoLines) - t.Size().Height
		t.ScrollToOffset(fyne.NewPos(0, max(below, 0)))
	}
}

// HeightWithin returns the height that shows as many whole rows as fit in some room.
func (t *Table) HeightWithin(room fyne.Size) float32 {
	heading := headingHeight(t.breaksHeadings(room.Width))
	fitting := max(int((room.Height-heading)/rowHeight()), 1)
	return heading + rowHeight()*float32(min(len(t.rows), fitting)) + theme.Padding()
}

// rowHeight includes the gap. Fyne makes a row as high as a heading of one line.
func rowHeight() float32 { return headingHeight(false) + theme.Padding() }

func headingHeight(twoLines bool) float32 {
	if twoLines {
		return NewButton("Two\nlines", nil, nil).MinSize().Height
	}
	return NewButton("Heading", nil, nil).MinSize().Height
}

// heading breaks at the space nearest to its middle, if asked to.
func (t *Table) heading(column int, twoLines bool) string {
	text, best := t.headings[column], 0
	for at, r := range text {
		if twoLines && r == ' ' && max(at, len(text)-at) < max(best, len(text)-best) {
			best = at
		}
	}
	if best == 0 {
		return text
	}
	return text[:best] + "\n" + text[best+1:]
}

// widths returns what each column needs, and what that leaves of the room.
func (t *Table) widths(room float32, twoLines bool) (widths []float32, spare float32) {
	spare = room - Em()
	for column := range t.headings {
		width := TextWidth(t.longest[column], true)
		for line := range strings.SplitSeq(t.heading(column, twoLines), "\n") {
			width = max(width, TextWidth(line, true))
		}
		widths = append(widths, min(width, 40*Em())+Em())
		spare -= widths[column] + theme.Padding()
	}
	return widths, spare
}

func (t *Table) breaksHeadings(room float32) bool {
	_, spareOnOneLine := t.widths(room, false)
	_, spareOnTwo := t.widths(room, true)
	return spareOnOneLine < 0 && spareOnTwo > spareOnOneLine
}

func (t *Table) fitColumns() {
	if len(t.headings) == 0 {
		return
	}
	t.twoLines = t.breaksHeadings(t.Size().Width)
	t.SetRowHeight(-1, headingHeight(t.twoLines))
	widths, spare := t.widths(t.Size().Width, t.twoLines)
	widest := slices.Index(widths, slices.Max(widths))
	for column, width := range widths {
		switch {
		case spare > 0:
			width += spare / float32(len(widths))
		case column == widest:
			width = max(width+spare, min(width, 14*Em()))
		}
		t.SetColumnWidth(column, width)
	}
}

// TypedKey passes on the keys that do not move in the table.
func (t *Table) TypedKey(key *fyne.KeyEvent) {
	if slices.Contains([]fyne.KeyName{fyne.KeySpace, fyne.KeyUp, fyne.KeyDown, fyne.KeyLeft, fyne.KeyRight}, key.Name) {
		t.Table.TypedKey(key)
	} else {
		PassKey(t, key)
	}
}
