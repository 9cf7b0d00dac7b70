package library

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/internal/parts"
	"shoplab/internal/storage"
)

// An entry's file has two lines of JSON: a header, which is all that a listing
// reads, and the instance. The file is named after its content.
//
// What the user has declared harmless is in the header, and the instance has it as
// left out: so the file keeps its name when that changes.
const (
	folder        = "library"
	extension     = ".jsonl"
	maxHeaderSize = 1 << 20
	maxEntrySize  = 512 << 20
)

// An entry gets the lowest version whose readers know all parts of its shop. A new part
// needs a new row: without one, the program refuses its own entries.
const latestVersion = 4

var releasedParts = [latestVersion + 1]parts.Set{
	2: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases,
	3: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases |
		parts.Precedence | parts.Waits | parts.Open | parts.Permutation | parts.NoWait,
	4: parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases |
		parts.Precedence | parts.Waits | parts.Open | parts.Permutation | parts.NoWait | parts.Preemptive,
}

func versionOf(in *instances.Instance) int {
	version, has := 1, in.Parts()
	if len(in.LeftOut) > 0 {
		version = 2
	}
	for version <= latestVersion && !releasedParts[version].Covers(has) {
		version++
	}
	return version
}

type header struct {
	Version int `json:"version"`
	Entry
	// Aliases are the other names under which the same content was added.
	Aliases []string `json:"aliases,omitempty"`
	// Ignored are those of the instance's LeftOut that are harmless.
	Ignored []string `json:"ignored,omitempty"`
	key     string
}

func headerOf(in *instances.Instance) header {
	entry := Entry{
		Name: in.Name, Description: shorten(in.Description, 500), Fingerprint: in.Fingerprint(),
		Jobs: len(in.Jobs), Machines: len(in.Machines), Operations: in.OperationCount(),
		Kind: in.Kind, Precedence: in.Parts().Precedence, Waits: in.Parts().Waits,
	}
	// The key covers the names of jobs and machines, which a fingerprint leaves out.
	names := sha256.New()
	for j := range in.Jobs {
		fmt.Fprintf(names, "%q", in.JobName(j))
	}
	for m := range in.Machines {
		fmt.Fprintf(names, "%q", in.MachineName(m))
	}
	h := header{Version: versionOf(in), Entry: entry}
	if h.Version > 1 {
		fmt.Fprintf(names, "%q", in.LeftOut)
		for _, detail := range in.Details {
			fmt.Fprintf(names, "%q", detail.Workcentre)
		}
	}
	h.key = entry.Fingerprint + "-" + hex.EncodeToString(names.Sum(nil)[:4])
	return h
}

func (h header) entry() Entry {
	if record, ok := instances.KnownByFingerprint(h.Fingerprint); ok {
		h.Known = &record
	}
	return h.Entry
}

func (h header) names() []string { return append([]string{h.Name}, h.Aliases...) }

func (h header) answersTo(name string) bool {
	return slices.ContainsFunc(h.names(), func(own string) bool { return fold(own) == fold(name) })
}

// files gives the zero Library a store, which keeps nothing.
func (l *Library) files() storage.Store {
	if l.home == nil {
		return storage.Home("")
	}
	return l.home
}

func pathOf(key string) string { return folder + "/" + key + extension }

// place names an entry's file in a message.
func (l *Library) place(key string) string { return l.files().Locate(pathOf(key)) }

func (l *Library) headers() (stored []header, notes []string) {
	files, err := fs.ReadDir(l.files(), folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		notes = append(notes, fmt.Sprintf("Your library cannot be read: %v.", err))
	}
	for _, file := range files {
		key, ok := strings.CutSuffix(file.Name(), extension)
		if !ok || !file.Type().IsRegular() {
			continue
		}
		switch h, err := l.read(key, nil); {
		case err == nil:
			stored = append(stored, h)
		case !errors.Is(err, fs.ErrNotExist):
			notes = append(notes, fmt.Sprintf("Skipped %s: %v.", l.place(key), err))
		}
	}
	slices.SortFunc(stored, byName)
	return stored, notes
}

var (
	errDamaged = errors.New("the file is damaged")
	errNewer   = errors.New("a newer Shoplab wrote it")
)

// read returns an entry's header, and fills in unless that is nil.
func (l *Library) read(key string, in *instances.Instance) (header, error) {
	file, err := l.files().Open(pathOf(key))
	if err != nil {
		return header{}, err
	}
	defer file.Close()
	limited := &io.LimitedReader{R: bufio.NewReader(file), N: maxHeaderSize}
	decoder := json.NewDecoder(limited)
	h := header{key: key}
	err = decoder.Decode(&h)
	switch {
	case h.Version > latestVersion:
		return h, errNewer
	case err != nil || h.Version < 1 || h.Name == "" || !strings.HasPrefix(key, h.Fingerprint+"-"):
		return h, errDamaged
	}
	limited.N = maxEntrySize
	if in != nil && (decoder.Decode(in) != nil || in.Validate() != nil || headerOf(in).key != key) {
		return h, errDamaged
	}
	return h, nil
}

func (l *Library) load(h header) (*instances.Instance, error) {
	in := new(instances.Instance)
	if _, err := l.read(h.key, in); err != nil {
		return nil, fmt.Errorf("cannot load %s from %s: %w; open or add its original file again",
			h.Name, l.place(h.key), err)
	}
	in.Name = h.Name
	return in.WithIgnored(h.Ignored...), nil
}

func (l *Library) store(h header, in *instances.Instance) error {
	if _, err := l.read(h.key, nil); errors.Is(err, errNewer) {
		return fmt.Errorf("%s is left as it is: %w", l.place(h.key), err)
	}
	return l.files().Write(pathOf(h.key), func(w io.Writer) error {
		encoder := json.NewEncoder(w)
		return errors.Join(encoder.Encode(h), encoder.Encode(in))
	})
}
