package formats

import (
	"errors"
	"strings"

	"shoplab/instances/formats/internal/draft"
	"shoplab/instances/formats/internal/lekin"
	"shoplab/instances/formats/internal/plain"
	"shoplab/instances/formats/internal/table"
	"shoplab/instances/formats/internal/tree"
	"shoplab/internal/sheet"
)

// detect hands the data to the reader that its content calls for.
func detect(c *draft.Context, source content, options request) ([]draft.Result, Format, error) {
	text, sheets, columns := source.text, source.sheets, table.Columns(options.Columns)
	if isLP(text) {
		return nil, "", errLP
	}
	if options.Layout != "" {
		results, err := readByLayout(c, source, options.Layout)
		return results, Described, err
	}
	switch {
	case sheets != nil:
		for _, rows := range sheets {
			c.Ledger.EnterRows(rows, 0)
		}
		results, err := table.ReadWorkbook(c, sheets, columns)
		return results, XLSX, err
	case tree.IsLiSA(text):
		results, err := draft.One(tree.ReadLiSA(c, text))
		return results, LiSA, err
	case lekin.KindOf(text) != "":
		results, err := draft.One(readLEKIN(c, text, options.at))
		return results, LEKIN, err
	case tree.IsAMPL(text):
		results, err := tree.ReadAMPL(c, text)
		return results, AMPL, err
	}
	results, isYAML, yamlErr := tree.ReadYAML(c, text)
	if isYAML {
		return results, YAML, yamlErr
	}
	results, format, err := readNestedOrText(c, text, columns)
	if yamlErr != nil && err == draft.ErrNothing { //nolint:errorlint // one that is wrapped says more
		err = yamlErr
	}
	return results, format, err
}

func readNestedOrText(c *draft.Context, text string, columns table.Columns) ([]draft.Result, Format, error) {
	looks, likeJSON := tree.Looks(text)
	if !looks {
		return readText(c, text, columns)
	}
	results, err := tree.Read(c, text)
	if errors.Is(err, draft.ErrNothing) && !strings.HasPrefix(strings.TrimSpace(text), "{") && !tree.AssignsObject(text) {
		// A title in brackets, or a remark with an equals sign, can pass for nested data.
		if results, format, err := readText(c, text, columns); err == nil {
			return results, format, nil
		}
	}
	if likeJSON {
		return results, JSON, err
	}
	return results, MiniZinc, err
}

// cutText cuts a text into cells, and starts the ledger afresh with those.
func cutText(c *draft.Context, text string) (table.Table, error) {
	rows, separator, err := table.Cut(text)
	if err != nil {
		return table.Table{}, err
	}
	c.Ledger.Reset()
	c.Ledger.EnterRows(rows, separator)
	// Semicolons go with decimal commas, and so with points between thousands.
	c.Grouping = ","
	if separator == ';' {
		c.Grouping = "."
	}
	return table.Table{Rows: rows, Separator: separator}, nil
}

func readText(c *draft.Context, text string, columns table.Columns) ([]draft.Result, Format, error) {
	t, err := cutText(c, text)
	if err != nil {
		return nil, "", err
	}
	results, kind, err := t.Read(c, columns)
	isBareNumbers := kind != nil && (t.Separator == sheet.Spaces || t.Separator == '\t')
	switch {
	case !isBareNumbers:
		return results, CSV, err
	case err == nil && results[0].Parts().Choices:
		return results, FJS, nil
	case *kind == plain.Collection:
		return results, ORLibrary, err
	case *kind == plain.Matrices:
		return results, Taillard, err
	}
	return results, Standard, err
}
