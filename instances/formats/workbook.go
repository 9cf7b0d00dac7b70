package formats

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/draft"
	"shoplab/internal/sheet"
)

// The readings of a workbook in which rows, columns or sheets are hidden.
var (
	withHidden    = draft.Option{Name: "with-hidden", Description: "What is hidden is part of the shop."}
	withoutHidden = draft.Option{Name: "without-hidden", Description: "What is hidden is no part of the shop."}
)

// readWorkbook leaves out what is hidden, by name, if that gives another shop: the file does not say which is meant.
func (r request) readWorkbook(book *sheet.Workbook) (*File, error) {
	c := draft.NewContext(r.Reading)
	if len(book.Hidden) == 0 || c.Wants(withHidden.Name) || c.Wants(withoutHidden.Name) {
		return r.readSheets(c, book, len(book.Hidden) == 0 || c.Wants(withHidden.Name))
	}
	whole, wholeErr := r.readSheets(c, book, true)
	c = draft.NewContext(r.Reading)
	visible, err := r.readSheets(c, book, false)
	switch {
	case err != nil && wholeErr != nil:
		return nil, wholeErr
	case err != nil, wholeErr == nil && whole.bringForward(visible.Instances):
		whole.Notes = append(whole.Notes, "Read like the rest: "+describe(book.Hidden)+".")
		return whole, nil
	}
	visible.leaveOutParts(book.Hidden)
	note := "Left out: " + describe(book.Hidden) + "."
	if wholeErr == nil {
		note += fmt.Sprintf(" With --reading %s: %s", c.Answer(withHidden), withHidden.Description)
		if len(visible.Readings) == 0 {
			visible.Readings = []Reading{visible.asReading(c, withoutHidden)}
		}
		visible.Readings = append(visible.Readings, whole.asReading(c, withHidden))
	}
	visible.Notes = append(visible.Notes, note)
	return visible, nil
}

// bringForward puts these shops before the file's others, if it has them all.
func (f *File) bringForward(shops []*instances.Instance) (hasAll bool) {
	wanted, found := map[string]bool{}, map[string]bool{}
	for _, in := range shops {
		wanted[in.Fingerprint()] = true
	}
	var front, back []*instances.Instance
	for _, in := range f.Instances {
		if fingerprint := in.Fingerprint(); wanted[fingerprint] {
			front = append(front, in)
			found[fingerprint] = true
		} else {
			back = append(back, in)
		}
	}
	if len(found) < len(wanted) {
		return false
	}
	f.Instances = slices.Concat(front, back)
	return true
}

func (f *File) asReading(c *draft.Context, option draft.Option) Reading {
	return Reading{Name: c.Answer(option), Description: option.Description, Instance: f.Instances[0]}
}

func (r request) readSheets(c *draft.Context, book *sheet.Workbook, hiddenToo bool) (*File, error) {
	sheets, err := sheetsOf(c, book, hiddenToo)
	if err != nil {
		return nil, explain(c, r.name, err)
	}
	file, err := r.readContent(c, "", sheets)
	if err != nil {
		return nil, withUncalculated(err, book)
	}
	file.leaveOutParts(book.Uncalculated)
	return file, nil
}

func sheetsOf(c *draft.Context, book *sheet.Workbook, hiddenToo bool) ([][]sheet.Row, error) {
	sheets, err := book.Sheets(hiddenToo)
	if err == nil && sheets == nil {
		err = errors.New("the workbook is empty")
	}
	c.Grouping = book.Grouping
	if len(book.Uncalculated) > 0 {
		c.Note("Left out: %s; %s.", describe(book.Uncalculated), recalculate)
	}
	return sheets, err
}

const recalculate = "open the workbook in a spreadsheet and save it"

// withUncalculated adds the likely cause to an error, such as a missing duration. A question stays as it is.
func withUncalculated(err error, book *sheet.Workbook) error {
	isQuestion := errors.As(err, new(*AmbiguousError)) || errors.As(err, new(*NoRoutesError))
	if len(book.Uncalculated) == 0 || isQuestion {
		return err
	}
	if columns, ok := errors.AsType[*ColumnsError](err); ok {
		columns.Reason += ", and it has " + describe(book.Uncalculated)
		return err
	}
	return fmt.Errorf("%w. It has %s; %s", err, describe(book.Uncalculated), recalculate)
}

func (f *File) leaveOutParts(parts []sheet.Part) {
	for _, in := range f.Instances {
		for _, part := range parts {
			if !slices.Contains(in.LeftOut, part.What) {
				in.LeftOut = append(in.LeftOut, part.What)
			}
		}
	}
}

// describe names the first few parts, as in `hidden rows (sheet "Plan", rows 6, 7)`.
func describe(parts []sheet.Part) string {
	const most = 3
	var texts []string
	for _, part := range parts[:min(len(parts), most)] {
		texts = append(texts, part.What+" ("+part.Where+")")
	}
	if len(parts) > most {
		texts = append(texts, fmt.Sprintf("and %d more", len(parts)-most))
	}
	return strings.Join(texts, ", ")
}
