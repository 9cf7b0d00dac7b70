package labfile

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"maps"
	"reflect"

	"shoplab/instances"
	"shoplab/solver"
)

// outlineFields is an Outline without its methods.
type outlineFields Outline

// An outlineDocument has a lab file's version, and either Builtin or Shop.
type outlineDocument struct {
	Version int                 `json:"version"`
	Builtin *builtinName        `json:"builtin,omitempty"`
	Shop    *instances.Instance `json:"instance,omitempty"`
	// Changes are the settings as a lab file has them, but for those with the paper's values.
	Changes json.RawMessage `json:"settings"`
	outlineFields
}

// A builtinName stands for an instance that every Shoplab has.
type builtinName struct {
	Name        string         `json:"name"`
	Kind        instances.Kind `json:"kind,omitempty"`
	Fingerprint string         `json:"fingerprint"`
}

// MarshalJSON leaves out what the reader has: a built-in instance, and the paper's settings.
func (o Outline) MarshalJSON() ([]byte, error) {
	changes, err := changedSettings(o.Settings)
	if err != nil {
		return nil, err
	}
	lab := Lab{Instance: o.Instance, Settings: o.Settings, Screen: Screen{View: o.View}}
	d := outlineDocument{Version: lab.version(), Shop: o.Instance, Changes: changes, outlineFields: outlineFields(o)}
	name := builtinName{o.Instance.Name, o.Instance.Kind, shortFingerprint(o.Instance)}
	if builtin, err := name.find(); err == nil && reflect.DeepEqual(builtin, o.Instance) {
		d.Builtin, d.Shop = &name, nil
	}
	return json.Marshal(d)
}

// ParseOutline reads an outline's JSON, and checks it.
func ParseOutline(data []byte) (Outline, error) {
	var d outlineDocument
	err := json.Unmarshal(data, &d)
	if err != nil {
		var h header // a newer one may fail before its version has been read
		_ = json.Unmarshal(data, &h)
		d.Version = h.Version
	}
	switch {
	case d.Version > latestVersion:
		return Outline{}, errNewer(d.Version)
	case err != nil:
		return Outline{}, damaged(located(err, len(data)))
	case d.Version < 1:
		return Outline{}, damaged(errOutside("the version"))
	}
	o := Outline(d.outlineFields)
	o.Instance = d.Shop
	if d.Builtin != nil {
		o.Instance, err = d.Builtin.find()
		if err != nil {
			return Outline{}, err
		}
	}
	if err := json.Unmarshal(d.Changes, &o.Settings); err != nil {
		return Outline{}, damaged(err)
	}
	err = o.check()
	return o, damaged(err)
}

func (n builtinName) find() (*instances.Instance, error) {
	in, ok := instances.Builtin(n.Name)
	if !ok {
		return nil, fmt.Errorf("this Shoplab has no built-in instance %.40q; a newer one may", n.Name)
	}
	if in.Kind != n.Kind {
		other, err := in.As(n.Kind)
		if err != nil {
			return nil, damaged(err)
		}
		in = other
	}
	if shortFingerprint(in) != n.Fingerprint {
		return nil, fmt.Errorf("its %s is not the one that this Shoplab has built in", in.Name)
	}
	return in, nil
}

func shortFingerprint(in *instances.Instance) string { return in.Fingerprint()[:12] }

func changedSettings(settings solver.Settings) ([]byte, error) {
	own, err := membersOf(settings)
	paper, paperErr := membersOf(solver.Paper.Settings(settings.Method))
	if err := errors.Join(err, paperErr); err != nil {
		return nil, err
	}
	maps.DeleteFunc(own, func(name string, value json.RawMessage) bool {
		return name != "method" && name != "seed" && bytes.Equal(value, paper[name])
	})
	return json.Marshal(own)
}

func membersOf(settings solver.Settings) (members map[string]json.RawMessage, err error) {
	data, err := json.Marshal(settings)
	if err == nil {
		err = json.Unmarshal(data, &members)
	}
	return members, err
}
