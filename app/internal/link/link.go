package link

import (
	"encoding/json"
	"fmt"

	"shoplab/app/internal/labfile"
)

// A Link is an experiment, and where the window stood.
type Link struct {
	Outline labfile.Outline `json:"lab"`
	Place
}

// A Place is what the window shows beyond the outline's view.
type Place struct {
	// Page is the name of the page in front, if its chart does not tell.
	Page       string `json:"page,omitempty"`
	SideBySide bool   `json:"side_by_side,omitempty"`
	AsTable    bool   `json:"as_table,omitempty"`
	// Step is nil unless a lesson is open.
	Step *Step `json:"step,omitempty"`
}

// A Step goes by titles, which outlast a new step or lesson before it. Index tells
// apart the steps of one title.
type Step struct {
	Lesson string `json:"lesson"`
	Title  string `json:"title"`
	Index  int    `json:"index"`
}

// At returns the link to the Shoplab at an address.
func (l Link) At(address string) (string, error) {
	address, err := ParseAddress(address)
	if err != nil {
		return "", err
	}
	data, err := json.Marshal(l)
	if err != nil {
		return "", err
	}
	if len(data) <= maxUnpacked {
		if text := address + pack(data); len(text) <= MaxLength {
			return text, nil
		}
	}
	return "", fmt.Errorf("%s is too large for a link, which has at most %d characters; "+
		"save a lab file and send that", l.Outline.Instance.Name, MaxLength)
}

// Parse reads a link and checks all of it. It overlooks what mail programs do to one:
// wrapped and quoted lines, percent-encoding, and brackets or a full stop around it.
func Parse(text string) (Link, error) {
	data, err := unpack(text)
	if err != nil {
		return Link{}, err
	}
	var d struct {
		Outline json.RawMessage `json:"lab"`
		Place
	}
	if json.Unmarshal(data, &d) != nil || d.Outline == nil {
		return Link{}, errDamaged
	}
	outline, err := labfile.ParseOutline(d.Outline)
	if err != nil {
		return Link{}, fmt.Errorf("the link cannot be used: %w", err)
	}
	return Link{outline, d.Place}, nil
}
