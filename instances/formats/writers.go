package formats

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"shoplab/instances"
	"shoplab/instances/formats/internal/lekin"
	"shoplab/internal/parts"
	"shoplab/internal/storage"
)

// A writer is a format in which instances are written. It knows the parts of a shop
// that it holds or drops, and refuses a shop with any other.
type writer struct {
	format Format
	// holds are the parts that it has a place for, and drops those that it leaves out,
	// which [Losses] reports.
	holds, drops parts.Set
	write        func(io.Writer, *instances.Instance) error
}

// allParts is what Shoplab's own tables and JSON hold.
const allParts = parts.JobTerms | parts.Choices | parts.Setups | parts.MachineReleases | parts.Network | anyKind

// anyKind is every kind of shop.
const anyKind = parts.Kinds | parts.Preemptive

// beyondRoutes is what a format of bare numbers has no place for.
const beyondRoutes = parts.JobTerms | parts.Setups | parts.MachineReleases

var writers = []writer{
	{Standard, anyKind, beyondRoutes, writeStandard},
	{Taillard, 0, beyondRoutes | anyKind, writeTaillard},
	{CSV, allParts, 0, writeCSV},
	{JSON, allParts, 0, writeJSON},
	{XLSX, allParts, 0, writeXLSX},
	{FJS, parts.Choices, beyondRoutes | anyKind, writeFJS},
	{LEKIN, beyondRoutes | parts.Choices, anyKind, writeLEKINJobs},
}

// Writable lists the formats in which an instance can be written.
func Writable() []Format {
	var all []Format
	for _, w := range writers {
		all = append(all, w.format)
	}
	return all
}

func writerFor(in *instances.Instance, format Format) (writer, error) {
	if err := in.Validate(); err != nil {
		return writer{}, err
	}
	i := slices.IndexFunc(writers, func(w writer) bool { return w.format == format })
	if i < 0 {
		return writer{}, fmt.Errorf(
			"an instance cannot be written as %q; choose standard, taillard, csv, json, xlsx, fjs or lekin", format)
	}
	row := writers[i]
	return row, checkKnown(format, row.holds|row.drops, in)
}

// checkKnown refuses a shop that has a part which a format's writer does not know.
func checkKnown(format Format, knows parts.Set, in *instances.Instance) error {
	switch unknown := knows.Unknown(in.Parts()); unknown {
	case 0:
		return nil
	case parts.Choices:
		return fmt.Errorf("the %s format cannot hold a choice of machines; choose csv, json, xlsx or fjs", format)
	case parts.Precedence, parts.Waits, parts.Network:
		return fmt.Errorf("the %s format cannot hold %s; choose csv, json or xlsx", format, strings.Join(unknown.Names(), " or "))
	case parts.Open:
		return fmt.Errorf("the %s format cannot hold an open shop's schedule; choose csv, json or xlsx", format)
	default:
		return fmt.Errorf("the %s format cannot hold %s; choose another", format, unknown)
	}
}

// Write writes an instance in one of the [Writable] formats; of LEKIN's two
// files, the list of jobs. [Losses] says beforehand what the format leaves out.
func Write(w io.Writer, in *instances.Instance, format Format) error {
	row, err := writerFor(in, format)
	if err != nil {
		return err
	}
	return row.write(w, in)
}

// WriteFile is [Write] to a file, which is written whole or not at all. LEKIN's
// list of machines goes beside its list of jobs, with the extension .mch.
func WriteFile(path string, in *instances.Instance, format Format) error {
	return WriteFS(storage.Disk(), path, in, format)
}

// WriteFS is [WriteFile] in any store.
func WriteFS(store storage.Store, path string, in *instances.Instance, format Format) error {
	var data bytes.Buffer
	if err := Write(&data, in, format); err != nil {
		return err
	}
	if format == LEKIN {
		machines := location{store, path}.beside(lekin.Machines)
		if machines == path {
			return errors.New("give the name of LEKIN's list of jobs, which ends in .job; the .mch file is written beside it")
		}
		fit, _ := lekin.Fit(in)
		if err := storage.WriteBytes(store, machines, lekin.WriteMachines(fit)); err != nil {
			return err
		}
	}
	return storage.WriteBytes(store, path, data.Bytes())
}

func writeLEKINJobs(w io.Writer, in *instances.Instance) error {
	fit, err := lekin.Fit(in)
	if err != nil {
		return fmt.Errorf("%w; choose csv, json or xlsx", err)
	}
	_, err = w.Write(lekin.WriteJobs(fit))
	return err
}
