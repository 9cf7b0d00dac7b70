package grid

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats"
	"shoplab/internal/decimal"
	"shoplab/internal/sheet"
)

// Paste puts a block copied from a spreadsheet over the cells from that one on.
// Text that is a whole instance, in any layout that Shoplab reads, takes the
// place of the rows from that one down; the notes say how it was read.
func (g Grid) Paste(row, column int, text string) (pasted Grid, notes []string, err error) {
	if !g.inside(row, column) || len(text) > formats.MaxFileSize {
		return g, nil, fmt.Errorf("nothing this large can be pasted in row %d", row+1)
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	block, err := sheet.Split(text, '\t')
	if err != nil || len(block) == 0 {
		return g, nil, err
	}
	shown := g.Columns()
	shown = shown[max(slices.Index(shown, column), 0):]
	fits := !slices.ContainsFunc(block, func(r sheet.Row) bool { return len(r.Cells) > len(shown) })
	if g.open != Operations && !fits {
		return g, nil, fmt.Errorf("the cells do not fit into the %d columns from here on", len(shown))
	}
	if g.open == Operations && (!fits || mayBeTable(block, column)) {
		file, err := readShop("the pasted text", text)
		if err == nil {
			return g.withInstance(row, file)
		}
		if !fits {
			return g, nil, err
		}
	}
	rows := row + block[len(block)-1].Line
	if rows > instances.MaxOperations {
		return g, nil, fmt.Errorf("the grid would have %d rows; the limit is %d", rows, instances.MaxOperations)
	}
	return g.withBlock(row, shown, block), nil, nil
}

// readShop takes times without routes for those of a flow shop.
func readShop(name, text string) (*formats.File, error) {
	file, err := formats.Read(name, []byte(text), formats.Options{})
	if flow, ok := errors.AsType[*formats.NoRoutesError](err); ok {
		note := "Each line is a job, which visits the machines in the order of its times."
		return &formats.File{Instances: []*instances.Instance{flow.Instance}, Notes: []string{note}}, nil
	}
	return file, err
}

// mayBeTable reports whether a block that fits has headings, or lines that are
// not yet cut into cells.
func mayBeTable(block []sheet.Row, column int) bool {
	if slices.ContainsFunc(block, func(r sheet.Row) bool { return len(r.Cells) > 1 }) {
		return column == Job && !decimal.Is(block[0].Cell(Duration)) && len(block) > 1
	}
	return slices.ContainsFunc(block, func(r sheet.Row) bool {
		cell := r.Cells[0]
		hasSeparators := strings.ContainsAny(cell.Text, ",;[") || strings.Count(cell.Text, " ") > 2
		return !decimal.Is(cell.Text) && strings.ContainsAny(cell.Text, "0123456789") && hasSeparators
	})
}

func (g Grid) withBlock(row int, shown []int, block []sheet.Row) Grid {
	width := 0
	for _, r := range block {
		width = max(width, len(r.Cells))
	}
	last := row + block[len(block)-1].Line
	old := g.grown(last)
	g = g.grown(last)
	for i := row; i < last; i++ {
		for _, column := range shown[:width] {
			g.Rows()[i][column] = ""
		}
		if g.Rows()[i][After] == "" && old.Rows()[i][After] != "" {
			old.Rows()[i][After] = "-" // what is pasted there speaks of the new rows
		}
	}
	for _, r := range block {
		for i, cell := range r.Cells {
			g.Rows()[row+r.Line-1][shown[i]] = cell.Text
		}
	}
	return g.relink(old, unmoved)
}

func (g Grid) withInstance(row int, file *formats.File) (Grid, []string, error) {
	in, notes := file.Instances[0], file.Notes
	if len(file.Instances) > 1 {
		notes = append(notes, fmt.Sprintf("The text has %d instances; the first was pasted.", len(file.Instances)))
	}
	kept := g.Rows()[:min(row, len(g.Rows()))]
	if len(kept) == 0 {
		whole := Of(in)
		whole.kind = cmp.Or(whole.kind, g.kind)
		return whole, notes, nil
	}
	old, whole := g, Of(namedApart(in, kept))
	g.rows[Operations], g.relinked = slices.Concat(kept, whole.Rows()), ""
	g.terms, g.families, g.links = g.terms || whole.terms, g.families || whole.families, g.links || whole.links
	for _, s := range []Sheet{Machines, Setups} {
		g.rows[s] = slices.Concat(g.rows[s], whole.rows[s])
	}
	g = g.relink(whole, func(row int) int { return len(kept) + row })
	return g.relink(old, func(row int) int {
		if row >= len(kept) {
			return gone
		}
		return row
	}), notes, nil
}

// namedApart names the jobs without names, which would otherwise run on from the
// J1, J2, … above them.
func namedApart(in *instances.Instance, above []Row) *instances.Instance {
	taken := map[string]bool{}
	for _, cells := range above {
		taken[sheet.Key(cells[Job])] = true
	}
	named, number := in.Clone(), 1
	for j, job := range in.Jobs {
		for taken[fmt.Sprint("j", number)] {
			number++
		}
		if job.Name == "" {
			named.Jobs[j].Name = fmt.Sprint("J", number)
			number++
		}
	}
	return named
}
