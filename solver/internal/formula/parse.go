package formula

import "errors"

// A Formula is ready to be evaluated.
type Formula struct {
	// Free lists the free names in the order of their first use.
	Free []string
}

// Parse reads a formula.
func Parse(text string) (*Formula, error) {
	if text == "" {
		return nil, errors.New("the formula is empty")
	}
	return &Formula{}, nil
}
