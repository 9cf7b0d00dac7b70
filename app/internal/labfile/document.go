package labfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"

	"shoplab/instances"
	"shoplab/solver"
	"shoplab/solver/experiment"
)

const (
	// MaxSize is the limit, in bytes, on a lab file and on an unpacked recipe.
	MaxSize = 128 << 20
	// maxBrackets bounds the memory for reading: an empty list costs far more than
	// its two bytes.
	maxBrackets = 6_000_000
)

// A header begins a document.
type header struct {
	Kind    string `json:"shoplab"` // "lab" or "recipe"
	Version int    `json:"version"`
}

// A document is a lab as JSON, with results of type R. Instances and results are
// written once, and referred to by their index.
type document[R any] struct {
	header
	Settings solver.Settings `json:"settings"`
	Screen
	// Instances begins with the lab's own.
	Instances []*instances.Instance `json:"instances"`
	Result    *int                  `json:"result,omitempty"`
	Before    *int                  `json:"before,omitempty"`
	Pins      []pinEntry            `json:"pins,omitempty"`
	Proved    *solver.Proved        `json:"proved,omitempty"`
	Kept      []experiment.Entry    `json:"kept,omitempty"`
	Experiments
	Results []resultEntry[R] `json:"results,omitempty"`
}

type pinEntry struct {
	Name   string `json:"name"`
	Result int    `json:"result"`
}

type resultEntry[R any] struct {
	Instance int `json:"instance"`
	Stored   R   `json:"stored"`
}

// encode writes a lab, with each result as store gives it.
func encode[R any](kind string, lab *Lab, store func(*solver.Result) R) ([]byte, error) {
	if err := errors.Join(checkInstance(lab.Instance), lab.Settings.Validate()); err != nil {
		return nil, err
	}
	if err := lab.checkScreen(); err != nil {
		return nil, err
	}
	d := document[R]{
		header: header{kind, lab.version()}, Settings: lab.Settings, Screen: lab.Screen, Experiments: lab.Experiments,
		Instances: []*instances.Instance{lab.Instance}, Kept: lab.Kept, Proved: lab.Proved,
	}
	var results []*solver.Result
	if lab.hasRuns() {
		if lab.Result.Instance != lab.Instance {
			return nil, errors.New("the result is of another instance")
		}
		d.Result = new(indexIn(&results, lab.Result))
	}
	if lab.Before != nil {
		d.Before = new(indexIn(&results, lab.Before))
	}
	for _, pin := range lab.Pins {
		d.Pins = append(d.Pins, pinEntry{pin.Name, indexIn(&results, pin.Result)})
	}
	for _, result := range results {
		d.Results = append(d.Results, resultEntry[R]{indexIn(&d.Instances, result.Instance), store(result)})
	}
	data, err := json.Marshal(d)
	if err != nil {
		return nil, err
	}
	return append(data, '\n'), checkSize(data)
}

// indexIn adds an item to the list unless it is there.
func indexIn[T comparable](list *[]T, item T) int {
	if !slices.Contains(*list, item) {
		*list = append(*list, item)
	}
	return slices.Index(*list, item)
}

var errTooLarge = fmt.Errorf("it is over the limit of %d MB and %d million entries", MaxSize>>20, maxBrackets/1_000_000)

func checkSize(data []byte) error {
	if len(data) >= MaxSize || bytes.Count(data, []byte("{"))+bytes.Count(data, []byte("[")) > maxBrackets {
		return errTooLarge
	}
	return nil
}

// decode reads a document, and checks its instances and indices.
func decode[R any](kind string, data []byte) (*document[R], error) {
	if err := checkSize(data); err != nil {
		return nil, err
	}
	data = bytes.TrimPrefix(data, []byte("\uFEFF"))
	var d document[R]
	err := json.Unmarshal(data, &d)
	if err != nil {
		// A newer file may fail at any setting, before its header has been read.
		_ = json.Unmarshal(data, &d.header)
	}
	switch {
	case d.Version > latestVersion:
		return nil, errNewer(d.Version)
	case d.Kind != kind && (err == nil || !Sniff(data)):
		return nil, fmt.Errorf("it is not a Shoplab %s file", kind)
	case err != nil:
		return nil, damaged(located(err, len(data)))
	}
	return &d, damaged(d.check())
}

func errNewer(version int) error {
	return fmt.Errorf("it is from a newer Shoplab (format %d, and this one reads up to %d); update Shoplab to open it",
		version, latestVersion)
}

// Sniff reports whether the first bytes of a file are those of a lab file.
func Sniff(start []byte) bool {
	start = bytes.TrimLeft(start, "\uFEFF \t\r\n")
	return bytes.HasPrefix(start, []byte("{")) && bytes.HasPrefix(bytes.TrimSpace(start[1:]), []byte(`"shoplab"`))
}

func located(err error, size int) error {
	if syntax, ok := errors.AsType[*json.SyntaxError](err); ok {
		if syntax.Offset >= int64(size) {
			return errors.New("it ends too early")
		}
		return fmt.Errorf("at byte %d: %w", syntax.Offset, err)
	}
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		return fmt.Errorf("at byte %d: %s cannot be a %.40s", wrong.Offset, wrong.Field, wrong.Value)
	}
	return err
}

func damaged(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("it is damaged: %w", err)
}

func (d *document[R]) check() error {
	switch {
	case d.Version < 1:
		return errOutside("the version")
	case len(d.Instances) == 0:
		return checkInstance(nil)
	case d.Result != nil && !within(*d.Result, len(d.Results)),
		d.Before != nil && !within(*d.Before, len(d.Results)),
		slices.ContainsFunc(d.Pins, func(pin pinEntry) bool { return !within(pin.Result, len(d.Results)) }),
		slices.ContainsFunc(d.Results, func(r resultEntry[R]) bool { return !within(r.Instance, len(d.Instances)) }):
		return errOutside("a reference to a result or an instance")
	}
	for _, in := range d.Instances {
		if err := checkInstance(in); err != nil {
			return err
		}
	}
	return nil
}

// lab puts the document together, with each result as fetch gives it. The
// caller checks the lab as a whole.
func (d *document[R]) lab(fetch func(*instances.Instance, R) (*solver.Result, error)) (*Lab, error) {
	var results []*solver.Result
	for _, entry := range d.Results {
		result, err := fetch(d.Instances[entry.Instance], entry.Stored)
		if err != nil {
			return nil, err
		}
		if err := checkResult(result); err != nil {
			return nil, damaged(err)
		}
		results = append(results, result)
	}
	lab := &Lab{
		Instance: d.Instances[0], Settings: d.Settings, Screen: d.Screen, Experiments: d.Experiments, Proved: d.Proved,
		Kept: d.Kept,
	}
	if d.Result != nil {
		lab.Result = results[*d.Result]
	}
	if d.Before != nil {
		lab.Before = results[*d.Before]
	}
	for _, pin := range d.Pins {
		lab.Pins = append(lab.Pins, experiment.Pin{Name: pin.Name, Result: results[pin.Result]})
	}
	return lab, nil
}
